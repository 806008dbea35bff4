// Filters with Pillow's kernels. Edge pixels are taken to go on past the edge.
import { type Bitmap, createBitmap } from "../image.ts";
import { copyBitmap } from "./pixels.ts";

/** The weights of a square of pixels, row by row. */
export const SMOOTHING_KERNELS = {
  normal: [[1, 1, 1], [1, 5, 1], [1, 1, 1]],
  more: [[1, 1, 1, 1, 1], [1, 5, 5, 5, 1], [1, 5, 44, 5, 1], [1, 5, 5, 5, 1], [1, 1, 1, 1, 1]],
} as const;

/** The mean of each pixel's surroundings, weighted by the kernel and by alpha. */
export function smooth(bitmap: Bitmap, kernel: readonly (readonly number[])[]): Bitmap {
  const { width, height, data } = bitmap;
  const result = createBitmap(width, height);
  const weights = kernel.flat();
  const total = weights.reduce((a, b) => a + b);
  eachSquare(bitmap, kernel.length, (at, square) => {
    let red = 0, green = 0, blue = 0, alpha = 0;
    for (let n = 0; n < square.length; n++) {
      const i = square[n], weight = weights[n] * data[i + 3];
      red += data[i] * weight;
      green += data[i + 1] * weight;
      blue += data[i + 2] * weight;
      alpha += weight;
    }
    if (alpha === 0) return;
    result.data[at] = red / alpha;
    result.data[at + 1] = green / alpha;
    result.data[at + 2] = blue / alpha;
    result.data[at + 3] = alpha / total;
  });
  return result;
}

/**
 * How much brighter each channel is than in the eight neighbours. Alpha stays. What a neighbour lacks
 * in opacity counts as the greatest difference, so a shape's outline shows whatever its colour.
 */
export function findEdges(bitmap: Bitmap): Bitmap {
  const { data } = bitmap;
  const result = copyBitmap(bitmap);
  eachSquare(bitmap, 3, (at, square) => {
    if (data[at + 3] === 0) return;
    let red = 0, green = 0, blue = 0, outline = 0;
    for (let n = 0; n < square.length; n++) {
      const i = square[n], share = Math.min(data[i + 3] / data[at + 3], 1);
      red += (data[at] - data[i]) * share;
      green += (data[at + 1] - data[i + 1]) * share;
      blue += (data[at + 2] - data[i + 2]) * share;
      outline += 255 * (1 - share);
    }
    result.data[at] = red + outline;
    result.data[at + 1] = green + outline;
    result.data[at + 2] = blue + outline;
  });
  return result;
}

/** Visits each pixel with its offset in `data`, and the offsets of the square around it. */
function eachSquare(
  { width, height }: Bitmap,
  side: number,
  visit: (at: number, square: Int32Array) => void,
): void {
  const reach = side >> 1;
  const square = new Int32Array(side * side);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      for (let row = y - reach, n = 0; row <= y + reach; row++) {
        const start = Math.max(0, Math.min(height - 1, row)) * width;
        for (let column = x - reach; column <= x + reach; column++) {
          square[n++] = 4 * (start + Math.max(0, Math.min(width - 1, column)));
        }
      }
      visit(at, square);
    }
  }
}
