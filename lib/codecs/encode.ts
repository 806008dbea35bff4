import { ImageError, OptionError } from "../base/errors.ts";
import { type Bitmap, type Image, stillImage } from "../image.ts";
import { checkImageSize, LIMITS } from "../base/limits.ts";
import { CODECS, type EncodeOptions } from "./codecs.ts";
import { type FormatName, FORMATS, OUTPUT_FORMATS } from "./formats.ts";
import { asLazy, frameAt, heldIfSmall, type LazyImage, mapFrames } from "./lazy_image.ts";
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
  if (image.frames.length === 0) throw new ImageError("an image needs at least one frame");
  checkImageSize(image.width, image.height, image.frames.length);
  for (const frame of image.frames) checkBitmap(frame, image);
  return await encodeFrames(asLazy(image), format, options);
}

/** {@link encodeImage} for an animation that need not fit in memory. Its frames may be made twice. */
export async function encodeFrames(
  image: LazyImage,
  format: FormatName,
  options: EncodeOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const load = format === "svg" ? undefined : CODECS[format]?.encoder;
  if (!load) {
    const writable = OUTPUT_FORMATS.join(", ");
    throw new OptionError(`${format} cannot be written; choose one of ${writable}`);
  }
  const { quality = 90 } = options;
  checkQuality(quality);
  checkImageSize(image.width, image.height, image.count, LIMITS.streamedPixels);
  const encoder = await load();
  const fitting = await inHeldColors(image, format);
  if ("encodeLazy" in encoder) {
    return encoder.encodeLazy(await heldIfSmall(fitting), { ...options, quality });
  }
  const still = { ...stillImage(await frameAt(fitting, 0)), profile: fitting.profile };
  return encoder.encode(still, { ...options, quality });
}

/** The image, converted to sRGB unless the format can state its colour space. */
async function inHeldColors(image: LazyImage, format: FormatName): Promise<LazyImage> {
  const { profile, ...rest } = image;
  if (!profile || format === "png") return image;
  const { chunksOfProfile } = await import("./png/color.ts");
  if (FORMATS[format].profile && !chunksOfProfile(profile)) return image;
  return mapFrames(rest, (await import("./color/convert.ts")).framesToSrgb(profile));
}

/** Writes an ICO that holds exactly these pictures in sRGB, each of at most 256x256. */
export async function encodeIco(bitmaps: readonly Bitmap[]): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./ico/encode.ts")).writeIco(bitmaps);
}

/** Writes an ICNS that holds exactly these squares, of 16, 32, 48, 64, 128, 256, 512 or 1024 pixels. */
export async function encodeIcns(bitmaps: readonly Bitmap[]): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("./icns/encode.ts")).writeIcns(bitmaps);
}
