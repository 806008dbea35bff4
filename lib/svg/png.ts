// PNGs without filters, which a module reads in pure Python with no loop over their pixels.
import { bigEndian, concat, latin1, viewOf } from "../codecs/bytes.ts";
import { SIGNATURE, writeChunk } from "../codecs/png/chunks.ts";
import { crc32 } from "../codecs/png/crc32.ts";
import type { Size } from "../image.ts";
import { deflateSilhouette } from "./silhouette/deflate.ts";
import type { Mask } from "./silhouette/mask.ts";

const [GREY_AND_ALPHA, RGBA] = [4, 6];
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

/** A mask as grey and alpha, or else as RGBA. Its invisible pixels have its colour too. */
export function maskPng(mask: Mask): Uint8Array {
  const { width, height, alpha, color } = mask;
  const isGrey = color[0] === color[1] && color[1] === color[2];
  const step = isGrey ? 2 : 4;
  const stride = 1 + step * width;
  if (memory.length < stride * height) memory = new Uint8Array(stride * height);
  const rows = memory.subarray(0, stride * height);
  // One clear row, and then twice as many each time.
  rows[0] = 0;
  for (let i = 0; i < stride - 1; i++) rows[1 + i] = i % step === step - 1 ? 0 : color[i % step];
  for (let done = stride; done < rows.length; done *= 2) rows.copyWithin(done, 0, done);
  for (let y = 0, from = 0; y < height; y++) {
    for (let at = y * stride + step, end = at + stride - 1; at < end; at += step) {
      rows[at] = alpha[from++];
    }
  }
  const packed = deflateSilhouette(rows, stride, color[0], step);
  return pngAround(packed, mask, isGrey ? GREY_AND_ALPHA : RGBA);
}
