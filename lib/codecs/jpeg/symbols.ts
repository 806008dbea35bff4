import type { Bytes } from "../bytes.ts";
import { type Plane, scanOrder } from "./blocks.ts";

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
  #list: Int32Array;
  #length = 0;

  constructor(planes: readonly Plane[]) {
    // Memory that is never written to costs nothing, so there is room for the worst case.
    let room = 0;
    for (const { last } of planes) for (let i = 0; i < last.length; i++) room += last[i] + 2;
    this.#list = new Int32Array(room);

    const { columns, rows, slots } = scanOrder(planes);
    const previous = new Int32Array(planes.length);
    const addRow = (row: number) => {
      for (let column = 0; column < columns; column++) {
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
    };
    for (let row = 0; row < rows; row++) addRow(row);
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
    const list = this.#list;
    const bitCount = this.frequencies.reduce(
      (sum, n, key) => sum + n * ((codes[key] & 31) + (key & 15)),
      0,
    );
    // In the worst case each byte needs an escape.
    const out = new Uint8Array(2 * Math.ceil(bitCount / 8));
    let [length, buffer, bits] = [0, 0, 0];
    const put = (value: number, count: number) => {
      buffer = buffer << count | value;
      for (bits += count; bits >= 8;) {
        bits -= 8;
        const byte = buffer >> bits & 255;
        out[length] = byte;
        length += byte === 0xff ? 2 : 1;
      }
    };
    for (let i = 0, end = this.#length; i < end; i++) {
      const entry = list[i];
      const code = codes[entry >> 16];
      put(code >> 5, code & 31);
      put(entry & 0xffff, entry >> 16 & 15);
    }
    const spare = -bits & 7;
    put((1 << spare) - 1, spare);
    return out.subarray(0, length);
  }
}
