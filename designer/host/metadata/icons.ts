// Icon files in which a size that was not touched keeps the very bytes that it had.
import { viewOf } from "../../../lib/base/bytes.ts";
import type { Size } from "../../../lib/base/size.ts";
import {
  bigEndian,
  type Bytes,
  concat,
  latin1,
  littleEndian,
  tagAt,
} from "../../../lib/codecs/bytes.ts";
import { toSrgb } from "../../../lib/codecs/color/convert.ts";
import { encodeIcns, encodeIco, encodeImage } from "../../../lib/codecs/encode.ts";
import { readIcns } from "../../../lib/codecs/icns/decode.ts";
import { icnsSides } from "../../../lib/codecs/icns/encode.ts";
import { PICTURE_TYPES, WRITTEN_TYPES } from "../../../lib/codecs/icns/types.ts";
import { readEntries } from "../../../lib/codecs/ico/decode.ts";
import { bestOfEachSize, type IconEntry } from "../../../lib/codecs/icon_entries.ts";
import { writePng } from "../../../lib/codecs/png/encode.ts";
import { directLayout } from "../../../lib/codecs/png/layout.ts";
import { inSquare } from "../../../lib/effects/square.ts";
import { type Bitmap, sameSize, stillImage } from "../../../lib/image.ts";
import { iconHolds, LARGEST_ICO } from "../../protocol/file_kinds.ts";

/** Those of the pictures that the entries show already. */
async function untouched(pictures: readonly Bitmap[], entries: IconEntry[]): Promise<Bitmap[]> {
  const found: Bitmap[] = [];
  for (const entry of bestOfEachSize(entries)) {
    const picture = pictures.find((each) => sameSize(each, entry));
    if (!picture) continue;
    const { data } = toSrgb(await entry.decode()).frames[0];
    if (data.every((value, at) => value === picture.data[at])) found.push(picture);
  }
  return found;
}

/** An ICO's pictures as they are stored, each with its directory entry less the place and length. */
function storedPictures(ico: Uint8Array) {
  const view = viewOf(ico);
  return readEntries(ico).map(({ width, height }, index) => {
    const at = 6 + 16 * index;
    const [length, start] = [view.getUint32(at + 8, true), view.getUint32(at + 12, true)];
    return {
      width,
      height,
      head: ico.subarray(at, at + 8),
      data: ico.subarray(start, start + length),
    };
  });
}

async function storePicture(picture: Bitmap): Promise<ReturnType<typeof storedPictures>[number]> {
  if (iconHolds("ico", picture)) return storedPictures(await encodeIco([picture]))[0];
  const data = writePng(stillImage(picture), directLayout({ grey: false, alpha: true }));
  return { ...picture, head: Uint8Array.from(littleEndian("422", 0, 1, 32)), data };
}

/** An untouched size also keeps its versions in fewer colours, which a changed one would outdate. */
export async function icoLike(all: readonly Bitmap[], earlier?: Uint8Array): Promise<Bytes> {
  const old = earlier ? storedPictures(earlier) : [];
  // Some files have a PNG that is larger than the format provides for.
  const held = all.filter((picture) =>
    iconHolds("ico", picture) || old.some((each) => sameSize(each, picture))
  );
  const pictures = held.length > 0 ? held : [inSquare(all, LARGEST_ICO)];
  if (!earlier) return await encodeIco(pictures);
  const same = await untouched(pictures, readEntries(earlier));
  const changed = pictures.filter((picture) => !same.includes(picture));
  const place = (size: Size) =>
    (old.findIndex((each) => sameSize(each, size)) + 1) || old.length + 1;
  const stored = [
    ...old.filter((each) => same.some((picture) => sameSize(picture, each))),
    ...await Promise.all(changed.map(storePicture)),
  ].sort((a, b) => place(a) - place(b));
  let end = 6 + 16 * stored.length;
  const directory = stored.flatMap((
    { head, data: { length } },
  ) => [head, littleEndian("44", length, (end += length) - length)]);
  return concat([
    littleEndian("222", 0, 1, stored.length),
    ...directory,
    ...stored.map(({ data }) => data),
  ]);
}

/** The elements of an ICNS, heads included, with the side of the picture that each is part of. */
function elementsOf(icns: Uint8Array): { side?: number; type: string; bytes: Uint8Array }[] {
  const view = viewOf(icns);
  const elements = [];
  for (let at = 8; at + 8 <= view.getUint32(4);) {
    const type = tagAt(icns, at);
    const side = [...PICTURE_TYPES].find(([name, { mask }]) => name === type || mask === type)?.[1]
      .side;
    elements.push({ side, type, bytes: icns.subarray(at, at += view.getUint32(at + 4)) });
  }
  return elements;
}

/** What we cannot read, such as an icon for dark mode, stays too. */
export async function icnsLike(all: readonly Bitmap[], earlier?: Uint8Array): Promise<Bytes> {
  const held = all.filter((picture) => iconHolds("icns", picture));
  const pictures = held.length > 0
    ? held
    : icnsSides(all.at(-1)!).map((side) => inSquare(all, side));
  const entries = earlier ? readIcns(earlier).entries : [];
  const same = await untouched(pictures, entries);
  const outdated = [...entries, ...pictures].map(({ width }) => width)
    .filter((side) => !same.some(({ width }) => width === side));
  // A table of contents would be wrong now, and is optional.
  const parts = (earlier ? elementsOf(earlier) : [])
    .filter(({ side = 0, type }) => type !== "TOC " && !outdated.includes(side))
    .map(({ bytes }) => bytes);
  for (const picture of pictures.filter((each) => !same.includes(each))) {
    if (WRITTEN_TYPES.has(picture.width)) {
      parts.push((await encodeIcns([picture])).subarray(8));
    } else {
      const [type] = [...PICTURE_TYPES].find(([, { side }]) => side === picture.width)!;
      parts.push(withHead(type, await encodeImage(stillImage(picture), "png")));
    }
  }
  return withHead("icns", concat(parts));
}

function withHead(type: string, data: Uint8Array): Bytes {
  return concat([latin1(type), bigEndian("4", 8 + data.length), data]);
}
