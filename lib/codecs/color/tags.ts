// The parts of an ICC profile. Whatever is faulty in one throws a RangeError.
import { hasText, tagAt, viewOf } from "../bytes.ts";

/** Maps 0 to 1 onto 0 to 1. */
export type Curve = (value: number) => number;

/** How many numbers each kind of parametric curve has. */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];

export const clamp: Curve = (value) => value > 0 ? Math.min(value, 1) : 0;

/** Each tag's content, by its name. */
export function readTags(profile: Uint8Array): Map<string, Uint8Array> {
  const view = viewOf(profile);
  const tags = new Map<string, Uint8Array>();
  for (let i = 0, at = 132; i < view.getUint32(128); i++, at += 12) {
    const start = view.getUint32(at + 4);
    const end = start + view.getUint32(at + 8);
    if (end > profile.length) throw new RangeError();
    tags.set(tagAt(profile, at), profile.subarray(start, end));
  }
  return tags;
}

/** Numbers with 16 bits before and after the point. */
export function readFixed(tag: Uint8Array, offset: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => viewOf(tag).getInt32(offset + 4 * i) / 65536);
}

/** Whole numbers of one or two bytes, as shares of the greatest. */
export function readShares(
  tag: Uint8Array,
  offset: number,
  count: number,
  bytes: number,
): Float32Array {
  if (offset + count * bytes > tag.length) throw new RangeError();
  return new Float32Array(count).map((_, i) => {
    const at = offset + i * bytes;
    return bytes === 1 ? tag[at] / 255 : (tag[at] << 8 | tag[at + 1]) / 65535;
  });
}

/** The curve through evenly spaced points. */
export function tableCurve(points: Float32Array): Curve {
  if (points.length < 2) throw new RangeError();
  return (value) => {
    const place = clamp(value) * (points.length - 1);
    const index = Math.min(Math.floor(place), points.length - 2);
    return points[index] + (points[index + 1] - points[index]) * (place - index);
  };
}

/** The curve at the start of `data`, and how many bytes it takes. */
export function readCurve(data: Uint8Array): { curve: Curve; length: number } {
  const view = viewOf(data);
  if (hasText(data, 0, "curv")) {
    const count = view.getUint32(8);
    const gamma = count === 1 ? view.getUint16(12) / 256 : 1;
    const curve: Curve = count > 1
      ? tableCurve(readShares(data, 12, count, 2))
      : (value) => clamp(value) ** gamma;
    return { curve, length: 12 + 2 * count };
  }
  const kind = view.getUint16(8);
  const count = PARAMETER_COUNTS[kind];
  if (!hasText(data, 0, "para") || !count) throw new RangeError();
  // The letters are those of ICC.1, 10.18.
  const [g, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = readFixed(data, 12, count);
  const power = (value: number) => Math.max(a * value + b, 0) ** g;
  const curve: Curve = kind < 3
    ? (value) => power(value) + c
    : (value) => value >= d ? power(value) + e : c * value + f;
  return { curve, length: 12 + 4 * count };
}
