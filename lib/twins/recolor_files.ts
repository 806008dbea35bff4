// Recolours the files of one image for a dark background, each in its own format.
import { ImageError } from "../base/errors.ts";
import { detectFormat } from "../codecs/detect.ts";
import { encodeFrames, encodeIcns, encodeIco } from "../codecs/encode.ts";
import { FORMATS } from "../codecs/formats.ts";
import { frameAt, mapFrames } from "../codecs/lazy_image.ts";
import { openImage, openVariants } from "../decode.ts";
import type { Bitmap } from "../image.ts";
import { edgesKept, JUDGED_SIZE } from "../ink/legibility.ts";
import { type Recolorer, recolorerFor } from "../ink/recolor.ts";
import { recolorSvg } from "../svg/recolor.ts";
import { renderSvg } from "../svg/render.ts";

/** The twins of an image's files in their order, or why it gets none. */
export type Recolored = { twins: Uint8Array[]; isBetter: boolean } | { problem: string };

/** Takes the files of several images. */
export async function recolorAll(images: readonly (readonly Uint8Array[])[]): Promise<Recolored[]> {
  const outcomes: Recolored[] = [];
  for (const files of images) outcomes.push(await recolorFiles(files));
  return outcomes;
}

/** The first file decides how all are recoloured, or the sizes of one image would differ. */
async function recolorFiles(files: readonly Uint8Array[]): Promise<Recolored> {
  try {
    const drawn = await sampleOf(files[0]);
    const recolor = recolorerFor("dark", drawn);
    const twins: Uint8Array[] = [];
    for (const file of files) twins.push(await recolorFile(file, recolor));
    const kept = edgesKept(drawn, await sampleOf(twins[0]), "dark");
    return { twins, isBetter: kept > edgesKept(drawn, drawn, "dark") };
  } catch (error) {
    if (error instanceof ImageError) return { problem: error.message };
    throw error;
  }
}

/** The picture by which a file is judged and shown. */
export async function sampleOf(file: Uint8Array, svgSize = JUDGED_SIZE): Promise<Bitmap> {
  return detectFormat(file) === "svg"
    ? await renderSvg(file, svgSize)
    : await frameAt(await openImage(file), 0);
}

async function recolorFile(file: Uint8Array, recolor: Recolorer): Promise<Uint8Array> {
  const format = detectFormat(file);
  if (format === "svg") return recolorSvg(file, recolor);
  const { label, writable, multiSize } = FORMATS[format];
  if (!writable) throw new ImageError(`${label} cannot be written; convert the file to PNG`);
  if (multiSize) {
    const pictures = (await openVariants(file)).map(({ image }) => frameAt(image, 0));
    const encode = format === "icns" ? encodeIcns : encodeIco;
    return await encode((await Promise.all(pictures)).map(recolor));
  }
  const image = mapFrames(await openImage(file), (frame) => ({ ...frame, ...recolor(frame) }));
  return await encodeFrames(image, format, { quality: 100 });
}
