import { createBitmap, type Image, stillImage } from "../../image.ts";
import { cutShort, damaged, hasText, tagAt, unsupported, viewOf } from "../bytes.ts";
import type { Variant } from "../codecs.ts";
import { bestOfEachSize, decodeSizes, type IconEntry, pngEntry } from "../icon_entries.ts";
import { packedSample } from "../pixels.ts";
import { SIGNATURE } from "../png/chunks.ts";
import { unpackRuns } from "./runs.ts";
import { PICTURE_TYPES } from "./types.ts";

/** The elements that hold a black and white picture and then a mask of one bit a pixel, by side. */
const BIT_MASKS: Record<number, string> = { 16: "ics#", 32: "ICN#", 48: "ich#" };

export interface Icns {
  entries: IconEntry[];
  /** The sides that it has only in JPEG 2000, which we do not read, rising. */
  unreadSides: number[];
  /** Whether it holds further icons, such as one for dark mode. */
  hasOtherIcons: boolean;
}

export function decode(bytes: Uint8Array): Image | Promise<Image> {
  return bestOfEachSize(readIcns(bytes).entries)[0].decode();
}

export function decodeVariants(bytes: Uint8Array): Promise<Variant[]> {
  return decodeSizes(readIcns(bytes).entries);
}

/** Finds the pictures, without decoding them. */
export function readIcns(bytes: Uint8Array): Icns {
  const elements = readElements(bytes);
  const entries: IconEntry[] = [];
  const unread = new Set<number>();
  for (const [type, { side, mask = "" }] of PICTURE_TYPES) {
    const data = elements.get(type);
    if (!data) continue;
    if (hasText(data, 0, SIGNATURE)) entries.push(pngEntry(data));
    else if (hasText(data, 4, "jP  ") || hasText(data, 0, "\xff\x4f\xff\x51")) unread.add(side);
    else {
      // Four zeros come before the data of this one type.
      const channels = type === "it32" ? data.subarray(4) : data;
      const decode = () => decodeChannels(channels, side, alphaOf(elements, mask, side));
      entries.push({ width: side, height: side, depth: 32, decode });
    }
  }
  if (entries.length === 0) {
    if (unread.size > 0) throw unsupported("an ICNS with all its pictures in JPEG 2000");
    if (Object.values(BIT_MASKS).some((type) => elements.has(type))) {
      throw unsupported("an ICNS with only the 256 colours of classic Mac OS");
    }
    throw damaged("ICNS", "it holds no pictures");
  }
  return {
    entries,
    unreadSides: [...unread].filter((side) => entries.every(({ width }) => width !== side)),
    hasOtherIcons: ["\xfd\xd9\x2f\xa8", "slct", "sbtp"].some((type) => elements.has(type)),
  };
}

function readElements(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = viewOf(bytes);
  const end = bytes.length < 8 ? Infinity : view.getUint32(4);
  if (end > bytes.length) throw cutShort("ICNS");
  const elements = new Map<string, Uint8Array>();
  for (let at = 8, length; at + 8 <= end; at += length) {
    length = view.getUint32(at + 4);
    if (length < 8) throw damaged("ICNS", `the element at byte ${at} has no valid length`);
    if (at + length > bytes.length) throw cutShort("ICNS");
    elements.set(tagAt(bytes, at), bytes.subarray(at + 8, at + length));
  }
  return elements;
}

function alphaOf(elements: Map<string, Uint8Array>, mask: string, side: number): Uint8Array {
  const count = side * side;
  const [bytes, bits] = [elements.get(mask), elements.get(BIT_MASKS[side])];
  if (bytes && bytes.length < count) throw damaged("ICNS", "a mask is too short");
  return bytes ??
    new Uint8Array(count).map((_, i) => !bits || packedSample(bits, count + i, 1) ? 255 : 0);
}

/** A picture that is stored as plain or run-length coded channels. Only ARGB has its own alpha. */
function decodeChannels(data: Uint8Array, side: number, alpha: Uint8Array): Image {
  const count = side * side;
  const bitmap = createBitmap(side, side);
  let sample: (pixel: number, channel: number) => number;
  if (hasText(data, 0, "ARGB")) {
    const planes = unpackRuns(data.subarray(4), 4 * count);
    alpha = planes;
    sample = (pixel, channel) => planes[(channel + 1) * count + pixel];
  } else if (data.length === 4 * count) {
    sample = (pixel, channel) => data[4 * pixel + 1 + channel];
  } else {
    const planes = unpackRuns(data, 3 * count);
    sample = (pixel, channel) => planes[channel * count + pixel];
  }
  for (let i = 0; i < count; i++) {
    for (let channel = 0; channel < 3; channel++) bitmap.data[4 * i + channel] = sample(i, channel);
    bitmap.data[4 * i + 3] = alpha[i];
  }
  return stillImage(bitmap);
}
