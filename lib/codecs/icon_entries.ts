// What ICO, CUR and ICNS share: several pictures of one thing, of which one of each size is taken.
import { checkImageSize } from "../base/limits.ts";
import { type Image, sameSize, type Size } from "../image.ts";
import type { Variant } from "./codecs.ts";
import { readPng } from "./png/chunks.ts";

/** One picture of an icon, not yet decoded. */
export interface IconEntry extends Size {
  /** Bits a pixel. */
  depth: number;
  decode(): Image | Promise<Image>;
}

/** The picture with the most colours of each size, largest first; of equals, the first. */
export function bestOfEachSize(entries: readonly IconEntry[]): IconEntry[] {
  return entries
    .toSorted((a, b) =>
      b.width * b.height - a.width * a.height || b.width - a.width || b.depth - a.depth
    )
    .filter((each, i, sorted) => i === 0 || !sameSize(each, sorted[i - 1]));
}

/** Decodes {@link bestOfEachSize}. All but the largest are labelled with their size. */
export async function decodeSizes(all: readonly IconEntry[]): Promise<Variant[]> {
  const entries = bestOfEachSize(all);
  const pixels = entries.reduce((sum, { width, height }) => sum + width * height, 0);
  checkImageSize(Math.floor(pixels / entries.length), 1, entries.length);
  const variants = [];
  for (const [i, { width, height, decode }] of entries.entries()) {
    variants.push({ label: i === 0 ? "" : `${width}x${height}`, image: await decode() });
  }
  return variants;
}

export function pngEntry(data: Uint8Array): IconEntry {
  const { width, height, depth } = readPng(data);
  const decode = async () => (await import("./png/decode.ts")).decode(data);
  return { width, height, depth: depth === 16 ? 64 : 32, decode };
}
