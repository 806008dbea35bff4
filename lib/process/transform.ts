import { BOUNDLESS } from "../base/limits.ts";
import { cleanImage } from "../codecs/clean.ts";
import { toSrgb } from "../codecs/color/convert.ts";
import { decodeImage, decodeVariants, openImage } from "../decode.ts";
import { detectFormat } from "../codecs/detect.ts";
import { encodeFrames } from "../codecs/encode.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import { allFrames, asLazy, frameAt, type LazyImage, mapFrames } from "../codecs/lazy_image.ts";
import { unreadPictures } from "../codecs/left_out.ts";
import { applyEffects, effectChain, type EffectStep } from "../effects/effects.ts";
import { FileError, ImageError, StudioError } from "../base/errors.ts";
import { type Bitmap, hasPartialAlpha, hasTransparency, type Size, stillImage } from "../image.ts";
import { checkFileSize, checkImageSize, LIMITS } from "../base/limits.ts";
import { readFile } from "../runtime/read_file.ts";
import { encodePictures, iconFormat, keepsPictures } from "./icons.ts";
import { unaskedLosses } from "./in_place.ts";
import { PROCESS_QUALITY, type Recipe } from "./options.ts";
import type { Route } from "./routes.ts";

interface Transformed extends Size {
  content: Uint8Array;
  frames: number;
  /** What the result lacks that the source had. */
  losses: string[];
}

/** The input of {@link transformFile}. */
export interface TransformJob extends Route {
  recipe: Recipe;
  /** Whether the result is to replace the input, and so must lose nothing unasked. */
  mustKeepAll: boolean;
}

/** A file's result, what is wrong with the file, or what it would lose. */
export type Outcome = Transformed | { problem: string } | { unasked: string[] };

/** Reads one file and makes its result. */
export async function transformFile(
  { input, format, recipe, mustKeepAll }: TransformJob,
): Promise<Outcome> {
  try {
    const source = readFile(input, checkFileSize);
    const unasked = mustKeepAll ? await unaskedLosses(source, format, recipe) : [];
    return unasked.length > 0 ? { unasked } : await transform(source, format, recipe);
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
  const largest = icon && Math.max(...icon.sides(BOUNDLESS, sizes));
  const { image, warnings, inSquare } = await editSvg(source, effects, largest);
  const { content, losses } = icon && inSquare
    ? {
      content: await icon.encode(await Promise.all(icon.sides(image, sizes).map(inSquare))),
      losses: [],
    }
    : await encode(asLazy(image), to, recipe);
  return {
    content,
    width: image.width,
    height: image.height,
    frames: 1,
    losses: [...warnings, ...losses],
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

  const chosen = await chooseFrames(await openImage(source), to, frame);
  const image = await withEffects(chosen, effects);
  const lossless = recipe.lossless ??
    (from === "webp" && quality === undefined && !(await cleanImage(source, from)).lossy);
  const { content, losses: lost } = await encode(image, to, { ...recipe, lossless });
  const { width, height, count } = image;
  return { content, width, height, frames: count, losses: [...losses, ...lost] };
}

async function chooseFrames(
  image: LazyImage,
  to: FormatName,
  frame: number | undefined,
): Promise<LazyImage> {
  const { width, height, count, profile } = image;
  if (count > 1 && frame === undefined && !FORMATS[to].animated) {
    throw new ImageError(
      `it has ${count} frames and ${FORMATS[to].label} holds one: ` +
        "write GIF, PNG or WebP, or choose one with --frame",
    );
  }
  const takesAll = count === 1 || frame === undefined;
  if (!takesAll && frame > count) {
    throw new ImageError(`there is no frame ${frame}: it has ${count}`);
  }
  checkImageSize(width, height, takesAll ? count : frame, LIMITS.streamedPixels);
  return takesAll ? image : asLazy({ ...stillImage(await frameAt(image, frame - 1)), profile });
}

/** The first frame is made at once, since it tells the size. */
async function withEffects(image: LazyImage, effects: readonly EffectStep[]): Promise<LazyImage> {
  if (image.count === 1) return asLazy(applyEffects(await allFrames(image), effects));
  const apply = effectChain(effects);
  const { width, height } = apply(await frameAt(image, 0));
  return { ...mapFrames(image, apply), width, height };
}

async function encode(
  image: LazyImage,
  to: FormatName,
  recipe: Recipe,
): Promise<Pick<Transformed, "content" | "losses">> {
  const { quality = PROCESS_QUALITY, lossless, sizes } = recipe;
  let loss: string | undefined;
  const watched = mapFrames(image, (frame) => {
    loss ??= lostTransparency(frame, to);
    return frame;
  });
  const content = await encodeFrames(watched, to, { quality, lossless, sizes });
  return { content, losses: loss ? [loss] : [] };
}

function lostTransparency(frame: Bitmap, to: FormatName): string | undefined {
  if (!FORMATS[to].alpha && hasTransparency(frame)) {
    return `${FORMATS[to].label} has no transparency, so it was put on white`;
  }
  return to === "gif" && hasPartialAlpha(frame)
    ? "GIF has no partial transparency, so each pixel became opaque or clear"
    : undefined;
}
