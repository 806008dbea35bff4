import { mix } from "../palette.ts";
import {
  ACCENT,
  backdrop,
  type Family,
  isTiny,
  onGrid,
  type Stage,
  subjectsOf,
  wash,
} from "../stage.ts";
import { box, disc, painted } from "../svg.ts";
import { drawFlatGlyph, drawGlyph, type Glyph, GLYPHS } from "./glyphs.ts";

function drawIcon(stage: Stage, glyph: Glyph): string {
  const { main, from, to, second, on, soft } = stage.palette;
  const inset = isTiny(stage) ? 0.75 : 0.625;
  switch (stage.style) {
    case "tile": {
      const tile = stage.opaque
        ? wash(stage, [from, to], [0.25, 0, 0.75, 1])
        : onGrid(stage, painted(ACCENT, box(0, 0, 16, 16, 3.6)));
      return tile + onGrid(stage, drawGlyph(glyph, on, mix(on, main, 0.3), to), inset);
    }
    case "badge": {
      const badge = stage.opaque
        ? backdrop(stage, soft)
        : onGrid(stage, painted(soft, disc(8, 8, 8)));
      return badge + onGrid(stage, drawGlyph(glyph, main, second, soft), inset - 0.06);
    }
    case "flat":
      return onGrid(stage, drawFlatGlyph(glyph, stage.opaque ? second : main));
    default:
      return onGrid(stage, drawGlyph(glyph, ACCENT, second, on));
  }
}

export const ICONS: Family = {
  noun: "icon",
  styles: ["color", "tile", "badge", "flat"],
  subjects: subjectsOf<Glyph>(GLYPHS, drawIcon),
};
