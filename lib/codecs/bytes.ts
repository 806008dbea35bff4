import { ImageError } from "../base/errors.ts";

/** Bytes that we made, and which so lie in an ordinary buffer. */
export type Bytes = Uint8Array<ArrayBuffer>;

export { viewOf } from "../base/bytes.ts";

/** Whether the bytes at `offset` spell `text`, one byte a character. */
export function hasText(bytes: Uint8Array, offset: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[offset + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** The four-letter code at `offset`. */
export function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
}

/** Text as one byte a character. */
export function latin1(text: string): Bytes {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function concat(parts: readonly ArrayLike<number>[]): Bytes {
  let length = 0;
  for (const part of parts) length += part.length;
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The shortest of several encodings; of equals, the first. */
export function smallest<T extends Uint8Array>(choices: readonly T[]): T {
  return choices.reduce((best, each) => each.length < best.length ? each : best);
}

/** The bytes of numbers, low byte first. `sizes` has a digit for each: "24" is 2 bytes, then 4. */
export function littleEndian(sizes: string, ...values: number[]): number[] {
  return values.flatMap((value, i) =>
    Array.from({ length: Number(sizes[i]) }, (_, byte) => (value >> 8 * byte) & 255)
  );
}

/** Like {@link littleEndian}, but high byte first. */
export function bigEndian(sizes: string, ...values: number[]): number[] {
  return values.flatMap((value, i) => littleEndian(sizes[i], value).reverse());
}

/** Where something lies in a file. */
export interface Span {
  start: number;
  end: number;
}

/**
 * The given spans of a file, joined. If they make up the whole file, it is the array itself.
 *
 * @param reusable Holds the result if that fits.
 */
export function keepSpans(
  bytes: Uint8Array,
  spans: readonly Span[],
  reusable?: Bytes,
): Uint8Array {
  const length = spans.reduce((sum, span) => sum + span.end - span.start, 0);
  if (length === bytes.length) return bytes;
  const whole = reusable && reusable.length >= length
    ? reusable.subarray(0, length)
    : new Uint8Array(length);
  for (let i = 0, offset = 0; i < spans.length; i++) {
    const { start } = spans[i];
    while (i + 1 < spans.length && spans[i + 1].start === spans[i].end) i++;
    whole.set(bytes.subarray(start, spans[i].end), offset);
    offset += spans[i].end - start;
  }
  return whole;
}

export function cutShort(format: string): ImageError {
  return new ImageError(`cut short: the file ends before the ${format} image does`);
}

export function damaged(format: string, what: string): ImageError {
  return new ImageError(`damaged ${format}: ${what}`);
}

/** A sound file of a kind that we do not read. */
export function unsupported(what: string): ImageError {
  return new ImageError(`${what} is not supported; save it as a PNG or an ordinary JPEG`);
}
