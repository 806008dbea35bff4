import { hasTransparency, type Image, type Size } from "../../image.ts";
import { type Bytes, concat, latin1, littleEndian } from "../bytes.ts";
import { writeRows } from "./rows.ts";

/** 96 dots an inch. */
const DOTS_A_METRE = 3780;
const PERCEPTUAL = 4;

export function encode(image: Image): Bytes {
  const { frames: [bitmap], profile } = image;
  const depth = hasTransparency(bitmap) ? 32 : 24;
  const rows = writeRows(bitmap, depth);
  // Only the long header of version 5 can declare alpha or a profile; the short one suits old readers.
  const more = depth === 32 || profile
    ? concat([
      littleEndian("4444", 0xff0000, 0xff00, 0xff, depth === 32 ? 0xff << 24 : 0),
      latin1(profile ? "DEBM" : "BGRs"),
      new Uint8Array(48),
      littleEndian("4444", PERCEPTUAL, profile ? 124 + rows.length : 0, profile?.length ?? 0, 0),
    ])
    : [];
  const dataStart = 54 + more.length;
  return concat([
    latin1("BM"),
    littleEndian("444", dataStart + rows.length + (profile?.length ?? 0), 0, dataStart),
    writeHeader(image, depth, rows.length, more),
    rows,
    profile ?? [],
  ]);
}

/** @param more The fields of a later version, which start with the masks. */
export function writeHeader(
  { width, height }: Size,
  depth: number,
  dataBytes: number,
  more: ArrayLike<number> = [],
): Bytes {
  const method = more.length > 0 && depth === 32 ? 3 : 0;
  return concat([
    littleEndian("4442244", 40 + more.length, width, height, 1, depth, method, dataBytes),
    littleEndian("4444", DOTS_A_METRE, DOTS_A_METRE, 0, 0),
    more,
  ]);
}
