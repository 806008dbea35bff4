import { createBitmap } from "../../lib/image.ts";

export const CLEAR = [0, 0, 0, 0];
export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
export const RED = [255, 0, 0, 255];

export function paint(width, height, colorAt) {
  const bitmap = createBitmap(width, height);
  for (let i = 0; i < width * height; i++) {
    bitmap.data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  }
  return bitmap;
}

export const pixel = ({ width, data }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export const pixels = (bitmap) =>
  Array.from({ length: bitmap.width * bitmap.height }, (_, i) => pixel(bitmap, i, 0));

/** An opaque picture with gradients and hard edges. */
export const photo = (width = 40, height = 30) =>
  paint(width, height, (x, y) => [60 + x * 3, 70 + y * 4, (x >> 2 ^ y >> 2) & 1 ? 170 : 90, 255]);

/** An anti-aliased disc of one colour in the middle of 24x20 pixels of another. */
export const disc = (color, background) =>
  paint(24, 20, (x, y) => {
    const share = Math.max(0, Math.min(1, 6.5 - Math.hypot(x - 11.5, y - 9.5)));
    if (background[3] === 0) {
      return share > 0 ? [...color.slice(0, 3), color[3] * share] : background;
    }
    return color.map((value, c) => value * share + background[c] * (1 - share));
  });
