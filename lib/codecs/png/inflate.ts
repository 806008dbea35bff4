// Inflates a PNG's image data only as far as it is asked for. The libraries unpack all of it, and
// take longer to set up than the first rows of an icon take here.
import { viewOf } from "../bytes.ts";

const IDAT = 0x49444154;
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
/** The order in which a block's header lists the code of its code lengths. */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A Huffman code: how many codes have each length, and the symbols in the order of their codes. */
class Code {
  readonly counts = new Uint16Array(LONGEST_CODE + 1);
  readonly symbols = new Uint16Array(288);
  readonly #starts = new Uint16Array(LONGEST_CODE + 2);

  /** Takes the lengths of its symbols from a range of a list. */
  set(lengths: Uint8Array, from: number, to: number): void {
    const [counts, starts] = [this.counts.fill(0), this.#starts];
    for (let i = from; i < to; i++) counts[lengths[i]]++;
    starts[1] = 0;
    for (let length = 1; length <= LONGEST_CODE; length++) {
      starts[length + 1] = starts[length] + counts[length];
    }
    for (let i = from; i < to; i++) {
      if (lengths[i] > 0) this.symbols[starts[lengths[i]]++] = i - from;
    }
  }
}

// One file is read at a time, so all share these.
const [literals, distances, lengths] = [new Code(), new Code(), new Uint8Array(288 + 32 + 138)];

/** The data of one PNG, whose chunks are known to lie within the file. */
export class PartialInflater {
  readonly #png: Uint8Array;
  readonly #view: DataView;
  readonly #output: Uint8Array;
  #length = 0;
  /** The next byte, and the end of its chunk's data. At first that is the end of no chunk. */
  #at = 4;
  #end = 4;
  #pending = 0;
  #pendingBits = 0;
  #isExhausted = false;
  #block: "none" | "stored" | "coded" = "none";
  #storedLeft = 0;

  /** @param output Has room for all the data. */
  constructor(png: Uint8Array, output: Uint8Array) {
    [this.#png, this.#view, this.#output] = [png, viewOf(png), output];
    // zlib's own two bytes.
    this.#bits(16);
  }

  /** Fills the output up to here at least. False if the data end or are damaged before that. */
  fill(end: number): boolean {
    const output = this.#output;
    while (this.#length < end && !this.#isExhausted) {
      if (this.#block === "none") {
        if (!this.#startBlock()) return false;
      } else if (this.#block === "stored") {
        if (this.#storedLeft-- > 0) output[this.#length++] = this.#bits(8);
        else this.#block = "none";
      } else {
        const symbol = this.#symbol(literals);
        if (symbol < 0) return false;
        if (symbol < END_OF_BLOCK) output[this.#length++] = symbol;
        else if (symbol === END_OF_BLOCK) this.#block = "none";
        else if (!this.#copyMatch(symbol - END_OF_BLOCK - 1)) return false;
      }
    }
    return !this.#isExhausted;
  }

  #startBlock(): boolean {
    const type = this.#bits(3) >> 1;
    if (type === 0) {
      this.#bits(this.#pendingBits & 7);
      this.#storedLeft = this.#bits(16);
      this.#block = "stored";
      return (this.#bits(16) ^ this.#storedLeft) === 0xffff;
    }
    this.#block = "coded";
    if (type === 1) {
      lengths.fill(8, 0, 288).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288, 318);
      literals.set(lengths, 0, 288);
      distances.set(lengths, 288, 318);
      return true;
    }
    const literalCount = 257 + this.#bits(5);
    const count = literalCount + 1 + this.#bits(5);
    const listed = 4 + this.#bits(4);
    for (let i = 0; i < HEADER_ORDER.length; i++) {
      lengths[HEADER_ORDER[i]] = i < listed ? this.#bits(3) : 0;
    }
    literals.set(lengths, 0, HEADER_ORDER.length);
    for (let i = 0; i < count;) {
      const symbol = this.#symbol(literals);
      if (symbol < 0) return false;
      if (symbol < 16) lengths[i++] = symbol;
      else {
        const run = symbol === 18 ? 11 + this.#bits(7) : 3 + this.#bits(symbol === 16 ? 2 : 3);
        lengths.fill(symbol === 16 ? lengths[i - 1] : 0, i, i += run);
      }
    }
    literals.set(lengths, 0, literalCount);
    distances.set(lengths, literalCount, count);
    return type === 2;
  }

  /** A length or distance is a symbol for its top bits, and then the rest of them. */
  #copyMatch(symbol: number): boolean {
    const extra = Math.max(0, (symbol >> 2) - 1);
    const length = symbol === 28
      ? 258
      : 3 + (symbol < 4 ? symbol : (4 + (symbol & 3) << extra) + this.#bits(extra));
    const far = this.#symbol(distances);
    const farExtra = Math.max(0, (far >> 1) - 1);
    const distance = 1 + (far < 2 ? far : (2 + (far & 1) << farExtra) + this.#bits(farExtra));
    const output = this.#output;
    if (far < 0 || distance > this.#length) return false;
    const end = Math.min(output.length, this.#length + length);
    if (distance === 1) output.fill(output[this.#length - 1], this.#length, end);
    else for (let at = this.#length; at < end; at++) output[at] = output[at - distance];
    this.#length = end;
    return true;
  }

  /** The next symbol, or -1 if the bits are no code. */
  #symbol({ counts, symbols }: Code): number {
    while (this.#pendingBits < LONGEST_CODE) this.#takeByte();
    // `offset` is how far the code so far lies past the first of its length.
    for (
      let length = 1, bits = this.#pending, offset = 0, shorter = 0;
      length <= LONGEST_CODE;
      length++
    ) {
      offset = offset << 1 | bits & 1;
      bits >>= 1;
      const count = counts[length];
      if (offset < count) {
        this.#pending = bits;
        this.#pendingBits -= length;
        return symbols[shorter + offset];
      }
      offset -= count;
      shorter += count;
    }
    return -1;
  }

  #bits(count: number): number {
    while (this.#pendingBits < count) this.#takeByte();
    const value = this.#pending & (1 << count) - 1;
    this.#pending >>= count;
    this.#pendingBits -= count;
    return value;
  }

  #takeByte(): void {
    while (this.#at === this.#end && !this.#isExhausted) {
      // After the data of a chunk come its checksum, and the length and the type of the next.
      const start = this.#end + 12;
      if (start > this.#png.length) this.#isExhausted = true;
      else {
        this.#end = start + this.#view.getUint32(start - 8);
        this.#at = this.#view.getUint32(start - 4) === IDAT ? start : this.#end;
      }
    }
    if (!this.#isExhausted) this.#pending |= this.#png[this.#at++] << this.#pendingBits;
    this.#pendingBits += 8;
  }
}
