import { damaged, viewOf } from "../bytes.ts";

const QUICK_BITS = 10;

/** A Huffman table, ready to decode with. Entries are `length << 8 | symbol`, or 0 for no code. */
export class HuffmanTable {
  /** By the next 10 bits, which settle nearly all codes and fit the processor's cache. */
  readonly quick = new Uint16Array(1 << QUICK_BITS);
  /** By the next 16 bits, for the longer codes. */
  readonly full = new Uint16Array(1 << 16);

  /** @param counts How many codes there are of each length from 1 to 16. */
  constructor(counts: Uint8Array, symbols: Uint8Array) {
    for (let length = 1, code = 0, i = 0; length <= 16; length++, code <<= 1) {
      const [table, spare] = length <= QUICK_BITS
        ? [this.quick, QUICK_BITS - length]
        : [this.full, 16 - length];
      for (let n = 0; n < counts[length - 1]; n++, code++) {
        table.fill(length << 8 | symbols[i++], code << spare, (code + 1) << spare);
      }
    }
  }
}

export const badData = () => damaged("JPEG", "its image data cannot be decompressed");

/** Reads the coded data of one scan. Reading far past its end throws a RangeError. */
export class BitReader {
  #view: DataView;
  #position = 0;
  /** Where each stretch between restart markers ends. */
  #ends: number[] = [];
  #stretch = 0;
  #coded: Uint8Array;

  /** Takes the markers and the escapes out first, so that reading need not look for them. */
  constructor(coded: Uint8Array) {
    this.#coded = coded;
    const unstuffed = new Uint8Array(coded.length + 4);
    let length = 0;
    for (let i = 0; i < coded.length; i++) {
      const byte = coded[i];
      if (byte !== 0xff) unstuffed[length++] = byte;
      else if (i + 1 === coded.length || coded[i + 1] === 0xff) continue;
      else if (coded[++i] === 0) unstuffed[length++] = byte;
      else this.#ends.push(8 * length);
    }
    this.#ends.push(8 * length);
    this.#view = viewOf(unstuffed);
  }

  /** The next 25 bits or more, from the high bit down. */
  #peek(): number {
    return this.#view.getInt32(this.#position >> 3) << (this.#position & 7);
  }

  symbol(table: HuffmanTable): number {
    const next = this.#peek();
    const entry = table.quick[next >>> 32 - QUICK_BITS] || table.full[next >>> 16];
    if (entry === 0) throw badData();
    this.#position += entry >> 8;
    return entry & 255;
  }

  /** A number of 0 to 16 bits. */
  bits(count: number): number {
    const value = this.#peek() >>> 16 >> (16 - count);
    this.#position += count;
    return value;
  }

  /** A number of 0 to 16 bits, which is negative if the first of them is 0. */
  signed(count: number): number {
    const next = this.#peek();
    this.#position += count;
    return (next >>> 16 >> (16 - count)) + (~next >> 31 & (-1 << count) + 1);
  }

  /** How many bytes at the end of the coded data have not been read. */
  unreadBytes(): number {
    const coded = this.#coded;
    let at = 0;
    for (let left = Math.ceil(this.#position / 8); left > 0 && at < coded.length; at++) {
      if (coded[at] !== 0xff || coded[at + 1] !== 0xff && coded[++at] === 0) left--;
    }
    return Math.max(coded.length - at, 0);
  }

  /** Checks that the stretch held all that was read from it, and goes to the next. */
  endStretch(): void {
    const end = this.#ends[this.#stretch++];
    if (!(this.#position <= end)) throw badData();
    this.#position = end;
  }
}
