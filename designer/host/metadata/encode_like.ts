// A saved file keeps what its earlier version had besides pixels.
import { viewOf } from "../../../lib/base/bytes.ts";
import { ImageError } from "../../../lib/base/errors.ts";
import { type Bytes, concat } from "../../../lib/codecs/bytes.ts";
import type { EncodeOptions } from "../../../lib/codecs/codecs.ts";
import { decodeVariants } from "../../../lib/decode.ts";
import { detectFormat } from "../../../lib/codecs/detect.ts";
import { encodeImage } from "../../../lib/codecs/encode.ts";
import type { FormatName } from "../../../lib/codecs/formats.ts";
import { readGif } from "../../../lib/codecs/gif/blocks.ts";
import { type Project, projectToImage, srgbPicture } from "../../editor/project.ts";
import { sizesOf } from "../../editor/sizes.ts";
import { icnsLike, icoLike } from "./icons.ts";
import { copyJpegSegments, copyWebpChunks } from "./photo.ts";
import { copyPngText, pngInPalette } from "./png.ts";
import { copyTiffFields } from "./tiff.ts";

/** The first byte of a GIF's extension, and the second of two kinds. */
const [EXTENSION, COMMENT, APPLICATION] = [0x21, 0xfe, 0xff];

type MetadataCopier = (fresh: Bytes, earlier: Uint8Array) => Bytes;

const METADATA_COPIERS: Partial<Record<FormatName, MetadataCopier>> = {
  png: copyPngText,
  jpg: copyJpegSegments,
  webp: copyWebpChunks,
  gif: copyGifComments,
  bmp: copyBmpResolution,
  tiff: copyTiffFields,
};

/** Encodes a project as an image file. `earlier` counts only if it is whole and of that format. */
export async function encodeLike(
  project: Project,
  format: FormatName,
  options: EncodeOptions,
  earlier?: Uint8Array,
): Promise<Bytes> {
  if (earlier && !await isWhole(earlier, format)) earlier = undefined;
  if (project.otherSizes && (format === "ico" || format === "icns")) {
    const pictures = sizesOf(project).map(srgbPicture);
    return await (format === "ico" ? icoLike : icnsLike)(pictures, earlier);
  }
  const image = projectToImage(project);
  if (!earlier) return await encodeImage(image, format, options);
  const fresh = format === "png" && pngInPalette(image, earlier) ||
    await encodeImage(image, format, options);
  return METADATA_COPIERS[format]?.(fresh, earlier) ?? fresh;
}

async function isWhole(bytes: Uint8Array, format: FormatName): Promise<boolean> {
  try {
    return detectFormat(bytes) === format && Boolean(await decodeVariants(bytes));
  } catch (error) {
    if (error instanceof ImageError) return false;
    throw error;
  }
}

/** Comments go before the first frame, where readers look for them. */
function copyGifComments(fresh: Bytes, earlier: Uint8Array): Bytes {
  const { spans, end } = readGif(earlier);
  // What lies between the spans of the picture is extensions, each a chain of sub-blocks.
  const comments = spans.flatMap((span, index) => {
    const found: Uint8Array[] = [];
    for (
      let at = span.end;
      at < (spans[index + 1]?.start ?? end) && earlier[at] === EXTENSION;
      at++
    ) {
      const start = at;
      for (at += 2; earlier[at];) at += earlier[at] + 1;
      if (earlier[start + 1] === COMMENT) found.push(earlier.subarray(start, at + 1));
    }
    return found;
  });

  const { start } = readGif(fresh).spans.slice(1).find(({ start }) =>
    fresh[start] !== EXTENSION || fresh[start + 1] !== APPLICATION
  )!;
  return concat([fresh.subarray(0, start), ...comments, fresh.subarray(start)]);
}

function copyBmpResolution(fresh: Bytes, earlier: Uint8Array): Bytes {
  // The header of OS/2 is shorter, and has none.
  if (viewOf(earlier).getUint32(14, true) >= 40) fresh.set(earlier.subarray(38, 46), 38);
  return fresh;
}
