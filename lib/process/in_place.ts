import { ImageError } from "../base/errors.ts";
import { decodeVariants } from "../decode.ts";
import { detectFormat } from "../codecs/detect.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import { partsLeftOut } from "../codecs/left_out.ts";
import { exactPalette } from "../codecs/pixels.ts";
import { hasPartialAlpha, hasTransparency } from "../image.ts";
import { holdsPicture, keepsPictures } from "./icons.ts";
import type { Recipe } from "./options.ts";

/**
 * What writing the result over its own source would destroy although the recipe does not ask for it,
 * each as words that can follow "would lose". Metadata does not count, nor does saving a lossy file
 * once more. A source that cannot be read gives none: processing it fails with the cause.
 */
export async function unaskedLosses(
  source: Uint8Array,
  to: FormatName,
  recipe: Recipe,
): Promise<string[]> {
  try {
    const from = detectFormat(source);
    // With `sizes`, the icon's pictures are replaced on request.
    if (from === "ico" && to === "ico" && recipe.sizes) return [];
    const losses = await partsLeftOut(source);
    if (from === "svg" || from === to && !FORMATS[from].multiSize) return losses;
    return [...losses, ...await lostInWriting(source, from, to, recipe)];
  } catch (error) {
    if (error instanceof ImageError) return [];
    throw error;
  }
}

/** The formats differ when a file's name does not fit its content. */
async function lostInWriting(
  source: Uint8Array,
  from: FormatName,
  to: FormatName,
  recipe: Recipe,
): Promise<string[]> {
  const { effects = [], sizes, quality, lossless } = recipe;
  const variants = await decodeVariants(source);
  const { frames } = variants[0].image;
  const kept = keepsPictures(from, to, recipe);
  const dropped = variants.slice(1).filter(({ image }) =>
    !kept || !holdsPicture(to, image.frames[0])
  );
  const asks = (effect: string) => effects.some(({ name }) => name === effect);
  const sizesAsked = sizes !== undefined && to === "ico";
  return [
    dropped.length > 0 && !sizesAsked &&
    `its other sizes (${dropped.map(({ label }) => label).join(", ")})`,
    FORMATS[to].multiSize && !holdsPicture(to, frames[0]) && !sizesAsked && !asks("resize") &&
    `its size of ${frames[0].width}x${frames[0].height}`,
    !FORMATS[to].alpha && !asks("flatten") && frames.some(hasTransparency) && "its transparency",
    to === "gif" && !asks("flatten") && frames.some(hasPartialAlpha) && "its partial transparency",
    to === "gif" && frames.some((frame) => !exactPalette([frame])) && "its colours beyond 256",
    FORMATS[to].lossy && !FORMATS[from].lossy && quality === undefined &&
    !(to === "webp" && lossless) && `its exact pixels, as it is really a ${FORMATS[from].label}`,
  ].filter((loss) => loss !== false);
}
