import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { concat, cutShort, damaged, hasText, type Span } from "../bytes.ts";
import type { Rectangle } from "../compose.ts";
import { profileToKeep } from "../icc.ts";

/** One image block, with what its control extension says. */
export interface GifImage extends Rectangle {
  /** Red, green and blue of each colour. */
  palette: Uint8Array;
  interlaced: boolean;
  codeSize: number;
  /** Where its sub-blocks start. */
  dataStart: number;
  /** In hundredths of a second; undefined without a control extension. */
  delay?: number;
  disposal: number;
  /** The palette index that is not drawn, or -1. */
  transparent: number;
}

export interface Gif extends Size {
  images: GifImage[];
  /** Undefined without a looping extension. */
  plays?: number;
  profile?: Uint8Array;
  /** The parts of the file that bear on the picture, without the trailer. */
  spans: Span[];
  /** Where the trailer is, or should be. */
  end: number;
}

export const TRAILER = 0x3b;
const EXTENSION = 0x21;
const IMAGE = 0x2c;
const NO_CONTROL = { disposal: 0, transparent: -1 };

/** Walks through a GIF's blocks and checks the limits, without unpacking any pixels. */
export function readGif(bytes: Uint8Array): Gif {
  if (bytes.length < 14) throw cutShort("GIF");
  const word = (at: number) => bytes[at] | bytes[at + 1] << 8;
  const paletteAt = (at: number, flags: number) =>
    bytes.subarray(at, flags & 0x80 ? at + (6 << (flags & 7)) : at);
  const globalPalette = paletteAt(13, bytes[10]);
  let at = 13 + globalPalette.length;
  const spans = [{ start: 0, end: at }];
  const gif: Gif = { width: word(6), height: word(8), images: [], spans, end: 0 };
  let control: Pick<GifImage, "delay" | "disposal" | "transparent"> = NO_CONTROL;

  while (at < bytes.length && bytes[at] !== TRAILER) {
    const start = at;
    if (bytes[at] === EXTENSION) {
      const label = bytes[at + 1];
      at = skipSubBlocks(bytes, at + 2);
      if (label === 0xf9 && bytes[start + 2] >= 4) {
        const flags = bytes[start + 3];
        const transparent = flags & 1 ? bytes[start + 6] : -1;
        control = { delay: word(start + 4), disposal: flags >> 2 & 7, transparent };
        spans.push({ start, end: at });
      } else if (label === 0xff && readApplication(bytes, start + 2, gif)) {
        spans.push({ start, end: at });
      }
    } else if (bytes[at] === IMAGE) {
      if (at + 11 > bytes.length) throw cutShort("GIF");
      const [x, y, width, height] = [1, 3, 5, 7].map((offset) => word(start + offset));
      // Some writers follow an empty image with no data at all.
      if (width * height === 0 && bytes[at + 10] === TRAILER) at += 10;
      else {
        const flags = bytes[at + 9];
        const local = paletteAt(at + 10, flags);
        const dataStart = at + 11 + local.length;
        at = skipSubBlocks(bytes, dataStart);
        const palette = local.length ? local : globalPalette;
        const codeSize = bytes[dataStart - 1];
        if (palette.length === 0) throw damaged("GIF", "it has no palette");
        if (codeSize < 1 || codeSize > 11) throw damaged("GIF", "its code size is not valid");
        checkImageSize(width, height, 1);
        const interlaced = (flags & 0x40) !== 0;
        gif.images.push({
          x,
          y,
          width,
          height,
          palette,
          interlaced,
          codeSize,
          dataStart,
          ...control,
        });
        spans.push({ start, end: at });
      }
      control = NO_CONTROL;
    } else if (bytes[at] === 0) at++; // Old writers leave a stray terminator.
    else throw damaged("GIF", `there is an unknown block at byte ${at}`);
  }
  // Browsers do not miss the trailer, as long as the file ends with a whole image.
  if (at >= bytes.length && (gif.images.length === 0 || control !== NO_CONTROL)) {
    throw cutShort("GIF");
  }
  // Careless writers state too small a screen, which browsers widen to the first picture.
  const [first] = gif.images;
  if (first?.x === 0 && first.y === 0) {
    gif.width = Math.max(gif.width, first.width);
    gif.height = Math.max(gif.height, first.height);
  }
  if (gif.width * gif.height === 0) throw damaged("GIF", `its size is ${gif.width}x${gif.height}`);
  checkImageSize(gif.width, gif.height, Math.max(gif.images.length, 1), Infinity);
  gif.end = at;
  return gif;
}

/** Takes in an application extension, and tells whether it matters. */
function readApplication(bytes: Uint8Array, at: number, gif: Gif): boolean {
  if (
    hasText(bytes, at, "\x0bNETSCAPE2.0\x03\x01") || hasText(bytes, at, "\x0bANIMEXTS1.0\x03\x01")
  ) {
    const repeats = bytes[at + 14] | bytes[at + 15] << 8;
    gif.plays = repeats && repeats + 1;
    return true;
  }
  if (!hasText(bytes, at, "\x0bICCRGBG1012")) return false;
  gif.profile = profileToKeep(joinSubBlocks(bytes, at + 12), "RGB ");
  return gif.profile !== undefined;
}

function skipSubBlocks(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== 0) at += bytes[at] + 1;
  if (at >= bytes.length) throw cutShort("GIF");
  return at + 1;
}

export function joinSubBlocks(bytes: Uint8Array, at: number): Uint8Array {
  const parts = [];
  for (; bytes[at]; at += bytes[at] + 1) parts.push(bytes.subarray(at + 1, at + 1 + bytes[at]));
  return concat(parts);
}
