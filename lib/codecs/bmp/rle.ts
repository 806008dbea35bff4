import { type Bitmap, createBitmap } from "../../image.ts";
import { cutShort } from "../bytes.ts";
import { packedSample } from "../pixels.ts";
import type { Header } from "./header.ts";
import { colorOf } from "./rows.ts";

const [END_OF_ROW, END, JUMP] = [0, 1, 2];

/** Reads run-length coded rows of 4, 8 or 24 bits. Pixels that they jump over stay transparent. */
export function readRle(data: Uint8Array, header: Header): Bitmap {
  const { width, height, depth, topDown } = header;
  const bitmap = createBitmap(width, height);
  const pixels = new Uint32Array(bitmap.data.buffer);
  let [x, y, at] = [0, 0, 0];
  const take = (length: number) => {
    if (at + length > data.length) throw cutShort("BMP");
    return data.subarray(at, at += length);
  };
  /** Draws `count` pixels, going round the first `period` of `source`. */
  const draw = (source: Uint8Array, period: number, count: number) => {
    const start = width * (topDown ? y : height - 1 - y);
    for (let i = 0; i < count && x < width; i++, x++) {
      const n = i % period;
      pixels[start + x] = depth === 24
        ? source[3 * n + 2] | source[3 * n + 1] << 8 | source[3 * n] << 16 | 0xff << 24
        : colorOf(header, packedSample(source, n, depth));
    }
  };
  while (y < height - 1 || y === height - 1 && x < width) {
    const [count] = take(1);
    if (count > 0) {
      draw(take(depth === 24 ? 3 : 1), depth === 4 ? 2 : 1, count);
      continue;
    }
    const [code] = take(1);
    if (code === END) break;
    if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === JUMP) [x, y] = [x + take(1)[0], y + take(1)[0]];
    else draw(take(2 * Math.ceil(code * depth / 16)), code, code);
  }
  return bitmap;
}
