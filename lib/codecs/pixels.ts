import { readWords } from "../effects/pixels.ts";
import { reframe } from "../effects/reframe.ts";
import type { Bitmap } from "../image.ts";
import type { Rectangle } from "./compose.ts";

/**
 * Each colour of the bitmaps with its index in order of appearance, unless there are over 256.
 *
 * @param palette That of earlier bitmaps, which is added to.
 */
export function exactPalette(
  bitmaps: readonly Bitmap[],
  palette: Map<number, number> = new Map(),
): Map<number, number> | undefined {
  for (const words of bitmaps.map(readWords)) {
    for (let i = 0; i < words.length; i++) {
      if (i > 0 && words[i] === words[i - 1] || palette.has(words[i])) continue;
      if (palette.size === 256) return undefined;
      palette.set(words[i], palette.size);
    }
  }
  return palette;
}

/** Each pixel's index in a palette that holds all the bitmap's colours. */
export function indexPixels(bitmap: Bitmap, palette: Map<number, number>): Uint8Array {
  const words = readWords(bitmap);
  const indexes = new Uint8Array(words.length);
  for (let i = 0; i < words.length; i++) {
    indexes[i] = i > 0 && words[i] === words[i - 1] ? indexes[i - 1] : palette.get(words[i])!;
  }
  return indexes;
}

export function isGrey({ data }: Bitmap): boolean {
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] !== data[i + 1] || data[i] !== data[i + 2]) return false;
  }
  return true;
}

/**
 * The part of a frame that differs from the one before: all of a first frame, and at least a pixel.
 *
 * @param grid What its left and top must be multiples of.
 */
export function changedPart(frame: Bitmap, before?: Bitmap, grid = 1): Bitmap & Rectangle {
  if (!before) return { ...frame, x: 0, y: 0 };
  const [now, then] = [readWords(frame), readWords(before)];
  let [left, top, right, bottom] = [frame.width, frame.height, 0, 0];
  for (let y = 0, i = 0; y < frame.height; y++) {
    for (let x = 0; x < frame.width; x++, i++) {
      if (now[i] === then[i]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  const [x, y] = left > right ? [0, 0] : [left - left % grid, top - top % grid];
  return { ...reframe(frame, x, y, right + 1 - x, bottom + 1 - y), x, y };
}

/** The sample at `index` in a row of samples of 1, 2, 4 or 8 bits, packed from the high bit. */
export function packedSample(row: Uint8Array, index: number, bits: number): number {
  const at = index * bits;
  return row[at >> 3] >> (8 - bits - (at & 7)) & ((1 << bits) - 1);
}

/** Makes premultiplied alpha straight, in place. */
export function unpremultiply(bitmap: Bitmap): Bitmap {
  const { data } = bitmap;
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let c = i; c < i + 3; c++) data[c] = data[c] * 255 / alpha;
  }
  return bitmap;
}

/** Turns the Y, Cb and Cr at `at` into red, green and blue, as JPEG defines them. */
export function ycbcrToRgb(data: Uint8ClampedArray, at: number): void {
  const y = data[at];
  const cb = data[at + 1] - 128;
  const cr = data[at + 2] - 128;
  data[at] = y + 1.402 * cr;
  data[at + 1] = y - 0.344136 * cb - 0.714136 * cr;
  data[at + 2] = y + 1.772 * cb;
}
