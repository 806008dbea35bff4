// The short way for plain PNGs must give what the general one gives, or nothing.
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import fc from "fast-check";
import { bigEndian, concat, latin1 } from "../../lib/codecs/bytes.ts";
import { SIGNATURE } from "../../lib/codecs/png/chunks.ts";
import { cleanPng } from "../../lib/codecs/png/clean.ts";
import { cleanPlainPng } from "../../lib/codecs/png/plain.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { generate } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { chunk, filled, png, RED, solid } from "../support/images.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";
import { exif } from "./support.ts";

/** Tells whether the short way took the file. */
async function assertSameOrNothing(file) {
  const plain = cleanPlainPng(file.slice());
  if (!plain) return false;
  const { width, height, bytes, frames, orientation } = await cleanPng(file);
  assert.deepEqual([plain, frames, orientation], [{ width, height, bytes }, 1, 1]);
  return true;
}

const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 12 }, rare);
const sized = (type, ...sizes) =>
  fc.constantFrom(...sizes).map((size) => chunk(type, new Uint8Array(size).fill(1)));

const side = mostly(fc.constantFrom(1, 3), fc.constantFrom(0, 300, 12_000, 2 ** 31));
const header = fc.tuple(
  side,
  side,
  mostly(fc.constant(8), fc.constantFrom(0, 1, 3, 4, 16, 24)),
  mostly(fc.constantFrom(0, 2, 3, 3, 6), fc.nat(7)),
  mostly(fc.constant([0, 0, 0]), fc.constantFrom([1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 2])),
).map(([width, height, depth, colorType, methods]) => {
  const body = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, ...methods);
  [width, height].forEach((each, i) => new DataView(body.buffer).setUint32(4 * i, each));
  return chunk("IHDR", body);
});
const anyChunk = fc.oneof(
  sized("PLTE", 0, 3, 4, 6, 771),
  sized("tRNS", 0, 1, 2, 3, 6),
  sized("IDAT", 0, 1, 20),
  sized("sRGB", 1),
  sized("gAMA", 4),
  sized("cHRM", 32),
  fc.constantFrom("tEXt", "pHYs", "sBIT").chain((type) => sized(type, 0, 4)),
  fc.constantFrom("acTL", "fcTL", "cICP", "iCCP", "prIv", "CgBI", "IEND")
    .chain((type) => sized(type, 0, 8)),
  fc.constant(chunk("eXIf", exif(6))),
  header,
);
const others = fc.array(anyChunk, { maxLength: 2 });
const files = fc.tuple(
  mostly(header, anyChunk),
  others,
  fc.constantFrom([], chunk("PLTE", [1, 2, 3, 4, 5, 6])),
  others,
  mostly(sized("IDAT", 20, 140_000), fc.constant([])),
  fc.array(anyChunk, { maxLength: 1 }),
  mostly(fc.constant(chunk("IEND")), fc.constant([])),
  fc.constantFrom([], latin1("trailing")),
).map((parts) =>
  concat([latin1(SIGNATURE), ...parts.flatMap((part) => Array.isArray(part) ? part : [part])])
);

Deno.test("any order of chunks, damaged or not, is cleaned alike or left to the general way", async () => {
  let taken = 0;
  const damage = mostly(fc.constant(undefined), fc.tuple(fc.nat(), fc.boolean()));
  await fc.assert(
    fc.asyncProperty(files, damage, async (file, [place, isCut] = []) => {
      if (isCut) file = file.slice(0, place % file.length);
      else if (place !== undefined) file[place % file.length] ^= 1;
      if (await assertSameOrNothing(file)) taken++;
    }),
    { seed: 11, numRuns: 12_000 },
  );
  assert.ok(taken > 500, `only ${taken} files took the short way`);
});

Deno.test("too many pixels, and a second palette, are left to the general way", () => {
  const file = (side, ...chunks) =>
    concat([
      latin1(SIGNATURE),
      chunk("IHDR", [...bigEndian("44", side, side), 1, 3, 0, 0, 0]),
      chunk("PLTE", [1, 2, 3]),
      ...chunks,
      chunk("IDAT", new Uint8Array(20_000)),
      chunk("IEND"),
    ]);
  assert.equal(cleanPlainPng(file(11_000)).width, 11_000);
  assert.equal(cleanPlainPng(file(12_000)), undefined);
  assert.equal(
    cleanPlainPng(file(1, chunk("PLTE", [1, 2, 3, 4, 5, 6]), chunk("tRNS", [0, 0]))),
    undefined,
  );
});

Deno.test("what editors write takes the short way", () => {
  const notes = [chunk("pHYs", new Uint8Array(9)), chunk("tEXt", latin1("Software\0x"))];
  const paint = [chunk("sRGB", [0]), chunk("gAMA", [0, 0, 177, 143]), ...notes];
  for (const chunks of [[], notes, paint]) {
    assert.deepEqual(cleanPlainPng(png(filled(2, 2, RED), ...chunks)).bytes, solid(RED));
  }
});

testWith([needs.corpus], "the conformance images are cleaned alike", async () => {
  let taken = 0;
  for (const path of globSync(`${CORPUS}/{png,invalid}/**/*.png`)) {
    if (await assertSameOrNothing(Deno.readFileSync(path))) taken++;
  }
  assert.ok(taken > 0);
});

Deno.test("generate stores and counts a PNG whole on either side of the short way's memory", async () => {
  for (const size of [128 * 1024 - 1, 128 * 1024, 128 * 1024 + 1]) {
    const file = new Uint8Array(size);
    file.set(png(filled(2, 2, RED), chunk("tEXt", latin1("a\0b"))));
    using dir = scratch({ "a.png": file });
    const { sourceBytes } = await generate({ folder: dir.at("a.png"), output: dir.at("a.py") });
    const [{ bytes }] = readModule(dir.at("a.py"));
    assert.deepEqual([sourceBytes, new Uint8Array(bytes)], [size, solid(RED)]);
  }
});
