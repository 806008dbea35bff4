import type { Bitmap, Size } from "../image.ts";
import { centred } from "./reframe.ts";
import { resize, scaleSize } from "./resize.ts";

/** The width or the height, whichever is greater. */
export function longerSide({ width, height }: Size): number {
  return Math.max(width, height);
}

/**
 * A picture scaled to fit a square, and centred in it. Of several sizes of the picture, that of the
 * square is taken, since small sizes are often drawn by hand; failing that, the next larger one.
 */
export function inSquare(sizes: readonly Bitmap[], side: number): Bitmap {
  const rising = sizes.toSorted((a, b) => longerSide(a) - longerSide(b));
  const source = rising.find((each) => longerSide(each) >= side) ?? rising.at(-1)!;
  const { width, height } = scaleSize(source, side / longerSide(source));
  return centred(resize(source, width, height), { width: side, height: side });
}
