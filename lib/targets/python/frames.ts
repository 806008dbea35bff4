import { viewOf } from "../../base/bytes.ts";
import { tagAt } from "../../codecs/bytes.ts";
import type { ImageRow } from "../target.ts";

const [ACTL, IDAT] = [0x6163544c, 0x49444154];

/** Whether Python has to put this file's frames together, where else a toolkit reads it as it is. */
export function needsFrameCode({ format, bytes }: ImageRow): boolean {
  return format === "png" ? isAnimatedPng(bytes) : format === "gif" && !isStillGif(bytes);
}

/** Pillow puts the frames of such a file together. */
export function isAnimatedWebp({ format, bytes }: ImageRow): boolean {
  return format === "webp" && tagAt(bytes, 12) === "VP8X" && (bytes[20] & 2) !== 0;
}

function isAnimatedPng(bytes: Uint8Array): boolean {
  const word = (at: number): number =>
    bytes[at] * 0x1000000 + (bytes[at + 1] << 16 | bytes[at + 2] << 8 | bytes[at + 3]);
  for (let at = 33; at < bytes.length && word(at + 4) !== IDAT; at += word(at) + 12) {
    if (word(at + 4) === ACTL) return true;
  }
  return false;
}

/** Whether a GIF is one picture that fills its screen, with the usual delay or none. */
function isStillGif(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  const paletteSize = (flags: number): number => flags & 0x80 ? 6 << (flags & 7) : 0;
  let at = 13 + paletteSize(bytes[10]);
  const skipBlocks = (): void => {
    while (bytes[at]) at += bytes[at] + 1;
    at++;
  };
  while (bytes[at] === 0x21) {
    if (bytes[at + 1] === 0xf9 && ![0, 10].includes(view.getUint16(at + 4, true))) return false;
    at += 2;
    skipBlocks();
  }
  if (bytes[at] !== 0x2c) return false;
  if (view.getUint32(at + 1) !== 0 || view.getUint32(at + 5) !== view.getUint32(6)) return false;
  at += 11 + paletteSize(bytes[at + 9]);
  skipBlocks();
  return bytes[at] === 0x3b;
}
