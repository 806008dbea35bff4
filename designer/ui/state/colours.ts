import type { Rgba } from "../../../lib/image.ts";
import { toHex } from "../../editor/colour.ts";
import type { Palette } from "../../editor/palette_file.ts";
import { computed, signal } from "../kit/mod.ts";
import { setting, sharedList } from "./settings.ts";

export type Slot = 0 | 1;

const BLACK_AND_WHITE = [[0, 0, 0, 255], [255, 255, 255, 255]] as const;
const MOST_RECENT = 24;

/** The colours of the left button and the right. */
export const colours = signal<readonly [Rgba, Rgba]>(BLACK_AND_WHITE);
export const recentColours = signal<readonly Rgba[]>([]);

export function setColour(slot: Slot, colour: Rgba): void {
  const [first, second] = colours.value;
  colours.value = slot === 0 ? [colour, second] : [first, colour];
}

export function swapColours(): void {
  colours.value = [colours.value[1], colours.value[0]];
}

export function resetColours(): void {
  colours.value = BLACK_AND_WHITE;
}

export function rememberColour(colour: Rgba): void {
  const others = recentColours.value.filter((each) => toHex(each) !== toHex(colour));
  recentColours.value = [colour, ...others].slice(0, MOST_RECENT);
}

export const palettes = sharedList<Palette>("palettes");
/** The swatches on show: "basic", "image", "recent", or "own:" and a palette's name. */
export const shownPalette = setting("shownPalette", "basic");
export const ownPalette = computed(() =>
  palettes.value.find(({ name }) => `own:${name}` === shownPalette.value)
);
