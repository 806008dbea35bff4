import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { cutShort, damaged, hasText, unsupported, viewOf } from "../bytes.ts";
import { profileToKeep } from "../icc.ts";

export type Compression = "none" | "rle" | "huffman" | "jpeg" | "png";

/** What the header of a Windows or OS/2 bitmap says. BMP files and icons both hold these. */
export interface Header extends Size {
  topDown: boolean;
  /** Bits a pixel. */
  depth: number;
  compression: Compression;
  /** Which bits of a pixel are red, green, blue and alpha. */
  masks: number[];
  /** Opaque pixels, with red in the low byte. */
  palette: Uint32Array;
  /** Where the palette ends. */
  end: number;
  profile?: Uint8Array;
}

const WINDOWS_SIZES = [40, 52, 56, 108, 124];

/**
 * @param dib The bytes from the header on.
 * @param dataStart Where the pixels start, if the file says so. An icon does not.
 */
export function readHeader(dib: Uint8Array, dataStart?: number): Header {
  if (dib.length < 12) throw cutShort("BMP");
  const size = viewOf(dib).getUint32(0, true);
  const isOs2 = size >= 16 && size <= 64 && !WINDOWS_SIZES.includes(size);
  if (
    size !== 12 && !WINDOWS_SIZES.includes(size) &&
    (!isOs2 || size % 4 && size !== 42 && size !== 46)
  ) {
    throw damaged("BMP", `there is no header of ${size} bytes`);
  }
  let end = size;
  const field = (at: number) => {
    if (end > dib.length) throw cutShort("BMP");
    return at + 4 <= end ? viewOf(dib).getInt32(at, true) : 0;
  };
  const [width, rows, depth] = size === 12
    ? [field(4) & 0xffff, field(4) >>> 16, field(8) >>> 16]
    : [field(4), field(8), field(12) >>> 16];
  // An icon's height counts its mask too.
  const height = Math.abs(rows) >>> (dataStart === undefined ? 1 : 0);
  if (width <= 0 || height === 0) throw damaged("BMP", `its size is ${width}x${height}`);
  checkImageSize(width, height);

  const method = field(16);
  const compression = compressionOf(method, depth);
  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0xff << 24];
  if (compression === "none" && (method === 3 || method === 6)) {
    end = Math.max(end, method === 3 ? 52 : 56);
    masks = [40, 44, 48, 52].map(field);
  } else if (depth === 24) masks[3] = 0;

  const entry = size === 12 ? 3 : 4;
  const fitting = Math.floor(((dataStart ?? dib.length) - end) / entry);
  const count = Math.max(Math.min(field(32) || (depth <= 8 ? 1 << depth : 0), fitting), 0);
  const palette = Uint32Array.from({ length: Math.min(count, 256) }, (_, i) => {
    const [blue, green, red] = dib.subarray(end + entry * i);
    return red | green << 8 | blue << 16 | 0xff << 24;
  });
  const profile = size === 124 && hasText(dib, 56, "DEBM")
    ? profileToKeep(dib.slice(field(112), field(112) + field(116)), "RGB ")
    : undefined;
  end += entry * count;
  return { width, height, topDown: rows < 0, depth, compression, masks, palette, end, profile };
}

/** OS/2 and Windows give 3 and 4 different meanings, which the depth tells apart. */
function compressionOf(method: number, depth: number): Compression {
  if (method === 3 && depth === 1) return "huffman";
  if (method === 1 && depth === 8 || method === 2 && depth === 4 || method === 4 && depth === 24) {
    return "rle";
  }
  if (method === 4 || method === 5) return method === 4 ? "jpeg" : "png";
  if (depth === 64) throw unsupported("a BMP with 64 bits a pixel");
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth)) {
    throw damaged("BMP", `it claims ${depth} bits a pixel`);
  }
  if (method === 0 || (method === 3 || method === 6) && depth >= 16) return "none";
  throw unsupported(`a BMP with compression ${method} and ${depth} bits a pixel`);
}

/** Rows are filled up to a multiple of 4 bytes. */
export function rowBytes(width: number, depth: number): number {
  return 4 * Math.ceil(width * depth / 32);
}
