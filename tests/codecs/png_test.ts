// The slips of real PNG writers that browsers forgive.
import assert from "node:assert/strict";
import { bigEndian, concat, latin1 } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { deflate } from "../../lib/codecs/deflate.ts";
import { optimizePng } from "../../lib/codecs/optimize.ts";
import { SIGNATURE, writeChunk } from "../../lib/codecs/png/chunks.ts";
import { firstFrame } from "./support.ts";

/** One pixel wide and two high, which is stored the same whether interlaced or not. */
const png = (
  { colorType = 0, interlace = 0, data = deflate(Uint8Array.of(0, 1, 0, 0)) },
  ...chunks
) =>
  concat([
    latin1(SIGNATURE),
    writeChunk("IHDR", bigEndian("441121", 1, 2, 8, colorType, 0, interlace)),
    ...chunks,
    writeChunk("IDAT", data),
    writeChunk("IEND"),
  ]);

Deno.test("spare data after a PNG's last row is passed over, but a wrong sum is not", async () => {
  const packed = deflate(Uint8Array.of(0, 1, 0, 0));
  for (const data of [deflate(Uint8Array.of(0, 1, 0, 0, 0, 7)), concat([packed, [1, 2, 3]])]) {
    for (const file of [png({ data }), png({ data, interlace: 1 })]) {
      assert.deepEqual([...(await firstFrame(await optimizePng(file))).data], [
        1,
        1,
        1,
        255,
        0,
        0,
        0,
        255,
      ]);
    }
  }
  await assert.rejects(firstFrame(png({ data: packed.with(-1, 77) })), /damaged PNG/);
});

Deno.test("a tRNS chunk that Tk would refuse is dropped or shortened", async () => {
  const cleaned = async (file) => (await cleanImage(file, "png")).bytes;
  assert.deepEqual(await cleaned(png({}, writeChunk("tRNS", [1]))), png({}));
  const indexed = (alphas) =>
    png({ colorType: 3 }, writeChunk("PLTE", [9, 9, 9, 8, 8, 8]), writeChunk("tRNS", alphas));
  assert.deepEqual(await cleaned(indexed([1, 2, 3])), indexed([1, 2]));
});
