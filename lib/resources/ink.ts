// The ink of a symbolic icon: the part of it that takes the text's colour.
import { type Bitmap, createBitmap, type Size } from "../image.ts";

/** Whether something is visible, and all that is has this level of grey. */
export function isAllGrey({ data }: Bitmap, level: number): boolean {
  let isVisible = false;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] === 0) continue;
    if (data[i] !== level || data[i + 1] !== level || data[i + 2] !== level) return false;
    isVisible = true;
  }
  return isVisible;
}

/** Each pixel's share of ink, as a grey, from drawings in black and in white ink. */
export function inkShares(black: Bitmap, white: Bitmap): Bitmap {
  const shares = createBitmap(black.width, black.height);
  const gain = (at: number): number => white.data[at] - black.data[at];
  for (let i = 0; i < shares.data.length; i += 4) {
    // The least of the three, so that adding a share of any colour stays within 255.
    shares.data.fill(Math.min(gain(i), gain(i + 1), gain(i + 2)), i, i + 3);
    shares.data[i + 3] = 255;
  }
  return shares;
}

/** Shrinks a black silhouette: each pixel is as opaque as the area that it covers. */
export function shrinkSilhouette(source: Bitmap, { width, height }: Size): Bitmap {
  const factor = source.width / width;
  if (factor === 2 && source.height === 2 * height) return halve(source);
  const sums = new Float64Array((width + 1) * (height + 1));
  const [across, down] = [width / source.width, height / source.height];
  for (let y = 0, at = 3; y < source.height; y++) {
    const row = Math.floor(y * down);
    const upper = Math.min(down, row + 1 - y * down);
    for (let x = 0; x < source.width; x++, at += 4) {
      const alpha = source.data[at];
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
  const result = createBitmap(width, height);
  for (let i = 0; i < width * height; i++) result.data[4 * i + 3] = sums[i + Math.floor(i / width)];
  return result;
}

/** The usual case, and a much quicker one. */
function halve({ width, height, data }: Bitmap): Bitmap {
  const result = createBitmap(width / 2, height / 2);
  const [alphas, below] = [result.data, 4 * width];
  for (let y = 0, to = 3; y < height; y += 2) {
    for (let at = y * below + 3, end = at + below; at < end; at += 8, to += 4) {
      alphas[to] = data[at] + data[at + 4] + data[at + below] + data[at + below + 4] + 2 >> 2;
    }
  }
  return result;
}
