import assert from "node:assert/strict";
import fc from "fast-check";
import { bigEndian, concat, latin1 } from "../../lib/codecs/bytes.ts";
import { SIGNATURE } from "../../lib/codecs/png/chunks.ts";
import { cleanPng } from "../../lib/codecs/png/clean.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { generate, ImageError, LimitError } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { chunk, filled, png, RED, solid } from "../support/images.ts";
import { exif } from "./support.ts";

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

Deno.test("any order of chunks, damaged or not, is refused or cleaned for good", async () => {
  let taken = 0;
  const damage = mostly(fc.constant(undefined), fc.tuple(fc.nat(), fc.boolean()));
  await fc.assert(
    fc.asyncProperty(files, damage, async (file, [place, isCut] = []) => {
      if (isCut) file = file.slice(0, place % file.length);
      else if (place !== undefined) file[place % file.length] ^= 1;
      const cleaned = await cleanPng(file).catch((error) => assert.ok(error instanceof ImageError));
      if (!cleaned) return;
      taken++;
      const { width, height, bytes } = await cleanPng(cleaned.bytes);
      assert.deepEqual([width, height, bytes], [cleaned.width, cleaned.height, cleaned.bytes]);
    }),
    { seed: 11, numRuns: 4000 },
  );
  assert.ok(taken > 300, `only ${taken} files were sound`);
});

Deno.test("too many pixels are refused by the header", async () => {
  const file = (side) =>
    concat([
      latin1(SIGNATURE),
      chunk("IHDR", [...bigEndian("44", side, side), 1, 0, 0, 0, 0]),
      chunk("IDAT", new Uint8Array(20_000)),
      chunk("IEND"),
    ]);
  assert.equal((await cleanPng(file(11_000))).width, 11_000);
  await assert.rejects(cleanPng(file(12_000)), LimitError);
});

Deno.test("what editors add is dropped", async () => {
  const notes = [chunk("pHYs", new Uint8Array(9)), chunk("tEXt", latin1("Software\0x"))];
  const paint = [chunk("sRGB", [0]), chunk("gAMA", [0, 0, 177, 143]), ...notes];
  for (const chunks of [[], notes, paint]) {
    assert.deepEqual((await cleanPng(png(filled(2, 2, RED), ...chunks))).bytes, solid(RED));
  }
});

Deno.test("generate stores and counts a PNG whole on either side of the reused memory's size", async () => {
  for (const size of [128 * 1024 - 1, 128 * 1024, 128 * 1024 + 1]) {
    const file = new Uint8Array(size);
    file.set(png(filled(2, 2, RED), chunk("tEXt", latin1("a\0b"))));
    using dir = scratch({ "a.png": file });
    const { sourceBytes } = await generate({ folder: dir.at("a.png"), output: dir.at("a.py") });
    const [{ bytes }] = readModule(dir.at("a.py"));
    assert.deepEqual([sourceBytes, new Uint8Array(bytes)], [size, solid(RED)]);
  }
});
