import { cleanImage } from "../codecs/clean.ts";
import { toSrgb } from "../codecs/color/convert.ts";
import { decodeImage, decodeVariants } from "../codecs/decode.ts";
import { detectFormat } from "../codecs/detect.ts";
import { encodeImage } from "../codecs/encode.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import { unreadPictures } from "../codecs/left_out.ts";
import { applyEffects } from "../effects/effects.ts";
import { FileError, ImageError, StudioError } from "../base/errors.ts";
import { hasPartialAlpha, hasTransparency, type Image, type Size, stillImage } from "../image.ts";
import { checkFileSize } from "../base/limits.ts";
import { readFile } from "../runtime/read_file.ts";
import { encodePictures, iconFormat, keepsPictures } from "./icons.ts";
import { PROCESS_QUALITY, type Recipe } from "./options.ts";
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
  const from = detectFormat(source);
  const result = await (from === "svg" ? fromSvg : fromPixels)(source, to, recipe);
  // An icon has the size of its largest picture.
  const { width, height } = FORMATS[to].multiSize ? await decodeImage(result.content) : result;
  return { ...result, width, height };
}

async function fromSvg(source: Uint8Array, to: FormatName, recipe: Recipe): Promise<Transformed> {
  const { effects = [], sizes } = recipe;
  const icon = iconFormat(to);
  const { editSvg } = await import("./vector.ts");
  const largest = icon && Math.max(...icon.sides({ width: Infinity, height: Infinity }, sizes));
  const { image, inSquare } = await editSvg(source, effects, largest);
  const content = icon && inSquare
    ? await icon.encode(await Promise.all(icon.sides(image, sizes).map(inSquare)))
    : await encode(image, to, recipe);
  const { width, height } = image;
  return {
    content,
    width,
    height,
    frames: 1,
    losses: lostTransparency(image, to),
  };
}

async function fromPixels(
  source: Uint8Array,
  to: FormatName,
  recipe: Recipe,
): Promise<Transformed> {
  const { effects = [], quality, frame } = recipe;
  const from = detectFormat(source);
  const losses = unreadPictures(source, from);
  if (keepsPictures(from, to, recipe)) {
    const variants = await decodeVariants(source);
    const pictures = variants.map(({ image }) => toSrgb(applyEffects(image, effects)).frames[0]);
    const [{ width, height }] = pictures;
    return { content: await encodePictures(pictures, from, to), width, height, frames: 1, losses };
  }

  const image = applyEffects(chooseFrames(await decodeImage(source), to, frame), effects);
  const lossless = recipe.lossless ??
    (from === "webp" && quality === undefined && !(await cleanImage(source, from)).lossy);
  const content = await encode(image, to, { ...recipe, lossless });
  const { width, height, frames } = image;
  losses.push(...lostTransparency(image, to));
  return { content, width, height, frames: frames.length, losses };
}

function encode(image: Image, to: FormatName, recipe: Recipe): Promise<Uint8Array> {
  const { quality = PROCESS_QUALITY, lossless, sizes } = recipe;
  return encodeImage(image, to, { quality, lossless, sizes });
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
