import { bigEndian, type Bytes, concat, latin1 } from "../bytes.ts";
import { D50, type Matrix, transpose } from "./spaces.ts";
import type { Curve } from "./tags.ts";

/**
 * An ICC profile for RGB whose channels share one curve.
 *
 * @param matrix From the channels' light to XYZ.
 * @param data Tags of our own, by their names.
 */
export function writeProfile(
  curve: Curve,
  matrix: Matrix,
  data: Record<string, Uint8Array>,
): Bytes {
  const typed = (type: string, ...parts: ArrayLike<number>[]) =>
    concat([latin1(`${type}\0\0\0\0`), ...parts]);
  const fixed = (xyz: readonly number[]) =>
    bigEndian("444", ...xyz.map((each) => Math.round(each * 65536)));
  const points = Array.from(
    { length: 256 },
    (_, i) => bigEndian("2", Math.round(65535 * curve(i / 255))),
  );
  const tags: [string, Bytes][] = [
    ["wtpt", typed("XYZ ", fixed(D50))],
    ...["r", "g", "b"].flatMap((channel, i): [string, Bytes][] => [
      [`${channel}XYZ`, typed("XYZ ", fixed(transpose(matrix).slice(3 * i, 3 * i + 3)))],
      [`${channel}TRC`, typed("curv", bigEndian("4", points.length), ...points)],
    ]),
    ...Object.entries(data).map((
      [name, bytes],
    ): [string, Bytes] => [name, typed("data", bigEndian("4", 1), bytes)]),
  ];

  let end = 132 + 12 * tags.length;
  const padded = tags.map(([, tag]) => concat([tag, new Uint8Array(-tag.length & 3)]));
  const table = tags.map(([name, { length }], i) => {
    end += padded[i].length;
    return concat([latin1(name), bigEndian("44", end - padded[i].length, length)]);
  });
  const header = new Uint8Array(128);
  header.set(concat([bigEndian("444", end, 0, 0x02100000), latin1("mntrRGB XYZ ")]));
  header.set(latin1("acsp"), 36);
  header.set(fixed(D50), 68);
  return concat([header, bigEndian("4", tags.length), ...table, ...padded]);
}

/** The content of one of the `data` tags of {@link writeProfile}. */
export function dataOf(tag: Uint8Array): Uint8Array {
  return tag.subarray(12);
}
