import { ImageError } from "../../base/errors.ts";
import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import {
  bigEndian,
  type Bytes,
  concat,
  cutShort,
  damaged,
  hasText,
  latin1,
  type Span,
  tagAt,
  unsupported,
  viewOf,
} from "../bytes.ts";
import { crc32 } from "./crc32.ts";

export const SIGNATURE = "\x89PNG\r\n\x1a\n";

/** A chunk, from its length field to the end of its checksum. */
export interface Chunk extends Span {
  type: string;
}

export interface Png extends Size {
  depth: number;
  colorType: number;
  interlaced: boolean;
  /** Whether it is Xcode's variant: premultiplied BGRA, deflated without zlib's wrapping. */
  isApple: boolean;
  /** 1 unless it is an APNG. */
  frames: number;
  /** All chunks from IHDR to IEND, but for text, times and the like. */
  chunks: Chunk[];
  /** The types of those that were dropped for a wrong checksum. */
  dropped: string[];
  /** Whether it has no IEND, so that only its pixels tell whether it is whole. */
  lacksEnd: boolean;
}

const CRITICAL = new Set(["IHDR", "PLTE", "IDAT", "IEND", "CgBI"]);

/** Nothing reads these chunks, so a wrong checksum in one harms no picture. */
const IGNORED = new Set(["tEXt", "zTXt", "iTXt", "tIME", "pHYs", "bKGD", "sBIT"]);

/** Without one of these, the picture would be another. */
const NEEDED = new Set(["IHDR", "PLTE", "IDAT", "CgBI", "tRNS", "acTL", "fcTL", "fdAT"]);

/** What is lost with a chunk that a picture can do without, where that can be seen. */
const LOSSES: Record<string, string> = {
  iCCP: "colour profile",
  cICP: "colour space",
  cHRM: "colour space",
  gAMA: "gamma",
  eXIf: "orientation",
};

/** The bit depths that each colour type allows. */
const DEPTHS: Record<number, number[] | undefined> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};

/** Deflate shrinks nothing more than this many times. */
const BEST_RATIO = 1032;

export function chunkData(bytes: Uint8Array, { start, end }: Chunk): Uint8Array {
  return bytes.subarray(start + 8, end - 4);
}

/** Splits a PNG into chunks, and checks their checksums, their order and the limits. */
export function readPng(bytes: Uint8Array): Png {
  if (!hasText(bytes, 0, SIGNATURE)) throw damaged("PNG", "its signature is wrong");
  const view = viewOf(bytes);
  const { chunks, dropped } = readChunks(bytes, view);
  const lacksEnd = chunks.at(-1)?.type !== "IEND";
  if (lacksEnd && !chunks.some(({ type }) => type === "IDAT")) throw cutShort("PNG");
  const isApple = chunks[0].type === "CgBI";
  if (isApple) chunks.shift();
  const at = chunks[0].start + 8;
  if (chunks[0].type !== "IHDR" || chunks[0].end !== at + 17) {
    throw damaged("PNG", "it has no header");
  }
  const width = view.getUint32(at);
  const height = view.getUint32(at + 4);
  const depth = bytes[at + 8];
  const colorType = bytes[at + 9];
  if (width === 0 || height === 0) throw damaged("PNG", `its size is ${width}x${height}`);
  if (!DEPTHS[colorType]?.includes(depth)) {
    throw damaged("PNG", `there is no colour type ${colorType} with ${depth} bits`);
  }
  // The methods of compression, filtering and interlacing.
  if (bytes[at + 10] !== 0 || bytes[at + 11] !== 0 || bytes[at + 12] > 1) {
    throw damaged("PNG", "its header is not valid");
  }

  let hasPalette = false;
  let dataBytes = 0;
  let declared = 0;
  let frames = 0;
  for (const { type, start, end } of chunks) {
    const length = end - start - 12;
    if (type === "IDAT") {
      if (colorType === 3 && !hasPalette) throw damaged("PNG", "its palette is missing");
      dataBytes += length;
    } else if (type === "PLTE") hasPalette = length > 0 && length <= 768 && length % 3 === 0;
    else if (type === "acTL" && !dataBytes && length === 8) declared = view.getUint32(start + 8);
    else if (type === "fcTL") frames++;
  }
  if (!dataBytes) throw damaged("PNG", "it has no image data");
  checkImageSize(width, height, Math.max(declared, 1), Infinity);
  if (dataBytes * BEST_RATIO * 8 < width * height * depth) throw cutShort("PNG");
  if (declared && declared !== frames) {
    if (lacksEnd) throw cutShort("PNG");
    throw damaged("PNG", `it announces ${declared} frames but holds ${frames}`);
  }
  // Most readers pass over a transparent colour that does not suit the colour type; Tk gives up.
  const suits = ({ type, start, end }: Chunk) =>
    type !== "tRNS" || colorType === 3 || colorType < 4 && end - start === 14 + 2 * colorType;
  return {
    width,
    height,
    depth,
    colorType,
    interlaced: bytes[at + 12] === 1,
    isApple,
    frames: Math.max(declared, 1),
    chunks: chunks.filter(suits),
    dropped,
    lacksEnd,
  };
}

/** The warnings for a PNG's dropped chunks. */
export function droppedParts({ dropped }: Pick<Png, "dropped">): string[] {
  return dropped.filter((type) => Object.hasOwn(LOSSES, type))
    .map((type) => `its ${LOSSES[type]} is left out: the ${type} chunk has a bad checksum`);
}

function readChunks(bytes: Uint8Array, view: DataView): Pick<Png, "chunks" | "dropped"> {
  const chunks: Chunk[] = [];
  const dropped: string[] = [];
  for (let start = 8, type = ""; type !== "IEND" && start + 8 <= bytes.length;) {
    const end = start + 12 + view.getUint32(start);
    type = tagAt(bytes, start + 4);
    if (end > bytes.length && NEEDED.has(type)) throw cutShort("PNG");
    // What follows the pixels in place of an end may be anything.
    if (end > bytes.length || end === start + 12 && type === "\0\0\0\0") break;
    if (!IGNORED.has(type)) {
      const isOptional = (bytes[start + 4] & 32) !== 0;
      if (crc32(view, start + 4, end - 4) !== view.getInt32(end - 4)) {
        if (NEEDED.has(type) || !isOptional && type !== "IEND") {
          throw new ImageError(`bad checksum in the PNG's ${printable(type)} chunk`);
        }
        dropped.push(type);
      } else if (isOptional || CRITICAL.has(type)) chunks.push({ type, start, end });
      else throw unsupported(`a PNG with a ${printable(type)} chunk`);
    }
    start = end;
  }
  return { chunks, dropped };
}

const printable = (type: string) => type.replace(/[^a-z]/gi, "?");

export function writeChunk(type: string, ...parts: ArrayLike<number>[]): Bytes {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const chunk = concat([bigEndian("4", length), latin1(type), ...parts, [0, 0, 0, 0]]);
  const view = viewOf(chunk);
  view.setInt32(8 + length, crc32(view, 4, 8 + length));
  return chunk;
}
