// The Python package's built-in images, under the names and in the sizes that the original's have.
import { type Hue, HUES, mix, type Palette, paletteOf, WHITE } from "../../lib/samples/palette.ts";
import {
  area,
  around,
  box,
  disc,
  element,
  group,
  line,
  linear,
  painted,
  times,
} from "../../lib/samples/svg.ts";

/** A theme that a built-in image can have. */
export type Theme = "default" | "dark" | "light";

/** One image, with its twins. */
export interface Artwork {
  width: number;
  height: number;
  themes: readonly Theme[];
  /** How many an animation has. */
  frames?: number;
  /** Gives SVG elements; of an animation, at a time from 0 up to 1. */
  draw(theme: Theme, time: number): string;
}

const ALL_THEMES = ["default", "dark", "light"] as const;
const SQUARE = { width: 64, height: 64 };
const DOTS = 12;

const colorsOf = (hue: Hue, theme: Theme): Palette => paletteOf(HUES.indexOf(hue), theme);

/** Paints shapes with the palette's gradient, from the top down to `height`. */
function accented({ from, to }: Palette, height: number, ...shapes: string[]): string {
  return linear("accent", [from, to], [0, 0, 0, height]) + painted("url(#accent)", ...shapes);
}

function label(text: string, x: number, y: number, size: number, fill: string): string {
  return element("text", { x, y, fill, "font-size": size, "font-weight": "bold" }, text);
}

/** Hills and a sun on a rounded square. */
function emblem(theme: Theme): string {
  const palette = colorsOf("indigo", theme);
  return accented(palette, 64, box(4, 4, 56, 56, 14)) +
    painted(theme === "dark" ? palette.on : colorsOf("amber", "default").from, disc(43, 21, 5.5)) +
    painted(palette.on, area("M15 47l11-18 9 14 5-7 9 11z", 4));
}

function button(theme: Theme): string {
  const palette = colorsOf("blue", theme);
  return accented(palette, 32, box(1, 1, 78, 30, 8)) +
    painted(palette.on, area("M16 11l9 5-9 5z", 2)) + label("Play", 33, 21.5, 15, palette.on);
}

function logo(theme: Theme): string {
  const { ink, soft } = colorsOf("indigo", theme);
  return painted(soft, box(0, 0, 200, 60, 14)) +
    group({ transform: "translate(6 6) scale(0.75)" }, emblem(theme)) +
    label("Image Studio", 60, 37, 20, ink);
}

/** A wheel of every hue, which shows what a tint or saturation does. */
function colorWheel(): string {
  return times(HUES.length, (i) => {
    // Each wedge reaches a little under the next, so that no background shows between them.
    const [start, end] = [i, i + 1.02].map((at) => around(32, 32, 30, at / HUES.length));
    const wedge = area(`M32 32L${start}A30 30 0 0 1 ${end}z`);
    return painted(colorsOf(HUES[i], "default").main, wedge);
  }) + painted(WHITE, disc(32, 32, 10));
}

function spinner(theme: Theme, time: number): string {
  const { main, soft, background } = colorsOf("sky", theme);
  // A GIF's all-or-nothing transparency would leave ragged edges, so it has a background.
  return painted(background, box(0, 0, 64, 64)) + times(DOTS, (i) => {
    const age = (time - i / DOTS + 1) % 1;
    const spoke = line(`M${around(32, 32, 14, i / DOTS)}L${around(32, 32, 24, i / DOTS)}`, 5);
    return painted(mix(main, soft, age), spoke);
  });
}

function shape(hue: Hue, outline: string): Artwork {
  const draw = (theme: Theme): string => accented(colorsOf(hue, theme), 64, outline);
  return { ...SQUARE, themes: ["default"], draw };
}

/** Every image, by its name without the extension. */
export const ARTWORK: Record<string, Artwork> = {
  icon: { ...SQUARE, themes: ALL_THEMES, draw: emblem },
  button: { width: 80, height: 32, themes: ALL_THEMES, draw: button },
  logo: { width: 200, height: 60, themes: ALL_THEMES, draw: logo },
  colorful: { ...SQUARE, themes: ["default"], draw: colorWheel },
  circle: shape("red", disc(32, 32, 26)),
  square: shape("green", box(8, 8, 48, 48, 6)),
  triangle: shape("blue", area("M32 11l23 41H9z", 8)),
  animation: { ...SQUARE, themes: ["default", "dark"], frames: DOTS, draw: spinner },
};
