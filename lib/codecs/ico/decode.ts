import { type Image, type Size, stillImage } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { readHeader, rowBytes } from "../bmp/header.ts";
import { readRows } from "../bmp/rows.ts";
import { cutShort, damaged, hasText, unsupported, viewOf } from "../bytes.ts";
import type { Variant } from "../codecs.ts";
import { packedSample } from "../pixels.ts";
import { readPng, SIGNATURE } from "../png/chunks.ts";

interface Entry extends Size {
  depth: number;
  decode(): Image | Promise<Image>;
}

export function decode(bytes: Uint8Array): Image | Promise<Image> {
  return readEntries(bytes)[0].decode();
}

export async function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  const entries = readEntries(bytes);
  const pixels = entries.reduce((sum, { width, height }) => sum + width * height, 0);
  checkImageSize(Math.floor(pixels / entries.length), 1, entries.length);
  const variants = [];
  for (const [i, { width, height, decode }] of entries.entries()) {
    variants.push({ label: i === 0 ? "" : `${width}x${height}`, image: await decode() });
  }
  return variants;
}

/** The picture with the most colours of each size, largest first. */
function readEntries(bytes: Uint8Array): Entry[] {
  const count = bytes[4];
  if (bytes.length < 6 || bytes.length < 6 + 16 * count) throw cutShort("ICO");
  if (count === 0) throw damaged("ICO", "it holds no pictures");
  const view = viewOf(bytes);
  // The directory is often wrong about sizes and depths, so each picture speaks for itself.
  const entries = Array.from({ length: count }, (_, i) => {
    const [length, start] = [14, 18].map((at) => view.getUint32(at + 16 * i, true));
    if (start + length > bytes.length) throw cutShort("ICO");
    const data = bytes.subarray(start);
    return hasText(data, 0, SIGNATURE) ? pngEntry(data) : bitmapEntry(data, length);
  }).sort((a, b) =>
    b.width * b.height - a.width * a.height || b.width - a.width || b.depth - a.depth
  );
  return entries.filter((each, i) =>
    each.width !== entries[i - 1]?.width || each.height !== entries[i - 1].height
  );
}

function pngEntry(data: Uint8Array): Entry {
  const { width, height } = readPng(data);
  const decode = async () => (await import("../png/decode.ts")).decode(data);
  return { width, height, depth: 32, decode };
}

function bitmapEntry(data: Uint8Array, length: number): Entry {
  const header = readHeader(data);
  const { width, height, depth, end, topDown } = header;
  if (header.compression !== "none") throw unsupported("an ICO with compressed bitmaps");
  const decode = () => {
    const { bitmap, hasAlpha } = readRows(data.subarray(end), header);
    // Without an alpha channel, a mask of one bit a pixel says what is transparent.
    const maskStart = end + height * rowBytes(width, depth);
    const stride = rowBytes(width, 1);
    if (!hasAlpha && maskStart !== length && maskStart + height * stride <= data.length) {
      for (let y = 0; y < height; y++) {
        const row = data.subarray(maskStart + stride * (topDown ? y : height - 1 - y));
        for (let x = 0; x < width; x++) {
          if (packedSample(row, x, 1)) bitmap.data[4 * (y * width + x) + 3] = 0;
        }
      }
    }
    return stillImage(bitmap);
  };
  return { width, height, depth, decode };
}
