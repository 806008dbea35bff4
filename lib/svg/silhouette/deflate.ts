// Deflate for the rows of a silhouette, which are long runs with a few grey pixels between them. It
// looks for matches only where one ends, and has its Huffman codes ready-made. That makes it
// several times as fast as a general compressor.
import { type Bytes, viewOf } from "../../codecs/bytes.ts";

const MIN_MATCH = 4;
const MAX_MATCH = 258;
const WINDOW = 32_768;
const HASH_BITS = 12;
const END = 256;
const LONGEST_HEADER = 200;
const ADLER_BASE = 65_521;

const repeated = (count: number, bits: number): number[] => new Array(count).fill(bits);

/** A Huffman code: each symbol's length, and its bits with the first one lowest. */
interface Code {
  lengths: number[];
  bits: number[];
}

/** The symbols are the bytes, the end, and the lengths of matches. */
interface Codes {
  symbols: Code;
  distances: Code;
  /** All that comes before the first symbol. */
  header?: BitWriter;
}

const smallCodes = new Map<number, Codes>();

/** Every other byte is the mask's grey, so that is short. */
function smallCodesFor(grey: number): Codes {
  if (!smallCodes.has(grey)) {
    const lengths = [...repeated(257, 9).with(grey, 2), ...repeated(26, 7), ...repeated(3, 6)];
    const distances = canonical([4, 4, ...repeated(28, 5)]);
    smallCodes.set(grey, { symbols: canonical(lengths), distances });
  }
  return smallCodes.get(grey)!;
}

/** A large picture is mostly the longest match, with the pixel before, and has 16 levels. */
const LARGE: Codes = {
  symbols: canonical([
    ...repeated(256, 0).map((_, byte) => byte === 0 ? 3 : byte % 17 === 0 ? 7 : 12),
    ...repeated(2, 8),
    ...repeated(22, 7),
    ...repeated(5, 8),
    1,
  ]),
  distances: canonical([6, 1, ...repeated(25, 6), ...repeated(3, 5)]),
};
const LARGE_BYTES = 300_000;

/** The code that the header lists those lengths in. Its symbol 16 repeats the last length. */
const HEADER = canonical([0, 4, 4, 4, 4, 3, 3, 3, 4, 3, 0, 0, 4, 0, 0, 0, 3]);
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1];
const REPEAT = 16;

function canonical(lengths: number[]): Code {
  const bits = repeated(lengths.length, 0);
  for (let length = 1, next = 0; length <= Math.max(...lengths); length++, next <<= 1) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] !== length) continue;
      for (let i = 0; i < length; i++) bits[symbol] |= (next >> i & 1) << length - 1 - i;
      next++;
    }
  }
  return { lengths, bits };
}

const seenAt = new Int32Array(1 << HASH_BITS);

class BitWriter {
  length = 0;
  #pending = 0;
  #count = 0;

  constructor(readonly bytes: Bytes) {}

  put(value: number, bits: number): void {
    this.#pending |= value << this.#count;
    for (this.#count += bits; this.#count >= 8; this.#count -= 8) {
      this.bytes[this.length++] = this.#pending;
      this.#pending >>>= 8;
    }
  }

  putSymbol({ bits, lengths }: Code, symbol: number): void {
    this.put(bits[symbol], lengths[symbol]);
  }

  /** A writer with the same bits so far, in other memory. */
  continuedIn(bytes: Bytes): BitWriter {
    const next = new BitWriter(bytes);
    bytes.set(this.bytes);
    [next.length, next.#pending, next.#count] = [this.length, this.#pending, this.#count];
    return next;
  }

  finishByte(): void {
    this.put(0, -this.#count & 7);
  }
}

let output = new Uint8Array(0);

/**
 * Packs rows of `stride` bytes in zlib's format. The result is valid until the next call.
 *
 * @param step How many bytes a pixel has.
 */
export function deflateSilhouette(rows: Uint8Array, stride: number, grey = 0, step = 2): Bytes {
  if (output.length < 2 * rows.length + LONGEST_HEADER) {
    output = new Uint8Array(2 * rows.length + LONGEST_HEADER);
  }
  const codes = rows.length < LARGE_BYTES ? smallCodesFor(grey) : LARGE;
  const writer = (codes.header ??= headerOf(codes)).continuedIn(output);
  writeSymbols(writer, codes, rows, stride, step);
  writer.putSymbol(codes.symbols, END);
  writer.finishByte();
  const sum = adler32(rows);
  for (let shift = 24; shift >= 0; shift -= 8) writer.put(sum >>> shift & 255, 8);
  return output.subarray(0, writer.length);
}

function headerOf({ symbols, distances }: Codes): BitWriter {
  const writer = new BitWriter(new Uint8Array(LONGEST_HEADER));
  const all = symbols.lengths.concat(distances.lengths);
  // zlib's two bytes; then the last block, with a code of its own.
  writer.put(0x0178, 16);
  writer.put(0b101, 3);
  writer.put(symbols.lengths.length - 257, 5);
  writer.put(distances.lengths.length - 1, 5);
  writer.put(HEADER_ORDER.length - 4, 4);
  for (const symbol of HEADER_ORDER) writer.put(HEADER.lengths[symbol] ?? 0, 3);
  for (let i = 0; i < all.length;) {
    let run = 0;
    while (run < 6 && i > 0 && i + run < all.length && all[i + run] === all[i - 1]) {
      run++;
    }
    const symbol = run >= 3 ? REPEAT : all[i];
    writer.putSymbol(HEADER, symbol);
    if (run >= 3) writer.put(run - 3, 2);
    i += run >= 3 ? run : 1;
  }
  return writer;
}

function writeSymbols(
  writer: BitWriter,
  codes: Codes,
  rows: Uint8Array,
  stride: number,
  step: number,
): void {
  const words = viewOf(rows);
  seenAt.fill(0);
  for (let at = 0; at < rows.length;) {
    let length = 0, distance = 0;
    if (at + MIN_MATCH <= rows.length) {
      const word = words.getInt32(at, true);
      const hash = Math.imul(word, 0x9e3779b1) >>> 32 - HASH_BITS;
      // The pixel before, the row above, and the last place with these bytes.
      for (let i = 0; i < 3; i++) {
        const back = i === 0 ? step : i === 1 ? stride : at - seenAt[hash];
        if (back < 1 || back > at || back > WINDOW || words.getInt32(at - back, true) !== word) {
          continue;
        }
        const found = matchLength(words, at, back, Math.min(rows.length, at + MAX_MATCH));
        if (found <= length) continue;
        length = found;
        distance = back;
      }
      seenAt[hash] = at;
    }
    if (length >= MIN_MATCH) {
      writeMatch(writer, codes, length, distance);
      at += length;
    } else writer.putSymbol(codes.symbols, rows[at++]);
  }
}

/** How many bytes from `at`, up to `end`, repeat those `back` before them. */
function matchLength(words: DataView, at: number, back: number, end: number): number {
  let i = at + MIN_MATCH;
  while (i + 4 <= end && words.getInt32(i, true) === words.getInt32(i - back, true)) i += 4;
  while (i < end && words.getUint8(i) === words.getUint8(i - back)) i++;
  return i - at;
}

/** A length or distance is a symbol for its top bits, and then the rest of them. */
function writeMatch(writer: BitWriter, codes: Codes, length: number, distance: number): void {
  const extra = length === MAX_MATCH ? 0 : Math.max(0, 29 - Math.clz32(length - 3));
  const symbol = END + 1 + (length === MAX_MATCH ? 28 : 4 * extra + (length - 3 >> extra));
  writer.putSymbol(codes.symbols, symbol);
  writer.put(length - 3 & (1 << extra) - 1, extra);
  const farExtra = Math.max(0, 30 - Math.clz32(distance - 1));
  const farSymbol = 2 * farExtra + (distance - 1 >> farExtra);
  writer.putSymbol(codes.distances, farSymbol);
  writer.put(distance - 1 & (1 << farExtra) - 1, farExtra);
}

function adler32(bytes: Uint8Array): number {
  const words = viewOf(bytes);
  let low = 1, high = 0;
  for (let at = 0; at < bytes.length;) {
    // This many bytes cannot overflow the sums.
    const end = Math.min(bytes.length, at + 2048);
    for (; at + 4 <= end; at += 4) {
      const word = words.getInt32(at, true);
      const a = word & 255, b = word >> 8 & 255, c = word >> 16 & 255, d = word >>> 24;
      high = high + 4 * (low + a) + 3 * b + 2 * c + d | 0;
      low = low + a + b + c + d | 0;
    }
    for (; at < end; at++) {
      low = low + bytes[at] | 0;
      high = high + low | 0;
    }
    low %= ADLER_BASE;
    high %= ADLER_BASE;
  }
  return high << 16 | low;
}
