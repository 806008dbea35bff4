import { type Bitmap, createBitmap } from "../image.ts";
import { copyBitmap, readWords } from "./pixels.ts";

/** Turns a bitmap by whole quarters, exactly. Negative turns go counter-clockwise. */
export function rotateQuarters(bitmap: Bitmap, turnsClockwise: number): Bitmap {
  const { width, height } = bitmap;
  switch (turnsClockwise & 3) {
    case 1:
      return rearrange(bitmap, height, width, (height - 1) * width, -width, 1);
    case 2:
      return rearrange(bitmap, width, height, width * height - 1, -1, -width);
    case 3:
      return rearrange(bitmap, height, width, width - 1, width, -1);
    default:
      return copyBitmap(bitmap);
  }
}

/** Mirrors a bitmap: `horizontal` swaps left and right, `vertical` top and bottom. */
export function flip(bitmap: Bitmap, direction: "horizontal" | "vertical"): Bitmap {
  const { width, height } = bitmap;
  return direction === "horizontal"
    ? rearrange(bitmap, width, height, width - 1, -1, width)
    : rearrange(bitmap, width, height, (height - 1) * width, 1, -width);
}

/** Pixel (x, y) of the result is pixel number `origin + x * stepX + y * stepY` of the source. */
function rearrange(
  source: Bitmap,
  width: number,
  height: number,
  origin: number,
  stepX: number,
  stepY: number,
): Bitmap {
  const result = createBitmap(width, height);
  const from = readWords(source);
  const to = new Uint32Array(result.data.buffer);
  // Narrow strips keep the source in the cache when its columns become rows.
  const strip = Math.abs(stepX) === 1 ? width : 64;
  for (let left = 0; left < width; left += strip) {
    const right = Math.min(width, left + strip);
    for (let y = 0; y < height; y++) {
      for (let x = left; x < right; x++) to[y * width + x] = from[origin + x * stepX + y * stepY];
    }
  }
  return result;
}
