import { ImageError, OptionError } from "../base/errors.ts";
import type { Bitmap, Size } from "../image.ts";

export function checkQuality(quality: number): void {
  if (!Number.isInteger(quality) || quality < 1 || quality > 100) {
    throw new OptionError(`quality must be a whole number from 1 to 100, not ${quality}`);
  }
}

export function checkSize({ width, height }: Size): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new ImageError(`an image cannot be ${width}x${height}`);
  }
}

/** Throws unless the bitmap has this size, and the pixels to fill it. */
export function checkBitmap(bitmap: Bitmap, { width, height }: Size = bitmap): void {
  checkSize({ width, height });
  if (bitmap.width !== width || bitmap.height !== height) {
    throw new ImageError(
      `a frame of ${bitmap.width}x${bitmap.height} does not fit an image of ${width}x${height}`,
    );
  }
  if (bitmap.data.length !== 4 * width * height) {
    throw new ImageError(`${bitmap.data.length} bytes are not ${width}x${height} RGBA pixels`);
  }
}

export function checkSides({ width, height }: Size, limit: number, format: string): void {
  if (Math.max(width, height) > limit) {
    throw new ImageError(`${format} holds at most ${limit} pixels a side, not ${width}x${height}`);
  }
}
