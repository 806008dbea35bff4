import assert from "node:assert/strict";
import { constants, deflateSync } from "node:zlib";
import fc from "fast-check";
import { pngRows } from "../../lib/codecs/png/rows.ts";
import { chunk, png, RED } from "../support/images.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";
import { firstFrame } from "./support.ts";

const visible = (row) => `${row.map((value, i) => row[i | 3] ? value : 0)}`;
const withoutRepeats = (rows) => rows.filter((row, y) => row !== rows[y - 1]);

function rowsOf(file) {
  const rows = [];
  return pngRows(file, (row) => rows.push(visible(row)) > 0) && rows;
}

async function decodedRows(file) {
  const { width, height, data } = await firstFrame(file);
  return Array.from(
    { length: height },
    (_, y) => visible(data.subarray(4 * width * y, 4 * width * (y + 1))),
  );
}

/** Any bytes are a picture, under any filters. */
const file = fc.record({
  width: fc.integer({ min: 1, max: 90 }),
  filters: fc.array(fc.nat(4), { minLength: 1, maxLength: 30 }),
  runs: fc.array(
    fc.tuple(fc.oneof(fc.constant(0), fc.nat(255)), fc.oneof(fc.nat(3), fc.nat(700))),
    { minLength: 1, size: "medium" },
  ),
  level: fc.nat(9),
  strategy: fc.constantFrom(0, constants.Z_FIXED, constants.Z_RLE, constants.Z_HUFFMAN_ONLY),
  split: fc.nat(200),
}).map(({ width, filters, runs, level, strategy, split }) => {
  const bytes = runs.flatMap(([value, count]) => Array(count + 1).fill(value));
  const data = filters.flatMap((filter, y) => [
    filter,
    ...Array.from({ length: 4 * width }, (_, i) => bytes[(4 * width * y + i) % bytes.length]),
  ]);
  const packed = deflateSync(Buffer.from(data), { level, strategy });
  const head = png(filters.map(() => Array(width).fill(RED))).subarray(0, 33);
  const parts = [packed.subarray(0, split), packed.subarray(split)].map((part) =>
    chunk("IDAT", part)
  );
  return new Uint8Array(Buffer.concat([head, ...parts, chunk("IEND")]));
});

Deno.test("a PNG's rows are those that the decoder gives", async () => {
  const property = fc.asyncProperty(file, async (bytes) => {
    assert.deepEqual(withoutRepeats(rowsOf(bytes)), withoutRepeats(await decodedRows(bytes)));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("damaged image data end the reading, with no error and no more rows than there are", () => {
  const property = fc.property(file, fc.nat(), fc.nat(255), (bytes, at, value) => {
    const length = new DataView(bytes.buffer).getUint32(33);
    if (length > 0) bytes[41 + at % length] = value;
    assert.ok((rowsOf(bytes) || []).length <= bytes[23]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

testWith([needs.corpus], "every kind of PNG gives the decoder's colours", async () => {
  const names = [...Deno.readDirSync(`${CORPUS}/png`)].map(({ name }) => name)
    .filter((name) => /^(bas|t|s\d)/.test(name));
  assert.ok(names.length > 50);
  const colours = (rows) =>
    [...new Set(rows.flatMap((row) => row.match(/\d+,\d+,\d+,\d+/g)))].sort();
  for (const name of names) {
    const bytes = Deno.readFileSync(`${CORPUS}/png/${name}`);
    assert.deepEqual(colours(rowsOf(bytes)), colours(await decodedRows(bytes)), name);
  }
});
