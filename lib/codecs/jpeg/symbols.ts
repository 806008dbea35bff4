import type { Bytes } from "../bytes.ts";
import { BitWriter } from "./bit_writer.ts";
import { type Plane, scanOrder } from "./blocks.ts";

const LIST_LENGTH = 1 << 15;

/**
 * The symbols of one sequential scan. They are collected before any is written, because the best
 * Huffman codes depend on how often each occurs.
 *
 * There are four tables: DC and AC for the first plane, then DC and AC for the others.
 */
export class Symbols {
  /** By `table << 8 | symbol`. */
  readonly frequencies = new Uint32Array(4 * 256);
  /** Each is `table << 24 | symbol << 16 | extra bits`. */
  #list = new Int32Array(0);
  #length = 0;
  /** The lists that are full. */
  #earlier: Int32Array[] = [];
  /** The first value of each plane's latest block. */
  #previous = new Int32Array(4);

  /** Takes in the next band. */
  add(planes: readonly Plane[]): void {
    const { columns, rows, slots } = scanOrder(planes);
    const previous = this.#previous;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        if (this.#length + 64 * slots.length > this.#list.length) this.#startList();
        for (let i = 0; i < slots.length; i++) {
          const { plane, offset, right, down } = slots[i];
          const { values, last } = planes[plane];
          const block = offset + column * right + row * down;
          const tables = plane === 0 ? 0 : 2 << 8;
          this.#add(tables, values[64 * block] - previous[plane]);
          previous[plane] = values[64 * block];
          this.#addAc(tables | 1 << 8, values, 64 * block, last[block]);
        }
      }
    }
  }

  #startList(): void {
    this.#earlier.push(this.#list.subarray(0, this.#length));
    this.#list = new Int32Array(LIST_LENGTH);
    this.#length = 0;
  }

  #addAc(table: number, values: Int16Array, base: number, last: number): void {
    let zeros = 0;
    for (let k = 1; k <= last; k++) {
      const value = values[base + k];
      if (value === 0) {
        zeros++;
        continue;
      }
      for (; zeros > 15; zeros -= 16) this.#add(table | 0xf0, 0);
      this.#add(table | zeros << 4, value);
      zeros = 0;
    }
    if (last - zeros < 63) this.#add(table, 0);
  }

  #add(prefix: number, value: number): void {
    const sign = value >> 31;
    const size = 32 - Math.clz32((value ^ sign) - sign);
    const key = prefix | size & 15;
    this.frequencies[key]++;
    this.#list[this.#length++] = key << 16 | (value + sign) & ((1 << size) - 1);
  }

  /** The coded data. `codes` holds `code << 5 | length` by `table << 8 | symbol`. */
  write(codes: Int32Array): Bytes {
    const bitCount = this.frequencies.reduce(
      (sum, n, key) => sum + n * ((codes[key] & 31) + (key & 15)),
      0,
    );
    const writer = new BitWriter(bitCount);
    for (const list of [...this.#earlier, this.#list.subarray(0, this.#length)]) {
      writer.putSymbols(list, codes);
    }
    return writer.finish();
  }
}
