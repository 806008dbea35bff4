// The packing that takes a codec. It is loaded only when a file needs it.
import type { Cleaned } from "../codecs/clean.ts";
import { decodeImage, decodeVariants } from "../codecs/decode.ts";
import { encodeImage } from "../codecs/encode.ts";
import type { FormatName } from "../codecs/formats.ts";
import { lostPages } from "../codecs/tiff/pages.ts";
import { fitWithin, resize } from "../effects/resize.ts";
import { hasTransparency, type Image, sameSize, type Size } from "../image.ts";
import { isStored, type Packed, type Packing, type Rendition } from "./packed.ts";

/** Another lossy encoding costs detail, so it has to get the file down to this share of its size. */
const WORTH_REENCODING = 0.9;

/** Improves on `kept`, a file's own bytes without their metadata, as far as the options ask. */
export async function refine(
  source: Uint8Array,
  cleaned: Cleaned,
  kept: Packed,
  packing: Packing,
): Promise<Packed> {
  const [main] = kept.renditions;
  const { format } = main;
  const isStill = cleaned.frames === 1;
  const turned = cleaned.orientation !== 1;
  const upright = cleaned.orientation >= 5 ? { width: main.height, height: main.width } : main;
  const converts = isStill && (packing.convert ?? format) !== format;
  if (converts || isTooLarge(upright, packing) || turned && format !== "jpg") {
    return await repack(source, format, packing, cleaned.lossy);
  }

  const replaced = (bytes: Uint8Array, action: string): Packed => ({
    ...kept,
    renditions: [{ ...main, width: upright.width, height: upright.height, bytes }],
    action,
  });
  if (format === "png" && packing.optimize) {
    return replaced(await optimize(main.bytes), "optimized");
  }

  let smaller: Uint8Array;
  if (format === "jpg" && (turned || (cleaned.quality ?? Infinity) > packing.quality)) {
    const { recompressJpeg } = await import("../codecs/recompress.ts");
    smaller = await recompressJpeg(source, packing.quality);
    if (turned) return replaced(smaller, "turned upright");
  } else if (format === "webp" && cleaned.lossy && isStill && packing.quality < 100) {
    smaller = await encodeImage(await decodeImage(source), "webp", { quality: packing.quality });
  } else return kept;
  const pays = smaller.length <= main.bytes.length * WORTH_REENCODING;
  return pays ? replaced(smaller, "re-encoded") : kept;
}

/** Packs a file by way of its pixels. */
export async function repack(
  source: Uint8Array,
  from: FormatName,
  packing: Packing,
  lossy = false,
): Promise<Packed> {
  const variants = await decodeVariants(source);
  const [{ image: main }] = variants;
  const own = isStored(from) ? from : "png";
  const format = main.frames.length === 1 ? packing.convert ?? own : own;

  const shrinks = isTooLarge(main, packing);
  const fitting = variants.slice(1).filter(({ image }) => !isTooLarge(image, packing));
  let first = main;
  if (shrinks) {
    // An icon's own picture of that size is better than a shrunk one.
    const size = fitWithin(main, packing.maxSize!);
    const index = fitting.findIndex(({ image }) => sameSize(image, size));
    first = index >= 0 ? fitting.splice(index, 1)[0].image : shrink(main, size);
  }

  const renditions: Rendition[] = [];
  for (const { label, image } of [{ label: "", image: first }, ...fitting]) {
    let bytes: Uint8Array = await encodeImage(image, format, {
      quality: packing.quality,
      lossless: format === "webp" && !lossy,
    });
    if (format === "png" && packing.optimize) bytes = await optimize(bytes);
    renditions.push({ variant: label, format, width: image.width, height: image.height, bytes });
  }
  const losses = from === "tiff" ? lostPages(source) : [];
  if (format === "jpg" && hasTransparency(first.frames[0])) {
    losses.push("JPEG has no transparency, so it was put on white");
  }
  return {
    renditions,
    sourceFormat: from,
    sourceBytes: source.length,
    action: shrinks ? "shrunk" : format === from ? "turned upright" : "converted",
    warning: losses.join("; ") || undefined,
  };
}

function isTooLarge({ width, height }: Size, { maxSize }: Packing): boolean {
  return maxSize !== undefined && (width > maxSize.width || height > maxSize.height);
}

function shrink(image: Image, { width, height }: Size): Image {
  const frames = image.frames.map((frame) => ({
    ...resize(frame, width, height),
    delay: frame.delay,
  }));
  return { ...image, width, height, frames };
}

async function optimize(png: Uint8Array): Promise<Uint8Array> {
  return await (await import("../codecs/optimize.ts")).optimizePng(png);
}
