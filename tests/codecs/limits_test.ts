import assert from "node:assert/strict";
import { bigEndian, concat, latin1, littleEndian } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { deflate } from "../../lib/codecs/deflate.ts";
import { encodeIco, encodeImage } from "../../lib/codecs/encode.ts";
import { readJpeg } from "../../lib/codecs/jpeg/segments.ts";
import { optimizePng } from "../../lib/codecs/optimize.ts";
import { SIGNATURE, writeChunk } from "../../lib/codecs/png/chunks.ts";
import { headerChunk, readWebp, writeWebp } from "../../lib/codecs/webp/chunks.ts";
import { LimitError } from "../../lib/base/errors.ts";
import { stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { program, ROOT, run, testWith } from "../support/programs.ts";
import { gradient, utf8 } from "./support.ts";

const image = stillImage(gradient(16, 16));
const pngWith = (side, data) =>
  concat([
    latin1(SIGNATURE),
    writeChunk("IHDR", bigEndian("44113", side, side, 8, 6, 0)),
    writeChunk("IDAT", data),
    writeChunk("IEND"),
  ]);
const patched = (file, at, bytes) => (file.set(bytes, at), file);

async function hugeFiles() {
  const side = 60_000;
  const [jpg, gif, bmp, tiff, webp] = await Promise.all(
    ["jpg", "gif", "bmp", "tiff", "webp"].map((format) => encodeImage(image, format)),
  );
  const directory = new DataView(tiff.buffer).getUint32(4, true);
  return {
    png: pngWith(side, deflate(new Uint8Array(1000))),
    jpg: patched(
      jpg,
      readJpeg(jpg).segments.find(({ marker }) => marker === 0xc0).start + 5,
      bigEndian("22", side, side),
    ),
    gif: patched(gif, 6, littleEndian("22", side, side)),
    bmp: patched(bmp, 18, littleEndian("44", side, side)),
    ico: patched(await encodeIco(image.frames), 26, littleEndian("44", side, 2 * side)),
    tiff: patched(
      patched(tiff, directory + 10, littleEndian("4", side)),
      directory + 22,
      littleEndian("4", side),
    ),
    webp: writeWebp([headerChunk({ width: side, height: side }, 0), ...readWebp(webp).chunks]),
    svg: utf8(`<svg width="${side}" height="${side}"/>`),
  };
}

testWith(
  [program("prlimit", "util-linux")],
  "a header that claims 60000x60000 is refused under a memory cap",
  async () => {
    using dir = scratch(await hugeFiles());
    const script = `
    const { decodeImage } = await import(Deno.args[0]);
    for (const path of Deno.args.slice(1)) {
      await decodeImage(Deno.readFileSync(path)).catch((error) => console.log(String(error)));
    }`;
    const paths = [`${ROOT}lib/decode.ts`, ...dir.list().map((name) => dir.at(name))];
    dir.write("read.js", script);
    const { stdout, stderr } = await run("prlimit", [
      "--data=1500000000",
      Deno.execPath(),
      "run",
      "--allow-read",
      "--allow-env",
      dir.at("read.js"),
      ...paths,
    ]);
    assert.equal(
      stdout,
      "LimitError: 60000x60000 is past the limit of 128 megapixels per frame\n".repeat(8),
      stderr,
    );
  },
);

Deno.test("too many frames, or too many pixels in all, are refused before any is unpacked", async () => {
  const gifOf = (side, frames) =>
    concat([
      latin1("GIF89a"),
      littleEndian("221233", side, side, 0x80, 0, 0, 0),
      ...Array(frames).fill(littleEndian("1222211121", 0x2c, 0, 0, 1, 1, 0, 2, 2, 0x144, 0)),
      [0x3b],
    ]);
  for (const read of [decodeImage, (file) => cleanImage(file, "gif")]) {
    await assert.rejects(read(gifOf(1, 10_001)), /past the limit of 10000 frames/);
  }
  await assert.rejects(decodeImage(gifOf(10_000, 6)), /512 megapixels per animation/);
  assert.equal((await cleanImage(gifOf(10_000, 6), "gif")).frames, 6);
  assert.equal((await cleanImage(gifOf(1, 10_000), "gif")).frames, 10_000);
});

Deno.test("a file of over 256 MB is refused", () =>
  assert.rejects(decodeImage(new Uint8Array(256_000_001)), LimitError));

Deno.test("after a wasm codec fails, the files beside and after it are still read", async () => {
  const [png, jpg, webp] = await Promise.all(
    ["png", "jpg", "webp"].map((format) => encodeImage(image, format)),
  );
  const badPng = pngWith(16, latin1("this is not deflate"));
  const scan = readJpeg(jpg).segments.find(({ marker }) => marker === 0xda);
  const cases = [
    [decodeImage, png, badPng],
    [decodeImage, png, pngWith(16, deflate(new Uint8Array(500)))],
    [optimizePng, png, badPng],
    [decodeImage, jpg, jpg.with(scan.start + 5, 99)],
    [decodeImage, webp, webp.slice().fill(0xff, 20, 23)],
  ];
  for (const [read, good, bad] of cases) {
    const expected = await read(good);
    for (let round = 0; round < 3; round++) {
      const [failed, beside] = await Promise.allSettled([read(bad), read(good)]);
      assert.match(String(failed.reason), /^ImageError: damaged/);
      assert.deepEqual([beside.value, await read(good)], [expected, expected]);
    }
  }
});
