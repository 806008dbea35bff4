import { type Bitmap, hasTransparency } from "../../image.ts";
import { choosePalette } from "./palette.ts";

/** A picture as indexes into colours, which have red in the low byte. 0 is the transparent one. */
export interface Indexed {
  colors: number[];
  indexes: Uint8Array;
}

/** The most error that a pixel takes on. More would sprinkle flat areas with far-off colours. */
const MAX_ERROR = 8;

/**
 * Reduces a bitmap whose pixels are opaque or wholly transparent to 256 colours.
 *
 * @param dither Whether to hide bands by Floyd and Steinberg's error diffusion.
 */
export function quantize(bitmap: Bitmap, dither: boolean): Indexed {
  const { width, height, data } = bitmap;
  const palette = choosePalette(bitmap, hasTransparency(bitmap) ? 255 : 256);
  const nearest = nearestIn(palette);
  const indexes = new Uint8Array(width * height);
  // Sixteenths of the error that each pixel is handed, with a spare pixel at either end.
  let [errors, below] = [new Int32Array(3 * width + 6), new Int32Array(3 * width + 6)];
  const wanted = new Uint8ClampedArray(3);
  for (let y = 0, i = 0; y < height; y++, [errors, below] = [below, errors.fill(0)]) {
    for (let at = 3; at <= 3 * width; at += 3, i++) {
      if (data[4 * i + 3] === 0) {
        indexes[i] = palette.length;
        continue;
      }
      for (let c = 0; c < 3; c++) {
        const error = (errors[at + c] + 8) >> 4;
        wanted[c] = data[4 * i + c] + Math.max(-MAX_ERROR, Math.min(error, MAX_ERROR));
      }
      const chosen = palette[indexes[i] = nearest(wanted[0], wanted[1], wanted[2])];
      for (let c = 0; dither && c < 3; c++) {
        const error = wanted[c] - chosen[c];
        errors[at + c + 3] += 7 * error;
        below[at + c - 3] += 3 * error;
        below[at + c] += 5 * error;
        below[at + c + 3] += error;
      }
    }
  }
  const colors = palette.map(([r, g, b]) => (r | g << 8 | b << 16 | 0xff << 24) >>> 0);
  return { colors: colors.length < 256 ? [...colors, 0] : colors, indexes };
}

/** Finds the nearest colour among the few that can be nearest in each cube of 8x8x8 colours. */
function nearestIn(palette: number[][]): (r: number, g: number, b: number) => number {
  const cubes = new Array<number[] | undefined>(32 * 32 * 32);
  const distance = (index: number, r: number, g: number, b: number) => {
    const color = palette[index];
    return (color[0] - r) * (color[0] - r) + (color[1] - g) * (color[1] - g) +
      (color[2] - b) * (color[2] - b);
  };
  const candidates = (r: number, g: number, b: number) => {
    const distances = palette.map((_, index) => Math.sqrt(distance(index, r, g, b)));
    const reach = Math.min(...distances) + 14; // The cube's diagonal.
    return palette.map((_, index) => index).filter((index) => distances[index] <= reach);
  };
  return (r, g, b) => {
    const near = cubes[r >> 3 << 10 | g >> 3 << 5 | b >> 3] ??= candidates(
      r & ~7 | 4,
      g & ~7 | 4,
      b & ~7 | 4,
    );
    let best = 0;
    for (let i = 0, least = Infinity; i < near.length; i++) {
      const each = distance(near[i], r, g, b);
      if (each >= least) continue;
      least = each;
      best = near[i];
    }
    return best;
  };
}
