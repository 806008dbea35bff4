// PNGs without filters, which a module reads in plain Python with no loop over their pixels.
import { bigEndian, concat, latin1, viewOf } from "../codecs/bytes.ts";
import { SIGNATURE, writeChunk } from "../codecs/png/chunks.ts";
import { crc32 } from "../codecs/png/crc32.ts";
import type { Bitmap, Size } from "../image.ts";
import { deflateSilhouette } from "./silhouette_deflate.ts";

const GREY_AND_ALPHA = 4;
/** Room for the checksum of the rows, and the last chunk. */
const END = concat([[0, 0, 0, 0], writeChunk("IEND")]);
/** All that comes before the rows, by size and colour type. Icons have only a few. */
const starts = new Map<string, Uint8Array>();
const MAX_STARTS = 100;

/** Kept from one picture to the next, as taking it anew is slow. */
let memory = new Uint8Array(0);

/** A PNG of 8 bits a channel around its packed rows. */
export function pngAround(packed: Uint8Array, size: Size, colorType: number): Uint8Array {
  const key = `${size.width} ${size.height} ${colorType}`;
  if (!starts.has(key)) {
    if (starts.size > MAX_STARTS) starts.clear();
    const header = writeChunk("IHDR", bigEndian("44113", size.width, size.height, 8, colorType, 0));
    starts.set(key, concat([latin1(SIGNATURE), header, latin1("\0\0\0\0IDAT")]));
  }
  const start = starts.get(key)!;
  const png = concat([start, packed, END]);
  const [view, end] = [viewOf(png), start.length + packed.length];
  view.setUint32(start.length - 8, packed.length);
  view.setInt32(end, crc32(view, start.length - 4, end));
  return png;
}

/** Black with the bitmap's alpha. */
export function silhouettePng(bitmap: Bitmap): Uint8Array {
  const { width, height, data } = bitmap;
  const stride = 1 + 2 * width;
  if (memory.length < stride * height) memory = new Uint8Array(stride * height);
  const rows = memory.subarray(0, stride * height).fill(0);
  for (let y = 0, from = 3; y < height; y++) {
    for (let at = y * stride + 2; at < (y + 1) * stride; at += 2, from += 4) rows[at] = data[from];
  }
  return pngAround(deflateSilhouette(rows, stride), bitmap, GREY_AND_ALPHA);
}
