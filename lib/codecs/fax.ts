import type { Size } from "../image.ts";
import { type Bytes, damaged } from "./bytes.ts";
import { BLACK_CODES, WHITE_CODES } from "./fax_codes.ts";

/**
 * How rows are coded. `aligned`: each by itself, from a whole byte. `group3`: each by itself, behind
 * an end-of-line code. `group3-2d`: likewise, but a bit says if it refers to the row above. `group4`:
 * each by the row above.
 */
export type FaxStyle = "aligned" | "group3" | "group3-2d" | "group4";

const RUNS = [WHITE_CODES, BLACK_CODES].map((codes) =>
  new Map(codes.map((code, i) => [code, i < 64 ? i : 64 * (i - 63)]))
);
const [PASS, HORIZONTAL] = [8, 9];
/** From -3 to 3: how far a change of colour lies from the one in the row above. */
const MODES = new Map([
  [0b1_1, 0],
  [0b1_011, 1],
  [0b1_010, -1],
  [0b1_000011, 2],
  [0b1_000010, -2],
  [0b1_0000011, 3],
  [0b1_0000010, -3],
  [0b1_0001, PASS],
  [0b1_001, HORIZONTAL],
]);

/** Unpacks the black-and-white coding of ITU-T T.4 and T.6 into rows of bits; 1 is black. */
export function unpackFax(data: Uint8Array, size: Size, style: FaxStyle, format: string): Bytes {
  const { width, height } = size;
  const fail = () => damaged(format, "its image data cannot be decompressed");
  let position = 0;
  const bit = () => {
    if (position >= 8 * data.length) throw fail();
    return data[position >> 3] >> (7 - (position++ & 7)) & 1;
  };
  const read = (table: Map<number, number>) => {
    for (let code = 2 | bit(); code < 1 << 14; code = code << 1 | bit()) {
      const value = table.get(code);
      if (value !== undefined) return value;
    }
    throw fail();
  };
  const readRun = (color: number) => {
    for (let total = 0;;) {
      const run = read(RUNS[color]);
      total += run;
      if (run < 64) return total;
    }
  };
  const skipEndOfLine = () => {
    const start = position;
    while (bit() === 0);
    if (position - start < 12) position = start;
  };

  // A row is the list of places where its colour changes, starting from white.
  function readRow(above?: number[]): number[] {
    const changes: number[] = [];
    for (let x = -1, next = 0; x < width;) {
      const color = changes.length & 1;
      const mode = above ? read(MODES) : undefined;
      if (mode === undefined || mode === HORIZONTAL) {
        changes.push(x = Math.max(x, 0) + readRun(color));
        if (above) changes.push(x += readRun(color ^ 1));
        continue;
      }
      // The first change above that is past x and to the other colour.
      while (next > 0 && !(above![next - 1] <= x)) next--;
      while (above![next] <= x || (next & 1) !== color) next++;
      const place = mode === PASS ? above![next + 1] ?? width : (above![next] ?? width) + mode;
      if (place < Math.max(x, 0)) throw fail();
      x = place;
      if (mode !== PASS) changes.push(x);
    }
    if (changes.at(-1)! > width) throw fail();
    return changes;
  }

  const stride = Math.ceil(width / 8);
  const rows = new Uint8Array(stride * height);
  let changes: number[] = [];
  for (let y = 0; y < height; y++) {
    if (style === "aligned") position += -position & 7;
    else if (style !== "group4") skipEndOfLine();
    changes = readRow(
      style === "group4" || style === "group3-2d" && bit() === 0 ? changes : undefined,
    );
    for (let i = 0; i < changes.length; i += 2) {
      for (let x = changes[i], end = changes[i + 1] ?? width; x < end; x++) {
        rows[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
      }
    }
  }
  return rows;
}
