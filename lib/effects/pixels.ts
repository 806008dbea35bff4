import type { Bitmap } from "../image.ts";

/** A bitmap with the same pixels in memory of its own. */
export function copyBitmap({ width, height, data }: Bitmap): Bitmap {
  return { width, height, data: data.slice() };
}

/** A bitmap's pixels as one number each, for moving them whole. Only for reading. */
export function readWords({ data }: Bitmap): Uint32Array {
  // A decoder may hand out a view that does not start on a word boundary.
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}
