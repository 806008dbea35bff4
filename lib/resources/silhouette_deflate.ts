// Deflate for the rows of a silhouette, which are long runs with a few grey pixels between them. It
// looks for matches only where one ends, and has one Huffman code for all pictures. That makes it
// several times as fast as a general compressor.
import { type Bytes, viewOf } from "../codecs/bytes.ts";

const MIN_MATCH = 4;
const MAX_MATCH = 258;
const WINDOW = 32_768;
const HASH_BITS = 12;
const END = 256;
const ADLER_BASE = 65_521;

const repeated = (count: number, bits: number): number[] => new Array(count).fill(bits);

/** Every other byte is 0, so that has a short code. Then come the other bytes, the end and lengths. */
const SYMBOL_BITS = [2, ...repeated(256, 9), ...repeated(26, 7), ...repeated(3, 6)];
const DISTANCE_BITS = [4, 4, ...repeated(28, 5)];
/** The code that the header lists those lengths in. Its symbol 16 repeats the last length. */
const HEADER_BITS = [0, 0, 3, 0, 3, 3, 3, 3, 0, 3, 0, 0, 0, 0, 0, 0, 2, 0, 0];
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2];
const REPEAT = 16;

/** The canonical Huffman codes of these lengths, with the first bit lowest. */
function codesOf(lengths: number[]): number[] {
  const codes = repeated(lengths.length, 0);
  for (let bits = 1, next = 0; bits <= 9; bits++, next <<= 1) {
    lengths.forEach((length, symbol) => {
      if (length !== bits) return;
      for (let bit = 0; bit < bits; bit++) codes[symbol] |= (next >> bit & 1) << bits - 1 - bit;
      next++;
    });
  }
  return codes;
}

const [SYMBOLS, DISTANCES, HEADER] = [SYMBOL_BITS, DISTANCE_BITS, HEADER_BITS].map(codesOf);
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

  finishByte(): void {
    this.put(0, -this.#count & 7);
  }
}

let output = new Uint8Array(0);

/** Packs rows of `stride` bytes in zlib's format. The result is valid until the next call. */
export function deflateSilhouette(rows: Uint8Array, stride: number): Bytes {
  if (output.length < 2 * rows.length + 100) output = new Uint8Array(2 * rows.length + 100);
  const writer = new BitWriter(output);
  writeHeader(writer);
  writeSymbols(writer, rows, stride);
  writer.put(SYMBOLS[END], SYMBOL_BITS[END]);
  writer.finishByte();
  const sum = adler32(rows);
  for (let shift = 24; shift >= 0; shift -= 8) writer.put(sum >>> shift & 255, 8);
  return output.subarray(0, writer.length);
}

const ALL_BITS = [...SYMBOL_BITS, ...DISTANCE_BITS];

function writeHeader(writer: BitWriter): void {
  // zlib's two bytes; then the last block, with a code of its own.
  writer.put(0x0178, 16);
  writer.put(0b101, 3);
  writer.put(SYMBOL_BITS.length - 257, 5);
  writer.put(DISTANCE_BITS.length - 1, 5);
  writer.put(HEADER_ORDER.length - 4, 4);
  for (const symbol of HEADER_ORDER) writer.put(HEADER_BITS[symbol], 3);
  for (let i = 0; i < ALL_BITS.length;) {
    let run = 0;
    while (run < 6 && i > 0 && i + run < ALL_BITS.length && ALL_BITS[i + run] === ALL_BITS[i - 1]) {
      run++;
    }
    const symbol = run >= 3 ? REPEAT : ALL_BITS[i];
    writer.put(HEADER[symbol], HEADER_BITS[symbol]);
    if (run >= 3) writer.put(run - 3, 2);
    i += run >= 3 ? run : 1;
  }
}

function writeSymbols(writer: BitWriter, rows: Uint8Array, stride: number): void {
  const words = viewOf(rows);
  seenAt.fill(0);
  for (let at = 0; at < rows.length;) {
    let length = 0, distance = 0;
    if (at + MIN_MATCH <= rows.length) {
      const word = words.getInt32(at, true);
      const hash = Math.imul(word, 0x9e3779b1) >>> 32 - HASH_BITS;
      // The pixel before, the row above, and the last place with these bytes.
      for (let i = 0; i < 3; i++) {
        const back = i === 0 ? 2 : i === 1 ? stride : at - seenAt[hash];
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
      writeMatch(writer, length, distance);
      at += length;
    } else writer.put(SYMBOLS[rows[at]], SYMBOL_BITS[rows[at++]]);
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
function writeMatch(writer: BitWriter, length: number, distance: number): void {
  const extra = length === MAX_MATCH ? 0 : Math.max(0, 29 - Math.clz32(length - 3));
  const symbol = END + 1 + (length === MAX_MATCH ? 28 : 4 * extra + (length - 3 >> extra));
  writer.put(SYMBOLS[symbol], SYMBOL_BITS[symbol]);
  writer.put(length - 3 & (1 << extra) - 1, extra);
  const farExtra = Math.max(0, 30 - Math.clz32(distance - 1));
  const farSymbol = 2 * farExtra + (distance - 1 >> farExtra);
  writer.put(DISTANCES[farSymbol], DISTANCE_BITS[farSymbol]);
  writer.put(distance - 1 & (1 << farExtra) - 1, farExtra);
}

function adler32(bytes: Uint8Array): number {
  let low = 1, high = 0;
  for (let at = 0; at < bytes.length;) {
    // This many bytes cannot overflow the sums.
    for (const end = Math.min(bytes.length, at + 2048); at < end; at++) {
      low = low + bytes[at] | 0;
      high = high + low | 0;
    }
    low %= ADLER_BASE;
    high %= ADLER_BASE;
  }
  return high << 16 | low;
}
