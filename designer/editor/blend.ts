import type { Bitmap } from "../../lib/image.ts";

/**
 * Lays a colour over the pixel at byte `at`, in straight alpha. `alpha` runs from 0 to 255 and may
 * be fractional.
 */
export function blendPixel(
  data: Uint8ClampedArray,
  at: number,
  red: number,
  green: number,
  blue: number,
  alpha: number,
): void {
  if (alpha < 0.5) return;
  const below = data[at + 3] * (1 - alpha / 255);
  const total = alpha + below;
  data[at] = (red * alpha + data[at] * below) / total;
  data[at + 1] = (green * alpha + data[at + 1] * below) / total;
  data[at + 2] = (blue * alpha + data[at + 2] * below) / total;
  data[at + 3] = total;
}

/** Lays `top` over a bitmap of the same size. */
export function blendBitmap(target: Bitmap, { data }: Bitmap, opacity: number): void {
  for (let at = 0; at < data.length; at += 4) {
    blendPixel(target.data, at, data[at], data[at + 1], data[at + 2], data[at + 3] * opacity);
  }
}
