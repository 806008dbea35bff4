// Windows icons and cursors, which differ in a number of their header.
import { type Image, stillImage } from "../../image.ts";
import { readHeader, rowBytes } from "../bmp/header.ts";
import { readRows } from "../bmp/rows.ts";
import { cutShort, damaged, hasText, unsupported, viewOf } from "../bytes.ts";
import type { Variant } from "../codecs.ts";
import { bestOfEachSize, decodeSizes, type IconEntry, pngEntry } from "../icon_entries.ts";
import { packedSample } from "../pixels.ts";
import { SIGNATURE } from "../png/chunks.ts";

export function decode(bytes: Uint8Array): Image | Promise<Image> {
  return bestOfEachSize(readEntries(bytes))[0].decode();
}

export function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  return decodeSizes(readEntries(bytes));
}

/** All the pictures in the file. */
export function readEntries(bytes: Uint8Array): IconEntry[] {
  const label = bytes[2] === 2 ? "CUR" : "ICO";
  const count = bytes[4];
  if (bytes.length < 6 || bytes.length < 6 + 16 * count) throw cutShort(label);
  if (count === 0) throw damaged(label, "it holds no pictures");
  const view = viewOf(bytes);
  // The directory is often wrong about sizes and depths, so each picture speaks for itself.
  return Array.from({ length: count }, (_, i) => {
    const [length, start] = [14, 18].map((at) => view.getUint32(at + 16 * i, true));
    if (start + length > bytes.length) throw cutShort(label);
    const data = bytes.subarray(start);
    return hasText(data, 0, SIGNATURE)
      ? pngEntry(data)
      : bitmapEntry(data, length, label === "CUR");
  });
}

function bitmapEntry(data: Uint8Array, length: number, isCursor: boolean): IconEntry {
  const header = readHeader(data);
  const { width, height, depth, end, topDown } = header;
  if (header.compression !== "none") throw unsupported("an icon with compressed bitmaps");
  const decode = () => {
    const { bitmap, hasAlpha } = readRows(data.subarray(end), header);
    // Without an alpha channel, a mask of one bit a pixel says what is transparent.
    const maskStart = end + height * rowBytes(width, depth);
    const stride = rowBytes(width, 1);
    if (!hasAlpha && maskStart !== length && maskStart + height * stride <= data.length) {
      for (let y = 0; y < height; y++) {
        const row = data.subarray(maskStart + stride * (topDown ? y : height - 1 - y));
        for (let x = 0; x < width; x++) {
          if (!packedSample(row, x, 1)) continue;
          const at = 4 * (y * width + x);
          // Masked white inverts the screen, and is all there is of a text cursor. It becomes black.
          if (isCursor && depth === 1 && bitmap.data[at] === 255) bitmap.data.fill(0, at, at + 3);
          else bitmap.data[at + 3] = 0;
        }
      }
    }
    return stillImage(bitmap);
  };
  return { width, height, depth, decode };
}
