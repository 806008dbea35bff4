import { concat, keepSpans, latin1, littleEndian } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { readGif, TRAILER } from "./blocks.ts";
import { groupFrames } from "./frames.ts";

/** An image of one transparent pixel. Tk refuses a GIF that has no image, where others show none. */
const BLANK = latin1("!\xf9\x04\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\x80\0\0\0\0\0\0\x02\x02D\x01\0");

export function cleanGif(file: Uint8Array): Cleaned {
  const gif = readGif(file);
  const { width, height, images, spans, end } = gif;
  let bytes = end < file.length && images.length > 0
    ? keepSpans(file, [...spans, { start: end, end: end + 1 }])
    : concat([keepSpans(file, spans), images.length > 0 ? [] : BLANK, [TRAILER]]);
  const size = littleEndian("22", width, height);
  if (size.some((byte, i) => byte !== bytes[6 + i])) {
    bytes = concat([bytes.subarray(0, 6), size, bytes.subarray(10)]);
  }
  const [first] = images;
  const alpha = !first || first.x > 0 || first.y > 0 || first.width < width ||
    first.height < height || images.some((each) => each.transparent >= 0 || each.disposal === 2);
  const frames = Math.max(groupFrames(gif).length, 1);
  return { bytes, width, height, frames, alpha, lossy: false, orientation: 1 };
}
