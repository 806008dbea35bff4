import { inSquare } from "../../effects/square.ts";
import { OptionError } from "../../base/errors.ts";
import { type Bitmap, type Image, type Size, stillImage } from "../../image.ts";
import { writeHeader } from "../bmp/encode.ts";
import { rowBytes } from "../bmp/header.ts";
import { writeRows } from "../bmp/rows.ts";
import { type Bytes, concat, littleEndian } from "../bytes.ts";
import type { EncodeOptions } from "../codecs.ts";
import { checkBitmap, checkSides } from "../options.ts";
import { writePng } from "../png/encode.ts";
import { directLayout } from "../png/layout.ts";

const MAX_SIDE = 256;
const USUAL_SIDES = [16, 24, 32, 48, 64, 128, MAX_SIDE];
/** Up to here a picture is an uncompressed bitmap, which every reader knows and which is still small. */
const MAX_BITMAP_SIDE = 64;

export function encode({ frames: [bitmap] }: Image, { sizes }: EncodeOptions): Bytes {
  return writeIco(icoSides(bitmap, sizes).map((side) => inSquare([bitmap], side)));
}

/** The sides that were asked for, or else the usual ones up to a picture's own, rising. */
export function icoSides({ width, height }: Size, sizes?: readonly number[]): number[] {
  const own = Math.min(Math.max(width, height), MAX_SIDE);
  const sides = new Set(sizes ?? [...USUAL_SIDES.filter((side) => side < own), own]);
  for (const side of sides) {
    if (!Number.isInteger(side) || side < 1 || side > MAX_SIDE) {
      throw new OptionError(`an icon's size is a whole number from 1 to ${MAX_SIDE}, not ${side}`);
    }
  }
  return [...sides].sort((a, b) => a - b);
}

export function writeIco(bitmaps: readonly Bitmap[]): Bytes {
  if (bitmaps.length < 1 || bitmaps.length > 255) {
    throw new OptionError(`an ICO holds from 1 to 255 pictures, not ${bitmaps.length}`);
  }
  const pictures = bitmaps.map((bitmap) => {
    checkBitmap(bitmap);
    checkSides(bitmap, MAX_SIDE, "ICO");
    if (bitmap.width <= MAX_BITMAP_SIDE) return withMask(bitmap);
    // Windows takes a PNG in an icon only as RGBA.
    return writePng(stillImage(bitmap), directLayout({ grey: false, alpha: true }));
  });
  let end = 6 + 16 * bitmaps.length;
  const directory = bitmaps.map(({ width, height }, i) => {
    const { length } = pictures[i];
    end += length;
    return littleEndian("1122244", width, height, 0, 1, 32, length, end - length);
  });
  return concat([littleEndian("222", 0, 1, bitmaps.length), ...directory, ...pictures]);
}

function withMask(bitmap: Bitmap): Bytes {
  const { width, height, data } = bitmap;
  const stride = rowBytes(width, 1);
  const mask = new Uint8Array(stride * height);
  for (let y = 0, i = 3; y < height; y++) {
    for (let x = 0; x < width; x++, i += 4) {
      if (data[i] === 0) mask[(height - 1 - y) * stride + (x >> 3)] |= 0x80 >> (x & 7);
    }
  }
  const header = writeHeader({ width, height: 2 * height }, 32, data.length + mask.length);
  return concat([header, writeRows(bitmap, 32), mask]);
}
