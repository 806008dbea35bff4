// Reads an image of any format: the raster ones through their codecs, and SVG by drawing it.
import type { Image } from "./image.ts";
import { CODECS, type Decoder, type Variant } from "./codecs/codecs.ts";
import { detectFormat } from "./codecs/detect.ts";
import { allFrames, asLazy, type LazyImage } from "./codecs/lazy_image.ts";

export type { Variant };

/**
 * Reads an image file of any format, which its content decides. The result is upright and has whole
 * frames. An icon gives its largest picture and a TIFF its first page.
 *
 * @throws {ImageError} If the file is damaged, of a kind that we do not read, or past a limit.
 */
export async function decodeImage(bytes: Uint8Array): Promise<Image> {
  return (await decoderOf(bytes)).decode(bytes);
}

/** Like {@link decodeImage}, but an animation's frames are decoded only as they are asked for. */
export async function openImage(bytes: Uint8Array): Promise<LazyImage> {
  const { decode, open } = await decoderOf(bytes);
  const image = await open?.(bytes) ?? asLazy(await decode(bytes));
  return image.count === 1 ? asLazy(await allFrames(image)) : image;
}

/** Like {@link decodeVariants}, with each picture as {@link openImage} gives it. */
export async function openVariants(
  bytes: Uint8Array,
): Promise<{ label: string; image: LazyImage }[]> {
  const { decodeVariants } = await decoderOf(bytes);
  const variants = await decodeVariants?.(bytes);
  return variants?.map(({ label, image }) => ({ label, image: asLazy(image) })) ??
    [{ label: "", image: await openImage(bytes) }];
}

/**
 * Like {@link decodeImage}, whose result comes first. An icon adds its other sizes, and an SVG a
 * rendering of twice the size.
 */
export async function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  const { decode, decodeVariants } = await decoderOf(bytes);
  return decodeVariants?.(bytes) ?? [{ label: "", image: await decode(bytes) }];
}

function decoderOf(bytes: Uint8Array): Promise<Decoder> {
  const format = detectFormat(bytes);
  return format === "svg" ? import("./svg/decode.ts") : CODECS[format].decoder();
}
