import { ImageError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import type { Bytes } from "./bytes.ts";
import { describesColor } from "./jpeg/clean.ts";
import { coarsen } from "./jpeg/coarsen.ts";
import { openJpeg } from "./jpeg/open.ts";
import { estimateQuality, stepsForQuality } from "./jpeg/quality.ts";
import { readBands, readBlocks } from "./jpeg/read_blocks.ts";
import type { Jpeg } from "./jpeg/segments.ts";
import { canTurnBlocks, turnBlocks } from "./jpeg/turn.ts";
import { writeBlocks } from "./jpeg/write_blocks.ts";
import { checkQuality } from "./options.ts";

/** The most blocks that a unit of a scan may have when it holds all channels. */
const MAX_UNIT_BLOCKS = 10;

/**
 * Rewrites a JPEG upright, at no more than `quality`, and with no metadata but a colour profile
 * other than sRGB.
 *
 * It works on the stored frequencies, which is faster than going through pixels and loses less: a
 * photo that only needs turning loses nothing, if its sides are whole blocks, as a camera's are.
 */
export async function recompressJpeg(file: Uint8Array, quality: number): Promise<Bytes> {
  checkQuality(quality);
  checkFileSize(file.length);
  const { bytes, jpeg } = await openJpeg(file);
  const unitBlocks = jpeg.components.reduce((sum, { across, down }) => sum + across * down, 0);
  if (unitBlocks <= MAX_UNIT_BLOCKS && canTurnBlocks(jpeg)) {
    try {
      return throughBlocks(bytes, jpeg, quality);
    } catch (error) {
      // libjpeg reads more, such as a webcam's frames without Huffman tables, and has the last word.
      if (!(error instanceof ImageError)) throw error;
    }
  }
  const { decode } = await import("./jpeg/decode.ts");
  const { encode } = await import("./jpeg/encode.ts");
  const fullColor = unitBlocks === jpeg.components.length;
  return encode(await decode(bytes), { quality, fullColor });
}

function throughBlocks(bytes: Uint8Array, jpeg: Jpeg, quality: number): Bytes {
  let bands = jpeg.orientation === 1
    ? readBands(bytes, jpeg)
    : [turnBlocks(readBlocks(bytes, jpeg), jpeg.orientation)];
  if (estimateQuality(jpeg.components) > quality) {
    const least = jpeg.components.map((_, i) =>
      stepsForQuality(quality, (i === 1 || i === 2) && hasChroma(jpeg) ? "chroma" : "luma")
    );
    bands = coarsen(bands, least);
  }
  const headers = jpeg.segments.filter((segment) => describesColor(segment, jpeg));
  return writeBlocks(bands, headers.map(({ start, end }) => bytes.subarray(start, end)));
}

/** Whether the second and third channel are colour differences, rather than plain RGB or inks. */
function hasChroma({ components, transform }: Jpeg): boolean {
  if (transform !== undefined) return transform !== 0;
  return components.length === 3 && components[0].id !== "R".charCodeAt(0);
}
