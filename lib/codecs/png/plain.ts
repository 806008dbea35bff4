// A short way through `cleanPng` for the kind of file that nearly every icon is. For a small folder,
// loading and warming up the general code takes longer than the work.
import { viewOf } from "../../base/bytes.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Size } from "../../image.ts";
import { crc32 } from "./crc32.ts";
import { allowsDepth, hasKnownMethods, IGNORED, mayHoldPixels, paletteColors } from "./rules.ts";

/** The signature, and the length and name of the header chunk, as 32-bit words. */
const OPENING = [0x89504e47, 0x0d0a1a0a, 13, 0x49484452];
const SIGNATURE_BYTES = 8;
const HEADER = { start: 16, end: 29 };
const INDEXED = 3;

/**
 * What `cleanPng` makes of a sound, still PNG that is in sRGB and has no EXIF data. For any other
 * file it gives nothing, and never throws: `cleanPng` alone tells what is wrong.
 * It works in place, so `png` is spoilt either way.
 */
export function cleanPlainPng(png: Uint8Array): Size & { bytes: Uint8Array } | undefined {
  if (png.length < HEADER.end) return;
  const view = viewOf(png);
  for (let i = 0; i < OPENING.length; i++) if (view.getUint32(4 * i) !== OPENING[i]) return;
  const width = view.getUint32(HEADER.start);
  const height = view.getUint32(HEADER.start + 4);
  const depth = png[HEADER.start + 8];
  const colorType = png[HEADER.start + 9];
  const pixels = width * height;
  if (pixels === 0 || pixels > LIMITS.framePixels) return;
  if (!allowsDepth(colorType, depth) || !hasKnownMethods(png, HEADER.start)) return;

  let length = SIGNATURE_BYTES;
  let colors = 0;
  let dataBytes = 0;
  let isSrgb = false;
  for (let start = SIGNATURE_BYTES, end, type = ""; type !== "IEND"; start = end) {
    if (start + 12 > png.length) return;
    const size = view.getUint32(start);
    end = start + 12 + size;
    if (end > png.length) return;
    type = String.fromCharCode(png[start + 4], png[start + 5], png[start + 6], png[start + 7]);
    if (IGNORED.has(type)) continue;
    if (crc32(view, start + 4, end - 4) !== view.getInt32(end - 4)) return;

    if (type === "IDAT") {
      if (size === 0 || colorType === INDEXED && colors === 0) return;
      dataBytes += size;
    } else if (type === "PLTE") {
      if (colors > 0 || (colors = paletteColors(size)) === 0) return;
    } else if (type === "tRNS") {
      if (colorType !== INDEXED || colors === 0 || size > colors) return;
    } else if (type === "sRGB" || isSrgb && (type === "gAMA" || type === "cHRM")) {
      isSrgb = true;
      continue;
    } else if (type !== "IEND" && start !== SIGNATURE_BYTES) return;
    if (length < start) png.copyWithin(length, start, end);
    length += end - start;
  }
  if (!mayHoldPixels(dataBytes, pixels, depth)) return;
  return { width, height, bytes: png.subarray(0, length) };
}
