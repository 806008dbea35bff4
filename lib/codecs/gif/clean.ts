import { concat, keepSpans } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { readGif, TRAILER } from "./blocks.ts";
import { groupFrames } from "./frames.ts";

export function cleanGif(file: Uint8Array): Cleaned {
  const gif = readGif(file);
  const { width, height, images, spans, end } = gif;
  const bytes = end < file.length
    ? keepSpans(file, [...spans, { start: end, end: end + 1 }])
    : concat([keepSpans(file, spans), [TRAILER]]);
  const [first] = images;
  const alpha = !first || first.x > 0 || first.y > 0 || first.width < width ||
    first.height < height || images.some((each) => each.transparent >= 0 || each.disposal === 2);
  const frames = Math.max(groupFrames(gif).length, 1);
  return { bytes, width, height, frames, alpha, lossy: false, orientation: 1 };
}
