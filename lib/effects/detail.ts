import type { Bitmap } from "../image.ts";
import { blur } from "./blur.ts";
import { copyBitmap, luma } from "./pixels.ts";
import { direction } from "./rotate.ts";

/** An unsharp mask: moves each colour away from its blurred surroundings. Alpha stays. */
export function sharpen(bitmap: Bitmap, amount: number, sigma: number): Bitmap {
  const result = copyBitmap(bitmap);
  const { data } = result;
  const soft = blur(bitmap, sigma).data;
  for (let at = 0; at < data.length; at += 4) {
    if (soft[at + 3] === 0) continue;
    for (let c = at; c < at + 3; c++) data[c] += (data[c] - soft[c]) * amount;
  }
  return result;
}

/** Moves each colour away from its eight neighbours, each as far as it is opaque. Alpha stays. */
export function enhanceEdges(bitmap: Bitmap, amount: number): Bitmap {
  const { width, height, data } = bitmap;
  const result = copyBitmap(bitmap);
  const gain = amount / 2 / 255;
  for (let y = 0, at = 0; y < height; y++) {
    const top = Math.max(0, y - 1), bottom = Math.min(height - 1, y + 1);
    for (let x = 0; x < width; x++, at += 4) {
      const left = Math.max(0, x - 1), right = Math.min(width - 1, x + 1);
      let red = 0, green = 0, blue = 0, weight = 0;
      for (let row = top; row <= bottom; row++) {
        for (let i = (row * width + left) * 4; i <= (row * width + right) * 4; i += 4) {
          const alpha = data[i + 3];
          red += data[i] * alpha;
          green += data[i + 1] * alpha;
          blue += data[i + 2] * alpha;
          weight += alpha;
        }
      }
      result.data[at] += (data[at] * weight - red) * gain;
      result.data[at + 1] += (data[at + 1] * weight - green) * gain;
      result.data[at + 2] += (data[at + 2] * weight - blue) * gain;
    }
  }
  return result;
}

/** A grey relief in which what is bright or opaque stands out, lit from `angle`. Alpha stays. */
export function emboss(bitmap: Bitmap, depth: number, angle: number): Bitmap {
  const { width, height, data } = bitmap;
  const result = copyBitmap(bitmap);
  const heights = new Float32Array(width * height);
  for (let i = 0, at = 0; i < heights.length; i++, at += 4) {
    heights[i] = (luma(data[at], data[at + 1], data[at + 2]) + 128) * data[at + 3] / 255;
  }
  const { cos, sin } = direction(angle);
  for (let y = 0, i = 0; y < height; y++) {
    const up = y > 0 ? width : 0, down = y < height - 1 ? width : 0;
    for (let x = 0; x < width; x++, i++) {
      const slopeX = heights[x < width - 1 ? i + 1 : i] - heights[x > 0 ? i - 1 : i];
      const slopeY = heights[i + down] - heights[i - up];
      const shade = 128 + (slopeY * cos - slopeX * sin) * depth;
      result.data[i * 4] = result.data[i * 4 + 1] = result.data[i * 4 + 2] = shade;
    }
  }
  return result;
}
