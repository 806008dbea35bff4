import { checkImageSize } from "./base/limits.ts";
import type { Size } from "./base/size.ts";

export type { Size };

/** Red, green, blue and alpha, each from 0 to 255. Alpha is straight, not premultiplied. */
export type Rgba = readonly [number, number, number, number];

/** One picture: straight RGBA, 8 bits a channel, rows from the top. A DOM `ImageData` fits. */
export interface Bitmap extends Size {
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** One whole picture of an image, already composited, with the image's size. */
export interface Frame extends Bitmap {
  /** Milliseconds to show it for; 0 in a still. */
  delay: number;
}

/** What every format decodes to and encodes from. A still has one frame. */
export interface Image extends Size {
  frames: Frame[];
  /** How many times an animation plays; 0 is for ever. */
  plays: number;
  /** An ICC profile other than sRGB that the pixels are in. A PNG's gamma is given as one too. */
  profile?: Uint8Array;
}

/** A transparent bitmap. */
export function createBitmap(width: number, height: number): Bitmap {
  checkImageSize(width, height);
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** The still image that shows this bitmap. The pixels are shared, not copied. */
export function stillImage({ width, height, data }: Bitmap): Image {
  return { width, height, frames: [{ width, height, data, delay: 0 }], plays: 0 };
}

/** Whether any pixel is less than opaque. */
export function hasTransparency({ data }: Bitmap): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 255) return true;
  return false;
}

/** Whether any pixel is neither opaque nor wholly transparent. */
export function hasPartialAlpha({ data }: Bitmap): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 0 && data[i] !== 255) return true;
  return false;
}

/** Whether two things have the same width and height. */
export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}
