import type { Rgba } from "../../../lib/image.ts";
import { parseHex, toHex } from "../../editor/colour.ts";
import type { Point } from "../../editor/geometry.ts";
import { paletteOf } from "../../editor/palette.ts";
import { focusCanvas } from "../canvas/keyboard.ts";
import { Swatch } from "../colour/swatch.tsx";
import { Ellipsis, Minus, Plus } from "../kit/icons.ts";
import {
  ContextMenu,
  IconButton,
  moveFocus,
  SelectField,
  useComputed,
  useMemo,
  useSignal,
} from "../kit/mod.ts";
import {
  colours,
  ownPalette,
  palettes,
  recentColours,
  setColour,
  shownPalette,
  type Slot,
} from "../state/colours.ts";
import { activeDocument } from "../state/workspace.ts";
import { paletteCommands, togglePaletteColour } from "./palettes.ts";

const COLUMNS = 12;

// A column for each hue, from dark to light, after two of greys.
const BASIC = `
  000000 7d8596 a3212f b5501a b98a12 2f7d32 12756f 1f5fb0 3b3fae 72309c a82a72 5c3a24
  2b2f3a b8bfcc e5484d f58231 f7c531 55b84f 22b5a6 3b93f0 6673f2 a85ce0 ec5aa6 9a6a43
  4f5666 ffffff ffa8a3 ffc48a fff09e b1e898 96ead9 a3d5ff b7bdff dab3fa ffb5d9 00000000
`.trim().split(/\s+/).map((hex) => parseHex(hex)!);

const SOURCES = [
  { value: "basic", label: "Basic colours", empty: "" },
  { value: "image", label: "The image's colours", empty: "The colours of the image appear here." },
  { value: "recent", label: "Recent colours", empty: "The colours you draw with appear here." },
] as const;

function useImagePalette(wanted: boolean): readonly Rgba[] {
  const document = activeDocument.value;
  const frame = useComputed(() => activeDocument.value?.state.value.frame ?? 0).value;
  return useMemo(
    () => wanted && document ? paletteOf(document.project, frame, 6 * COLUMNS) : [],
    [wanted, document, frame, document?.revision.value],
  );
}

export function Swatches({ slot }: { slot: Slot }) {
  const own = ownPalette.value;
  const source = SOURCES.find(({ value }) => value === shownPalette.value) ?? SOURCES[0];
  const image = useImagePalette(!own && source.value === "image");
  const shown = own?.colours.map((hex) => parseHex(hex)!) ??
    { basic: BASIC, image, recent: recentColours.value }[source.value];
  const menuAt = useSignal<Point>();
  const current = toHex(colours.value[slot]);
  return (
    <>
      <div class="palette-row">
        <SelectField
          label="Palette"
          hideLabel
          choices={[
            ...SOURCES,
            ...palettes.value.map(({ name }) => ({ value: `own:${name}`, label: name })),
          ]}
          value={own ? shownPalette.value : source.value}
          onChange={(value) => shownPalette.value = value}
        />
        {own && (
          <IconButton
            icon={own.colours.includes(current) ? Minus : Plus}
            label={own.colours.includes(current)
              ? "Take this colour out of the palette"
              : "Add this colour to the palette"}
            onClick={() => togglePaletteColour(colours.value[slot])}
          />
        )}
        <IconButton
          icon={Ellipsis}
          label="Palettes"
          onClick={({ currentTarget }) => {
            const { right, bottom } = currentTarget.getBoundingClientRect();
            menuAt.value = { x: right, y: bottom };
          }}
        />
      </div>
      {menuAt.value && (
        <ContextMenu
          label="Palettes"
          commands={paletteCommands(own?.name ?? source.label, shown)}
          at={menuAt.value}
          onClose={() => {
            menuAt.value = undefined;
            focusCanvas();
          }}
        />
      )}
      <div
        class="swatches"
        role="group"
        aria-label="Swatches"
        onKeyDown={(event) => moveFocus(event, "button", COLUMNS)}
      >
        {shown.map((colour, index) => (
          <Swatch
            key={toHex(colour)}
            colour={colour}
            aria-label={toHex(colour)}
            aria-pressed={toHex(colour) === current}
            data-tip={colour[3] === 0 ? "Transparent" : toHex(colour)}
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => setColour(slot, colour)}
            onContextMenu={() => setColour(1, colour)}
          />
        ))}
        {shown.length === 0 && (
          <p class="muted">{own ? "Choose a colour, and add it with +." : source.empty}</p>
        )}
      </div>
    </>
  );
}
