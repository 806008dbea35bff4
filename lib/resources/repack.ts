// The packing that takes a file's pixels. It is loaded only when a file needs it.
import { checkImageSize, LIMITS } from "../base/limits.ts";
import { openVariants } from "../codecs/decode.ts";
import { encodeFrames } from "../codecs/encode.ts";
import type { FormatName } from "../codecs/formats.ts";
import { frameAt, type LazyImage, mapFrames } from "../codecs/lazy_image.ts";
import { unreadPictures } from "../codecs/left_out.ts";
import { fitWithin, resize } from "../effects/resize.ts";
import { hasTransparency, sameSize, type Size } from "../image.ts";
import { isStored, type Packed, type Packing, type Rendition } from "./packed.ts";
import { isTooLarge } from "./work.ts";

/** Recompresses a PNG as hard as is lossless. */
export async function optimize(kept: Packed): Promise<Packed> {
  const [main] = kept.renditions;
  const renditions = [{ ...main, bytes: await optimizePng(main.bytes) }];
  return { ...kept, renditions, action: "optimized" };
}

/** Packs a file by way of its pixels. */
export async function repack(
  source: Uint8Array,
  from: FormatName,
  packing: Packing,
  lossy = false,
): Promise<Packed> {
  const variants = await openVariants(source);
  const [{ image: main }] = variants;
  const own = isStored(from) ? from : "png";
  const format = main.count === 1 ? packing.convert ?? own : own;

  checkImageSize(main.width, main.height, main.count, LIMITS.streamedPixels);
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
    let bytes: Uint8Array = await encodeFrames(image, format, {
      quality: packing.quality,
      lossless: format === "webp" && !lossy,
    });
    if (format === "png" && packing.optimize) bytes = await optimizePng(bytes);
    renditions.push({ variant: label, format, width: image.width, height: image.height, bytes });
  }
  const losses = unreadPictures(source, from);
  if (format === "jpg" && hasTransparency(await frameAt(first, 0))) {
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

function shrink(image: LazyImage, { width, height }: Size): LazyImage {
  const shrunk = mapFrames(image, (frame) => ({ ...frame, ...resize(frame, width, height) }));
  return { ...shrunk, width, height };
}

async function optimizePng(png: Uint8Array): Promise<Uint8Array> {
  return await (await import("../codecs/optimize.ts")).optimizePng(png);
}
