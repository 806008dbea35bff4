import type { Size } from "../image.ts";
import { damaged } from "../codecs/bytes.ts";

/** Pixels in each unit, as CSS defines them with a font of 16 pixels. */
export const PIXELS_PER_UNIT = new Map(
  Object.entries({
    "": 1,
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    em: 16,
    rem: 16,
    ex: 8,
  }),
);

/** The size in pixels, not rounded, that an SVG gives itself by its width, height and view box. */
export function statedSize(attributes: Map<string, string>): Size | undefined {
  const [width, height] = ["width", "height"].map((name) => pixels(attributes.get(name)));
  if (width! <= 0 || height! <= 0) throw damaged("SVG", "its width or height is not above 0");
  if (width && height) return { width, height };
  const box = parseViewBox(attributes.get("viewBox"));
  if (!box) return undefined;
  const [, , across, down] = box;
  const scale = width ? width / across : height ? height / down : 1;
  return { width: across * scale, height: down * scale };
}

/** Spells a size out in a root's attributes, as the renderer misjudges one that is half stated. */
export function setSize(attributes: Map<string, string>, { width, height }: Size): void {
  if (!parseViewBox(attributes.get("viewBox"))) {
    attributes.set("viewBox", `0 0 ${width} ${height}`).delete("preserveAspectRatio");
  }
  attributes.set("width", `${width}`).set("height", `${height}`);
}

/** The left, top, width and height, if they are valid. */
export function parseViewBox(text = ""): number[] | undefined {
  const box = text.trim().split(/[\s,]+/, 4).map(Number);
  return box[2] > 0 && box[3] > 0 && box.every(Number.isFinite) ? box : undefined;
}

/** Nothing for a share of a page, such as "100%" or "auto". */
function pixels(length = ""): number | undefined {
  const unit = PIXELS_PER_UNIT.get(/[a-z%]*$/.exec(length.trim())![0]);
  const value = parseFloat(length) * (unit ?? NaN);
  return Number.isFinite(value) ? value : undefined;
}
