import type { Rgb } from "../../effects/pixels.ts";
import { type Bitmap, createBitmap, type Size } from "../../image.ts";

/** A picture in one colour. */
export interface Mask extends Size {
  color: Rgb;
  /** One byte a pixel. */
  alpha: Uint8ClampedArray;
}

/** How far the renderer's rounding moves a colour that is multiplied by its alpha. */
const ROUNDING = 2 * 255;

export function createMask({ width, height }: Size, color: Rgb): Mask {
  return { width, height, color, alpha: new Uint8ClampedArray(width * height) };
}

/** The mask of a bitmap that has something visible, all in one colour. */
export function maskOf(bitmap: Bitmap): Mask | undefined {
  const { data } = bitmap;
  let densest = 0;
  for (let i = 0; i < data.length && data[densest + 3] < 255; i += 4) {
    if (data[i + 3] > data[densest + 3]) densest = i;
  }
  if (data[densest + 3] === 0) return undefined;
  const [red, green, blue] = data.subarray(densest, densest + 3);
  const mask = createMask(bitmap, [red, green, blue]);
  for (let i = 0; i < data.length; i += 4) {
    const off = Math.max(
      Math.abs(data[i] - red),
      Math.abs(data[i + 1] - green),
      Math.abs(data[i + 2] - blue),
    );
    if (off * data[i + 3] > ROUNDING) return undefined;
    mask.alpha[i >> 2] = data[i + 3];
  }
  return mask;
}

/** A picture as a bitmap. What is invisible is black. */
export function bitmapOf(picture: Mask | Bitmap): Bitmap {
  if ("data" in picture) return picture;
  const { width, height, color: [red, green, blue], alpha } = picture;
  const bitmap = createBitmap(width, height);
  const { data } = bitmap;
  for (let i = 0; i < alpha.length; i++) {
    if (alpha[i] === 0) continue;
    data[4 * i] = red;
    data[4 * i + 1] = green;
    data[4 * i + 2] = blue;
    data[4 * i + 3] = alpha[i];
  }
  return bitmap;
}

/** Each pixel of the result is as opaque as the area that it covers. */
export function shrinkMask(source: Mask, size: Size): Mask {
  const { width, height } = size;
  const result = createMask(size, source.color);
  if (source.width === 2 * width && source.height === 2 * height) return halve(source, result);
  const sums = new Float64Array((width + 1) * (height + 1));
  const [across, down] = [width / source.width, height / source.height];
  for (let y = 0, at = 0; y < source.height; y++) {
    const row = Math.floor(y * down);
    const upper = Math.min(down, row + 1 - y * down);
    for (let x = 0; x < source.width; x++, at++) {
      const alpha = source.alpha[at];
      if (alpha === 0) continue;
      const column = Math.floor(x * across);
      const left = Math.min(across, column + 1 - x * across);
      const i = row * (width + 1) + column;
      sums[i] += alpha * upper * left;
      sums[i + 1] += alpha * upper * (across - left);
      sums[i + width + 1] += alpha * (down - upper) * left;
      sums[i + width + 2] += alpha * (down - upper) * (across - left);
    }
  }
  for (let i = 0; i < width * height; i++) result.alpha[i] = sums[i + Math.floor(i / width)];
  return result;
}

/** The usual case, and a much quicker one. */
function halve({ width, height, alpha }: Mask, result: Mask): Mask {
  const halved = result.alpha;
  for (let y = 0, to = 0; y < height; y += 2) {
    for (let at = y * width, end = at + width; at < end; at += 2) {
      halved[to++] = alpha[at] + alpha[at + 1] + alpha[at + width] + alpha[at + width + 1] + 2 >> 2;
    }
  }
  return result;
}
