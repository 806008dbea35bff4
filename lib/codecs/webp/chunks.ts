import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import {
  type Bytes,
  concat,
  cutShort,
  damaged,
  hasText,
  latin1,
  littleEndian,
  tagAt,
  viewOf,
} from "../bytes.ts";
import type { Rectangle } from "../compose.ts";
import { exifOrientation } from "../exif.ts";
import { profileToKeep } from "../icc.ts";

export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** One compressed picture. */
export interface Picture extends Size {
  /** A VP8L chunk, or a VP8 chunk with perhaps an ALPH chunk before it. */
  chunks: Chunk[];
  lossy: boolean;
  alpha: boolean;
}

export interface WebpFrame extends Picture, Rectangle {
  delay: number;
  blend: boolean;
  clear: boolean;
}

export interface Webp extends Size {
  chunks: Chunk[];
  frames: WebpFrame[];
  plays: number;
  orientation: number;
  /** Only if it is worth keeping. */
  profile?: Uint8Array;
}

/** Bits of the first byte of a VP8X chunk. */
export const FEATURE = { animation: 2, xmp: 4, exif: 8, alpha: 16, profile: 32 } as const;

const uint24 = (data: Uint8Array, at: number) => data[at] | data[at + 1] << 8 | data[at + 2] << 16;

/** Splits a WebP into frames and checks the limits, without unpacking any pixels. */
export function readWebp(bytes: Uint8Array): Webp {
  const end = bytes.length < 20 ? Infinity : 8 + viewOf(bytes).getUint32(4, true);
  if (end > bytes.length) throw cutShort("WebP");
  const chunks = readChunks(bytes.subarray(12, end));
  const find = (type: string) => chunks.find((each) => each.type === type)?.data;
  const header = find("VP8X");
  const frames = header && header[0] & FEATURE.animation
    ? chunks.filter(({ type }) => type === "ANMF").map(readFrame)
    : [{ ...readPicture(chunks), x: 0, y: 0, delay: 0, blend: false, clear: false }];
  if (frames.length === 0) throw damaged("WebP", "it has no image data");
  const { width, height } = header
    ? { width: uint24(header, 4) + 1, height: uint24(header, 7) + 1 }
    : frames[0];
  checkImageSize(width, height, frames.length, Infinity);
  if (frames.some((each) => each.x + each.width > width || each.y + each.height > height)) {
    throw damaged("WebP", "a frame lies outside the picture");
  }
  const [exif, animation] = [find("EXIF"), find("ANIM")];
  return {
    width,
    height,
    chunks,
    frames,
    plays: animation ? animation[4] | animation[5] << 8 : 0,
    orientation: exif ? exifOrientation(exif) : 1,
    profile: profileToKeep(find("ICCP"), "RGB "),
  };
}

function readChunks(bytes: Uint8Array): Chunk[] {
  const chunks = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at + 4, true);
    if (at + 8 + length > bytes.length) throw cutShort("WebP");
    chunks.push({ type: tagAt(bytes, at), data: bytes.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length & 1);
  }
  return chunks;
}

function readFrame({ data }: Chunk): WebpFrame {
  return {
    ...readPicture(readChunks(data.subarray(16))),
    x: 2 * uint24(data, 0),
    y: 2 * uint24(data, 3),
    delay: uint24(data, 12),
    blend: !(data[15] & 2),
    clear: (data[15] & 1) !== 0,
  };
}

function readPicture(all: Chunk[]): Picture {
  const main = all.find(({ type }) => type === "VP8 " || type === "VP8L");
  if (main?.type === "VP8L" && main.data.length > 5 && main.data[0] === 0x2f) {
    const bits = viewOf(main.data).getUint32(1, true);
    const [width, height] = [(bits & 0x3fff) + 1, (bits >> 14 & 0x3fff) + 1];
    return { width, height, chunks: [main], lossy: false, alpha: (bits >> 28 & 1) === 1 };
  }
  if (main?.type === "VP8 " && hasText(main.data, 3, "\x9d\x01\x2a")) {
    const [width, height] = [6, 8].map((at) => uint24(main.data, at) & 0x3fff);
    const mask = all.find(({ type }) => type === "ALPH");
    const chunks = mask ? [mask, main] : [main];
    if (width && height) return { width, height, chunks, lossy: true, alpha: mask !== undefined };
  }
  throw damaged("WebP", "it has no image data");
}

/** The VP8X chunk, which a file needs for any of the {@link FEATURE}s. */
export function headerChunk({ width, height }: Size, features: number): Chunk {
  return { type: "VP8X", data: concat([littleEndian("433", features, width - 1, height - 1)]) };
}

export function joinChunks(chunks: readonly Chunk[]): Bytes {
  return concat(chunks.flatMap(({ type, data }) => [
    latin1(type),
    littleEndian("4", data.length),
    data,
    data.length & 1 ? [0] : [],
  ]));
}

export function writeWebp(chunks: readonly Chunk[]): Bytes {
  return joinChunks([{ type: "RIFF", data: concat([latin1("WEBP"), joinChunks(chunks)]) }]);
}
