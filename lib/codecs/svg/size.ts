import type { Size } from "../../image.ts";
import { damaged } from "../bytes.ts";

/** Pixels in each unit, as CSS defines them with a font of 16 pixels. */
const UNITS = new Map(
  Object.entries({
    "": 1,
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    em: 16,
    rem: 16,
    ex: 8,
  }),
);

/** The size in pixels, not rounded, that an SVG gives itself by its width, height and view box. */
export function statedSize(attributes: Map<string, string>): Size | undefined {
  const [width, height] = ["width", "height"].map((name) => pixels(attributes.get(name)));
  if (width! <= 0 || height! <= 0) throw damaged("SVG", "its size is not above 0");
  if (width && height) return { width, height };
  const [, , across, down] = (attributes.get("viewBox") ?? "").trim().split(/[\s,]+/).map(Number);
  if (!(across > 0 && down > 0 && across + down < Infinity)) return undefined;
  const scale = width ? width / across : height ? height / down : 1;
  return { width: across * scale, height: down * scale };
}

/** Nothing for a share of a page, such as "100%" or "auto". */
function pixels(length = ""): number | undefined {
  const unit = UNITS.get(/[a-z%]*$/.exec(length.trim())![0]);
  const value = parseFloat(length) * (unit ?? NaN);
  return Number.isFinite(value) ? value : undefined;
}
