import { constants, deflateSync, inflateRawSync, inflateSync } from "node:zlib";
import type { Size } from "../../image.ts";
import { damaged } from "../bytes.ts";
import type { Png } from "./chunks.ts";

const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** Left, top and the steps across and down, for each pass of an interlaced picture. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/**
 * Image data without the spare bytes that some writers leave after the last row. Browsers pass over
 * those, but our decoder does not. Xcode's data gets the wrapping that it lacks.
 */
export function trimData(data: Uint8Array, png: Png, { width, height }: Size): Uint8Array {
  let length = 0;
  for (const [x, y, across, down] of png.interlaced ? PASSES : [[0, 0, 1, 1]]) {
    const bits = Math.ceil((width - x) / across) * CHANNELS[png.colorType] * png.depth;
    if (bits > 0) length += (1 + Math.ceil(bits / 8)) * Math.ceil((height - y) / down);
  }
  try {
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 2 * length + 65_536 };
    const inflate = png.isApple ? inflateRawSync : inflateSync;
    return deflateSync(inflate(data, options).subarray(0, length), { level: 0 });
  } catch {
    throw damaged("PNG", "its image data does not unpack");
  }
}
