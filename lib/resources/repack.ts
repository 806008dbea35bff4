// The packing that takes a file's pixels. It is loaded only when a file needs it.
import { ImageError } from "../base/errors.ts";
import { checkImageSize, LIMITS } from "../base/limits.ts";
import { openImage, openVariants } from "../decode.ts";
import { encodeFrames } from "../codecs/encode.ts";
import type { FormatName } from "../codecs/formats.ts";
import { frameAt, type LazyImage, mapFrames } from "../codecs/lazy_image.ts";
import { unreadPictures } from "../codecs/left_out.ts";
import { fitWithin, resize } from "../effects/resize.ts";
import { hasTransparency, sameSize, type Size } from "../image.ts";
import { commonBackgrounds, mayBeIcon, neutralBackgrounds } from "../ink/neutral.ts";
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
  const images = [first, ...fitting.map(({ image }) => image)];
  return {
    renditions,
    takesInkOn: packing.drawsIcons && format !== "jpg" ? await backgroundsOf(images) : undefined,
    sourceFormat: from,
    sourceBytes: source.length,
    action: shrinks ? "shrunk" : format === from ? "turned upright" : "converted",
    warning: losses.join("; ") || undefined,
  };
}

/** For a file that is a neutral one-colour icon, the backgrounds on which it takes the ink. */
export async function backgroundsOfFile(file: Uint8Array): Promise<Packed["takesInkOn"]> {
  try {
    return await backgroundsOf([await openImage(file)]);
  } catch (error) {
    // A module can hold a file whose pixels we cannot decode.
    if (!(error instanceof ImageError)) throw error;
  }
}

/** The same for the pictures of one image, of which `get_icon` shows the first frame. */
async function backgroundsOf(images: readonly LazyImage[]): Promise<Packed["takesInkOn"]> {
  const verdicts = [];
  for (const image of images) {
    verdicts.push(mayBeIcon(image) ? neutralBackgrounds(await frameAt(image, 0)) : undefined);
  }
  return commonBackgrounds(verdicts);
}

function shrink(image: LazyImage, { width, height }: Size): LazyImage {
  const shrunk = mapFrames(image, (frame) => ({ ...frame, ...resize(frame, width, height) }));
  return { ...shrunk, width, height };
}

async function optimizePng(png: Uint8Array): Promise<Uint8Array> {
  return await (await import("../codecs/optimize.ts")).optimizePng(png);
}
