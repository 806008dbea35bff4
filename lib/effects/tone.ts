import type { Bitmap } from "../image.ts";
import { copyBitmap, luma, type Rgb } from "./pixels.ts";

/** Passes red, green and blue (channels 0 to 2) each through a curve. Alpha stays. */
export function mapLevels(
  bitmap: Bitmap,
  curve: (value: number, channel: number) => number,
): Bitmap {
  const [red, green, blue] = [0, 1, 2].map((channel) =>
    new Uint8ClampedArray(256).map((_, value) => curve(value, channel))
  );
  const result = copyBitmap(bitmap);
  const { data } = result;
  for (let at = 0; at < data.length; at += 4) {
    data[at] = red[data[at]];
    data[at + 1] = green[data[at + 1]];
    data[at + 2] = blue[data[at + 2]];
  }
  return result;
}

/**
 * Moves each colour by `amount` towards its own brightness times `cast`. A negative amount moves it
 * away. Alpha stays.
 */
export function towardsMonochrome(bitmap: Bitmap, amount: number, cast: Rgb = [1, 1, 1]): Bitmap {
  const result = copyBitmap(bitmap);
  const { data } = result;
  const [red, green, blue] = cast;
  const kept = 1 - amount;
  for (let at = 0; at < data.length; at += 4) {
    const grey = luma(data[at], data[at + 1], data[at + 2]) * amount;
    data[at] = data[at] * kept + grey * red;
    data[at + 1] = data[at + 1] * kept + grey * green;
    data[at + 2] = data[at + 2] * kept + grey * blue;
  }
  return result;
}

/** The mean brightness of what is visible; mid-grey if nothing is. */
export function meanLuma({ data }: Bitmap): number {
  let sum = 0, weight = 0;
  for (let at = 0; at < data.length; at += 4) {
    sum += luma(data[at], data[at + 1], data[at + 2]) * data[at + 3];
    weight += data[at + 3];
  }
  return weight === 0 ? 128 : Math.round(sum / weight);
}

/** Multiplies alpha. */
export function fade(bitmap: Bitmap, opacity: number): Bitmap {
  const result = copyBitmap(bitmap);
  const { data } = result;
  for (let at = 3; at < data.length; at += 4) data[at] *= opacity;
  return result;
}
