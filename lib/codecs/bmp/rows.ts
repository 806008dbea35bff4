import { type Bitmap, createBitmap } from "../../image.ts";
import { cutShort } from "../bytes.ts";
import { packedSample } from "../pixels.ts";
import { type Header, rowBytes } from "./header.ts";

const BLACK = 0xff000000;

/** The colour of an index. Windows shows black for one past the palette. */
export const colorOf = ({ palette }: Header, index: number): number => palette[index] ?? BLACK;

/** Reads uncompressed rows. `hasAlpha` is whether they had an alpha channel that was in use. */
export function readRows(
  data: Uint8Array,
  header: Header,
  stride = rowBytes(header.width, header.depth),
): { bitmap: Bitmap; hasAlpha: boolean } {
  const { width, height, depth, topDown } = header;
  // Some writers leave the last row's filling out.
  if (data.length < stride * (height - 1) + width * depth / 8) throw cutShort("BMP");
  const bitmap = createBitmap(width, height);
  const pixels = new Uint32Array(bitmap.data.buffer);
  const masks = Int32Array.from(header.masks);
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const scales = Float64Array.from(masks, (mask, c) => mask ? 255 / (mask >>> shifts[c]) : 0);
  let alphas = 0;
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * stride);
    const start = width * (topDown ? y : height - 1 - y);
    for (let x = 0, at = 0; x < width; x++) {
      if (depth <= 8) {
        pixels[start + x] = colorOf(header, packedSample(row, x, depth));
        continue;
      }
      let stored = 0;
      for (let bit = 0; bit < depth; bit += 8) stored |= row[at++] << bit;
      let pixel = 0;
      for (let c = 0; c < 4; c++) {
        pixel |= ((stored & masks[c]) >>> shifts[c]) * scales[c] + 0.5 << 8 * c;
      }
      pixels[start + x] = pixel;
      alphas |= pixel >>> 24;
    }
  }
  // The fourth byte is most often mere filling, and then it is 0 throughout.
  if (depth > 8 && alphas === 0) { for (let i = 0; i < pixels.length; i++) pixels[i] |= BLACK; }
  return { bitmap, hasAlpha: alphas !== 0 };
}

/** Rows from the bottom up, as blue, green, red and, with 32 bits, alpha. */
export function writeRows({ width, height, data }: Bitmap, depth: 24 | 32): Uint8Array {
  const stride = rowBytes(width, depth);
  const rows = new Uint8Array(stride * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, at = stride * (height - 1 - y); x < width; x++, i += 4) {
      for (let c = 2; c >= 0; c--) rows[at++] = data[i + c];
      if (depth === 32) rows[at++] = data[i + 3];
    }
  }
  return rows;
}
