import type { Bytes } from "../bytes.ts";

/** Writes the coded data of a scan. */
export class BitWriter {
  #out: Bytes;
  #length = 0;
  #buffer = 0;
  #bits = 0;

  constructor(bitCount: number) {
    // In the worst case each byte needs an escape.
    this.#out = new Uint8Array(2 * Math.ceil(bitCount / 8));
  }

  /** Both are in the forms that `Symbols` describes. */
  putSymbols(list: Int32Array, codes: Int32Array): void {
    for (let i = 0; i < list.length; i++) {
      const entry = list[i];
      const code = codes[entry >> 16];
      const size = entry >> 16 & 15;
      if ((code & 31) + size <= 16) {
        this.#put(code >> 5 << size | entry & 0xffff, (code & 31) + size);
      } else {
        this.#put(code >> 5, code & 31);
        this.#put(entry & 0xffff, size);
      }
    }
  }

  /** Adds up to 16 bits, and writes whenever there are 16. */
  #put(value: number, count: number): void {
    this.#buffer = this.#buffer << count | value;
    this.#bits += count;
    if (this.#bits < 16) return;
    this.#writeByte();
    this.#writeByte();
  }

  #writeByte(): void {
    const byte = this.#buffer >> (this.#bits -= 8) & 255;
    this.#out[this.#length] = byte;
    this.#length += byte === 0xff ? 2 : 1;
  }

  finish(): Bytes {
    const spare = -this.#bits & 7;
    this.#put((1 << spare) - 1, spare);
    if (this.#bits > 0) this.#writeByte();
    return this.#out.subarray(0, this.#length);
  }
}
