// The renderer repeats a tile of whole pixels. A tile of another size would get seams, and drift from
// its place. So a tile is stretched to whole pixels, in a drawing that is so much larger that this is
// next to nothing.
import { type Bitmap, createBitmap, type Size } from "../../image.ts";
import { readLength, readNumber } from "../css/numbers.ts";
import type { Document } from "../document.ts";
import type { Drawing, Late, Prepared } from "../drawing.ts";
import { boundsOf, matrixOf } from "../geometry.ts";
import { type Matrix, multiply, parseMatrix, printMatrix, translation } from "../matrix.ts";
import type { Box } from "../outlines.ts";
import { closest, create, type Element, inherited, tooIntricate } from "../tree.ts";

const PAINTED = /^(path|rect|circle|ellipse|line|polyline|polygon|text)$/;
/** In pixels: how far the last tile of a drawing may be off. */
const DRIFT = 0.3;
const MOST_OVERSAMPLING = { factor: 8, pixels: 1_000_000 };
/** The renderer takes the memory for a whole tile, however little of it shows. */
const LARGEST_TILE = { pixels: 16_000_000, pages: 16 };
const MOST_LINKS = 20;

/** A pattern as one element uses it. */
interface Tiling {
  tile: Box;
  transform: Matrix;
  /** The tile's size in the picture's own pixels. */
  size: Size;
  isTurned: boolean;
  repeats: boolean;
}

/** Gives each use of a pattern one of its own, and tells how to finish those for a drawing. */
export function fitPatterns(
  drawn: readonly Element[],
  document: Document,
): { tilings: Map<Element, Late> } & Pick<Prepared, "oversampling"> {
  const tilings = new Map<Element, Late>();
  const links = new Map<string, string>();
  const sizes: Size[] = [];
  for (const element of drawn.filter(({ name }) => PAINTED.test(name))) {
    for (const paint of ["fill", "stroke"]) {
      const pattern = document.find(inherited(element, paint));
      if (pattern?.name !== "pattern") continue;
      const tiling = tilingOf(pattern, element, document);
      const { width, height } = tiling.size;
      if (!(width > 0 && height > 0)) continue;
      // What lies in a pattern or a marker is drawn at scales that only the renderer knows.
      if (closest(element, ({ name }) => name === "pattern" || name === "marker")) {
        checkTile(tiling.size, { width: 0, height: 0 });
        continue;
      }
      const key = `${document.idOf(pattern)} ${JSON.stringify(tiling)}`;
      if (!links.has(key)) {
        const fitted = create("pattern", {
          href: `#${document.idOf(pattern)}`,
          patternTransform: "",
        });
        tilings.set(fitted, (drawing) => transformFor(tiling, drawing));
        links.set(key, document.define(fitted));
        if (tiling.repeats) sizes.push(tiling.size);
      }
      element.attributes.set(paint, links.get(key)!);
    }
  }
  return { tilings, oversampling: (drawing) => oversamplingFor(sizes, drawing) };
}

function tilingOf(pattern: Element, element: Element, document: Document): Tiling {
  const attribute = (name: string): string | undefined => {
    let at: Element | undefined = pattern;
    for (let i = 0; at && !at.attributes.has(name) && i < MOST_LINKS; i++) {
      at = document.find(at.attributes.get("href"));
    }
    return at?.attributes.get(name);
  };
  const box = attribute("patternUnits") === "userSpaceOnUse" ? undefined : boundsOf(element);
  const length = (name: keyof Box, axis: keyof Size): number => {
    const value = attribute(name) ?? "0";
    return box ? (readNumber(value) ?? 0) * box[axis] : readLength(value, element, axis) ?? 0;
  };
  const [width, height] = [length("width", "width"), length("height", "height")];
  const tile = {
    x: (box?.x ?? 0) + length("x", "width"),
    y: (box?.y ?? 0) + length("y", "height"),
    width,
    height,
  };
  const transform = parseMatrix(attribute("patternTransform"));
  const [a, b, c, d] = multiply(matrixOf(element), transform);
  return {
    tile,
    transform,
    size: { width: width * Math.hypot(a, c), height: height * Math.hypot(b, d) },
    isTurned: b !== 0 || c !== 0,
    repeats: !box || width < box.width || height < box.height,
  };
}

function checkTile({ width, height }: Size, page: Size): void {
  const most = Math.max(LARGEST_TILE.pixels, LARGEST_TILE.pages * page.width * page.height);
  if (Math.ceil(width) * Math.ceil(height) > most) throw tooIntricate();
}

function transformFor(
  { tile: { x, y }, transform, size, isTurned, repeats }: Tiling,
  { scale, size: page }: Drawing,
): string {
  const [width, height] = [size.width * scale, size.height * scale];
  checkTile({ width, height }, page ?? { width: 0, height: 0 });
  const stretchOf = (side: number): number => repeats ? Math.max(1, Math.round(side)) / side : 1;
  // The renderer misjudges a tile that is both turned and stretched unevenly.
  const stretch = [stretchOf(width), 0, 0, stretchOf(isTurned ? width : height), 0, 0];
  return printMatrix(multiply(transform, translation(x, y), stretch, translation(-x, -y)));
}

function oversamplingFor(tiles: readonly Size[], { scale, size }: Required<Drawing>): number {
  const sides = tiles.flatMap(({ width, height }) => [width * scale, height * scale]);
  const driftAt = (factor: number): number =>
    sides.reduce((most, side) => {
      const error = Math.abs(Math.max(1, Math.round(side * factor)) / factor - side);
      return Math.max(most, error * Math.max(size.width, size.height) / side);
    }, 0);
  const largest = tiles.reduce(
    (most, tile) => Math.max(most, tile.width * tile.height * scale ** 2),
    size.width * size.height,
  );
  const limit = Math.min(MOST_OVERSAMPLING.factor, Math.sqrt(MOST_OVERSAMPLING.pixels / largest));
  let best = 1;
  for (let factor = 2; factor <= limit && driftAt(best) > DRIFT; factor++) {
    if (driftAt(factor) < driftAt(best) - 1e-9) best = factor;
  }
  return best;
}

/** A bitmap in which each pixel is the mean of a square of this one's. */
export function averaged({ width, height, data }: Bitmap, factor: number): Bitmap {
  const result = createBitmap(width / factor, height / factor);
  const sums = new Float64Array(result.data.length);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width; x++, from += 4) {
      const to = 4 * (Math.floor(y / factor) * result.width + Math.floor(x / factor));
      for (let c = 0; c < 4; c++) sums[to + c] += data[from + 3] * (c < 3 ? data[from + c] : 1);
    }
  }
  for (let at = 0; at < sums.length; at += 4) {
    for (let c = 0; c < 3; c++) result.data[at + c] = sums[at + c] / sums[at + 3];
    result.data[at + 3] = sums[at + 3] / factor ** 2;
  }
  return result;
}
