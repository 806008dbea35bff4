import { ImageError, OptionError } from "../base/errors.ts";
import type { Bitmap, Image } from "../image.ts";
import { checkImageSize } from "../base/limits.ts";
import { CODECS, type EncodeOptions } from "./codecs.ts";
import { type FormatName, FORMATS, OUTPUT_FORMATS } from "./formats.ts";
import { checkBitmap, checkQuality } from "./options.ts";

export type { EncodeOptions };

/**
 * Writes an image file. A format without animation takes the first frame, JPEG puts the picture on
 * white, and GIF keeps 256 colours a frame and the pixels that are at least half opaque. Where a format cannot
 * hold the image's profile, the pixels are converted to sRGB.
 *
 * @throws {OptionError} If the format cannot be written or an option is out of range.
 * @throws {ImageError} If the format cannot hold an image of this size.
 */
export async function encodeImage(
  image: Image,
  format: FormatName,
  options: EncodeOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const load = CODECS[format]?.encoder;
  if (!load) {
    const writable = OUTPUT_FORMATS.join(", ");
    throw new OptionError(`${format} cannot be written; choose one of ${writable}`);
  }
  const { quality = 90 } = options;
  checkQuality(quality);
  if (image.frames.length === 0) throw new ImageError("an image needs at least one frame");
  checkImageSize(image.width, image.height, image.frames.length);
  for (const frame of image.frames) checkBitmap(frame, image);
  const fitting = await inHeldColors(image, format);
  return (await load()).encode(fitting, { ...options, quality });
}

/** The image, converted to sRGB unless the format can state its colour space. */
async function inHeldColors(image: Image, format: FormatName): Promise<Image> {
  if (!image.profile || format === "png") return image;
  const { chunksOfProfile } = await import("./png/color.ts");
  if (FORMATS[format].profile && !chunksOfProfile(image.profile)) return image;
  return (await import("./color/convert.ts")).toSrgb(image);
}

/** Writes an ICO that holds exactly these pictures in sRGB, each of at most 256x256. */
export async function encodeIco(bitmaps: readonly Bitmap[]): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./ico/encode.ts")).writeIco(bitmaps);
}

/** Writes an ICNS that holds exactly these squares, of 16, 32, 48, 64, 128, 256, 512 or 1024 pixels. */
export async function encodeIcns(bitmaps: readonly Bitmap[]): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./icns/encode.ts")).writeIcns(bitmaps);
}
