import type { Bitmap, Size } from "../image.ts";

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** A bitmap with the same pixels in memory of its own. */
export function copyBitmap({ width, height, data }: Bitmap): Bitmap {
  // `slice` would share the memory of a Node Buffer that a caller gave as the pixels.
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** A bitmap's pixels as one number each, for moving them whole. Only for reading. */
export function readWords({ data }: Bitmap): Uint32Array {
  // A decoder may hand out a view that does not start on a word boundary.
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** How bright a colour looks, from 0 to 255, with the weights of Rec. 601 as in Pillow. */
export function luma(red: number, green: number, blue: number): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** One channel of a bitmap as floats, for filters. */
export interface Plane extends Size {
  values: Float32Array;
}

/** The alpha channel, from 0 to 255. */
export function alphaPlane({ width, height, data }: Bitmap): Plane {
  const values = new Float32Array(width * height);
  for (let i = 0; i < values.length; i++) values[i] = data[i * 4 + 3];
  return { width, height, values };
}

/** The bitmap drawn over a flat colour, which covers pixel number `i` by `coverage(i)`, 0 to 1. */
export function overColor(bitmap: Bitmap, color: Rgb, coverage: (i: number) => number): Bitmap {
  const result = copyBitmap(bitmap);
  const { data } = result;
  const [red, green, blue] = color;
  for (let at = 0; at < data.length; at += 4) {
    const above = data[at + 3];
    if (above === 255) continue;
    const below = coverage(at / 4) * (255 - above);
    if (below < 0.5) continue;
    const share = below / (above + below);
    data[at] += (red - data[at]) * share;
    data[at + 1] += (green - data[at + 1]) * share;
    data[at + 2] += (blue - data[at + 2]) * share;
    data[at + 3] = above + below;
  }
  return result;
}
