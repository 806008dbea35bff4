import { reframe } from "../../lib/effects/reframe.ts";
import type { Bitmap, Rgba } from "../../lib/image.ts";
import { intersect, type Point, type Rect, wholeOf } from "./geometry.ts";

/** The same pixels, each as one number, to write through. */
export function wordsOf({ data }: Bitmap): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** The same bitmap, fit for {@link wordsOf}. A decoder's view may start between two words. */
export function wordAligned(bitmap: Bitmap): Bitmap {
  return bitmap.data.byteOffset % 4 === 0 ? bitmap : { ...bitmap, data: bitmap.data.slice() };
}

export function toWord(colour: Rgba): number {
  return new Uint32Array(Uint8Array.from(colour).buffer)[0];
}

export function colourAt({ data, width }: Bitmap, { x, y }: Point): Rgba {
  const at = (y * width + x) * 4;
  return [data[at], data[at + 1], data[at + 2], data[at + 3]];
}

/** Replaces the pixels of `target` under `source`, whose corner is put at `at`. */
export function writeArea(target: Bitmap, source: Bitmap, at: Point): void {
  const area = intersect(wholeOf(target), { ...wholeOf(source), x: at.x, y: at.y });
  if (!area) return;
  for (let y = area.y; y < area.y + area.height; y++) {
    const from = ((y - at.y) * source.width + area.x - at.x) * 4;
    target.data.set(
      source.data.subarray(from, from + area.width * 4),
      (y * target.width + area.x) * 4,
    );
  }
}

/** A copy of an area. What lies outside the bitmap is transparent. */
export function readArea(source: Bitmap, { x, y, width, height }: Rect): Bitmap {
  return reframe(source, x, y, width, height);
}
