import { OptionError } from "../base/errors.ts";
import { type Bitmap, createBitmap, type Size } from "../image.ts";
import { resampleLanczos } from "./lanczos.ts";
import { copyBitmap, readWords } from "./pixels.ts";

/** Scales a bitmap: smoothly with `lanczos`, or with hard pixel edges with `nearest`. */
export function resize(
  bitmap: Bitmap,
  width: number,
  height: number,
  filter: "lanczos" | "nearest" = "lanczos",
): Bitmap {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new OptionError(
      `cannot resize to ${width}x${height}: each side must be a whole number of at least 1`,
    );
  }
  if (width === bitmap.width && height === bitmap.height) return copyBitmap(bitmap);
  const result = createBitmap(width, height);
  if (filter === "nearest") {
    resampleNearest(bitmap, result);
  } else {
    // Widening rows that are then mostly merged could take more memory than either image.
    const squashed = width > bitmap.width && height < bitmap.height;
    resampleLanczos(squashed ? resize(bitmap, bitmap.width, height) : bitmap, result);
  }
  return result;
}

/** The size shrunk, in proportion, until it fits the box. One that fits already stays as it is. */
export function fitWithin(size: Size, box: Size): Size {
  return scaleSize(size, Math.min(1, box.width / size.width, box.height / size.height));
}

/** The size times a factor, in whole pixels and at least 1x1. */
export function scaleSize({ width, height }: Size, factor: number): Size {
  return {
    width: Math.max(1, Math.round(width * factor)),
    height: Math.max(1, Math.round(height * factor)),
  };
}

function resampleNearest(source: Bitmap, { width, height, data }: Bitmap): void {
  const from = readWords(source);
  const to = new Uint32Array(data.buffer);
  const columns = new Int32Array(width).map((_, x) => (x + 0.5) * source.width / width);
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y + 0.5) * source.height / height) * source.width;
    for (let x = 0; x < width; x++) to[y * width + x] = from[row + columns[x]];
  }
}
