import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { stillImage } from "../../lib/image.ts";
import { paint, RED, WHITE } from "../effects/bitmaps.ts";

export const encode = (bitmap, format = "png", options) =>
  encodeImage(stillImage(bitmap), format, options);

export const decode = (dir, name) => decodeImage(dir.read(name));

/** Three frames of 4x2 with uneven delays, in which a red column moves to the right. */
export function animation(format = "gif") {
  const frames = [30, 250, 100].map((delay, i) => ({
    ...paint(4, 2, (x) => x === i ? RED : WHITE),
    delay,
  }));
  return encodeImage({ width: 4, height: 2, plays: 2, frames }, format);
}
