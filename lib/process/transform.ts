import { cleanImage } from "../codecs/clean.ts";
import { decodeImage, decodeVariants } from "../codecs/decode.ts";
import { detectFormat } from "../codecs/detect.ts";
import { encodeIco, encodeImage } from "../codecs/encode.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import { lostPages } from "../codecs/tiff/pages.ts";
import { applyEffects, findEffect } from "../effects/effects.ts";
import { FileError, ImageError, StudioError } from "../base/errors.ts";
import { hasPartialAlpha, hasTransparency, type Image, type Size, stillImage } from "../image.ts";
import { checkFileSize } from "../base/limits.ts";
import { readFile } from "../runtime/read_file.ts";
import { LARGEST_ICON, PROCESS_QUALITY, type Recipe } from "./options.ts";
import type { Route } from "./routes.ts";

interface Transformed extends Size {
  content: Uint8Array;
  frames: number;
  /** What the result lacks that the source had. */
  losses: string[];
}

/** Reads one file and gives the bytes of its result, or what is wrong with it. */
export async function transformFile(
  { input, format, recipe }: Route & { recipe: Recipe },
): Promise<Transformed | { problem: string }> {
  try {
    return await transform(readFile(input, checkFileSize), format, recipe);
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    return { problem: error instanceof FileError ? error.reason : error.message };
  }
}

async function transform(source: Uint8Array, to: FormatName, recipe: Recipe): Promise<Transformed> {
  const { effects = [], sizes, quality } = recipe;
  const from = detectFormat(source);
  const image = await edit(source, from, to, recipe);

  let content: Uint8Array;
  if (
    from === "ico" && to === "ico" && !sizes &&
    !effects.some(({ name }) => findEffect(name).changesSize)
  ) {
    // An icon's small pictures are often drawn by hand, and better than shrunk ones.
    const variants = await decodeVariants(source);
    content = await encodeIco(variants.map((each) => applyEffects(each.image, effects).frames[0]));
  } else {
    const lossless = recipe.lossless ??
      (from === "webp" && quality === undefined && !(await cleanImage(source, from)).lossy);
    content = await encodeImage(image, to, {
      quality: quality ?? PROCESS_QUALITY,
      lossless,
      sizes,
    });
  }
  const { width, height } = to === "ico" ? await decodeImage(content) : image;
  const losses = [...from === "tiff" ? lostPages(source) : [], ...lostTransparency(image, to)];
  return { content, width, height, frames: image.frames.length, losses };
}

async function edit(
  source: Uint8Array,
  from: FormatName,
  to: FormatName,
  recipe: Recipe,
): Promise<Image> {
  const { effects = [], sizes = [LARGEST_ICON], frame } = recipe;
  if (from !== "svg") {
    return applyEffects(chooseFrames(await decodeImage(source), to, frame), effects);
  }

  const { applyToSvg } = await import("./vector.ts");
  if (to !== "ico" || effects.some(({ name }) => name === "resize")) {
    return applyToSvg(source, effects);
  }
  const side = Math.max(...sizes);
  const params = { width: side, height: side, fit: "contain" };
  return applyToSvg(source, [{ name: "resize", params }, ...effects]);
}

function chooseFrames(image: Image, to: FormatName, frame: number | undefined): Image {
  const count = image.frames.length;
  if (count === 1 || frame === undefined && FORMATS[to].animated) return image;
  if (frame === undefined) {
    throw new ImageError(
      `it has ${count} frames and ${FORMATS[to].label} holds one: ` +
        "write GIF, PNG or WebP, or choose one with --frame",
    );
  }
  if (frame > count) throw new ImageError(`there is no frame ${frame}: it has ${count}`);
  return { ...image, ...stillImage(image.frames[frame - 1]) };
}

function lostTransparency({ frames }: Image, to: FormatName): string[] {
  if (!FORMATS[to].alpha && frames.some(hasTransparency)) {
    return [`${FORMATS[to].label} has no transparency, so it was put on white`];
  }
  return to === "gif" && frames.some(hasPartialAlpha)
    ? ["GIF has no partial transparency, so each pixel became opaque or clear"]
    : [];
}
