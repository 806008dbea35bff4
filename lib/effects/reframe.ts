import { type Bitmap, createBitmap, type Size } from "../image.ts";

/** The given rectangle of a bitmap. Where it reaches past the edges, it is transparent. */
export function reframe(
  bitmap: Bitmap,
  left: number,
  top: number,
  width: number,
  height: number,
): Bitmap {
  const result = createBitmap(width, height);
  const from = Math.max(0, left);
  const to = Math.min(bitmap.width, left + width);
  if (from >= to) return result;
  for (let y = Math.max(0, top); y < Math.min(bitmap.height, top + height); y++) {
    const row = y * bitmap.width;
    const part = bitmap.data.subarray((row + from) * 4, (row + to) * 4);
    result.data.set(part, ((y - top) * width + from - left) * 4);
  }
  return result;
}

/** The middle of a bitmap at the given size. */
export function centred(bitmap: Bitmap, { width, height }: Size): Bitmap {
  return reframe(bitmap, (bitmap.width - width) >> 1, (bitmap.height - height) >> 1, width, height);
}
