// Writing icon files in which each size has a picture of its own.
import { encodeIcns, encodeIco } from "../codecs/encode.ts";
import { type FormatName, FORMATS } from "../codecs/formats.ts";
import { icnsSides } from "../codecs/icns/encode.ts";
import { WRITTEN_TYPES } from "../codecs/icns/types.ts";
import { icoSides } from "../codecs/ico/encode.ts";
import { findEffect } from "../effects/effects.ts";
import { inSquare, longerSide } from "../effects/square.ts";
import type { Bitmap, Size } from "../image.ts";
import { LARGEST_ICON, type Recipe } from "./options.ts";

interface IconFormat {
  /** The sides to write for a picture of this size, rising. */
  sides(size: Size, asked?: readonly number[]): number[];
  encode(pictures: readonly Bitmap[]): Promise<Uint8Array>;
}

/** How to write a format's pictures one by one, if it is an icon format. */
export function iconFormat(format: FormatName): IconFormat | undefined {
  if (format === "ico") return { sides: icoSides, encode: encodeIco };
  return format === "icns" ? { sides: icnsSides, encode: encodeIcns } : undefined;
}

/**
 * Whether each of an icon's pictures is changed by itself, rather than all being made from the
 * largest. Small pictures are often drawn by hand, and better than shrunk ones.
 */
export function keepsPictures(from: FormatName, to: FormatName, recipe: Recipe): boolean {
  const { effects = [], sizes } = recipe;
  return FORMATS[from].multiSize && FORMATS[to].multiSize && !(sizes && to === "ico") &&
    !effects.some(({ name }) => findEffect(name).changesSize);
}

/** Whether an icon format can hold a picture at its own size. */
export function holdsPicture(format: FormatName, picture: Bitmap): boolean {
  return format === "icns"
    ? picture.width === picture.height && WRITTEN_TYPES.has(picture.width)
    : longerSide(picture) <= LARGEST_ICON;
}

/**
 * Writes the pictures that the format can hold. Coming from another kind of icon, it also gets those
 * of its usual sizes that are missing.
 *
 * @param pictures The largest first.
 */
export function encodePictures(
  pictures: readonly Bitmap[],
  from: FormatName,
  to: FormatName,
): Promise<Uint8Array> {
  const { sides, encode } = iconFormat(to)!;
  const held = pictures.filter((picture) => holdsPicture(to, picture));
  const isSameKind = (from === "icns") === (to === "icns") && held[0] === pictures[0];
  const usual = isSameKind ? [] : sides(pictures[0]);
  const missing = usual.filter((side) => held.every((each) => longerSide(each) !== side));
  return encode([...held, ...missing.map((side) => inSquare(pictures, side))]);
}
