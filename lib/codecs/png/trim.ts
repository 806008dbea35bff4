import { constants, deflateSync, inflateRawSync, inflateSync } from "node:zlib";
import type { Size } from "../../image.ts";
import { damaged } from "../bytes.ts";
import type { Png } from "./chunks.ts";
import { CHANNELS, passesOf } from "./rows.ts";

/**
 * Image data without the spare bytes that some writers leave after the last row. Browsers pass over
 * those, but our decoder does not. Xcode's data gets the wrapping that it lacks.
 */
export function trimData(data: Uint8Array, png: Png, { width, height }: Size): Uint8Array {
  let length = 0;
  for (const { columns, rows } of passesOf({ width, height }, png.interlaced)) {
    length += (1 + Math.ceil(columns * CHANNELS[png.colorType] * png.depth / 8)) * rows;
  }
  try {
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 2 * length + 65_536 };
    const inflate = png.isApple ? inflateRawSync : inflateSync;
    return deflateSync(inflate(data, options).subarray(0, length), { level: 0 });
  } catch {
    throw damaged("PNG", "its image data cannot be decompressed");
  }
}
