import assert from "node:assert/strict";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { readBands } from "../../lib/codecs/jpeg/read_blocks.ts";
import { readJpeg } from "../../lib/codecs/jpeg/segments.ts";
import { writeBlocks } from "../../lib/codecs/jpeg/write_blocks.ts";
import { concat } from "../../lib/codecs/bytes.ts";
import { recompressJpeg } from "../../lib/codecs/recompress.ts";
import { createBitmap, stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { CORPUS, needs, program, testWith } from "../support/programs.ts";
import {
  assertPixels,
  contains,
  difference,
  firstFrame,
  gradient,
  magickPixels,
  output,
  paint,
  pixelAt,
  wideProfile,
  withOrientation,
} from "./support.ts";

const cjpeg = program("cjpeg", "libjpeg-turbo-progs");
const textured = (width, height) =>
  paint(width, height, (x, y) => [x * 2, y * 3, 128 + 90 * Math.sin(x * y / 40), 255]);
const jpegOf = (bitmap, quality) => encodeImage(stillImage(bitmap), "jpg", { quality });

testWith(
  [needs.imagemagick],
  "each EXIF orientation is applied, on reading and on recompressing",
  async () => {
    // Whole blocks are turned as they are; other sizes have to go through pixels.
    for (const [width, height, most] of [[48, 32, 2], [43, 29, 12]]) {
      const plain = await jpegOf(gradient(width, height), 80);
      for (let orientation = 1; orientation <= 8; orientation++) {
        const file = withOrientation(plain, orientation);
        using dir = scratch({ "a.jpg": file });
        const expected = await magickPixels(dir.at("a.jpg"));
        assertPixels((await firstFrame(file)).data, expected);
        const result = await recompressJpeg(file, 85);
        const frame = await firstFrame(result);
        assert.equal(frame.width, orientation > 4 ? height : width);
        assertPixels(
          frame.data,
          expected,
          { most: most + 2, mean: most / 4 },
          `orientation ${orientation}`,
        );
        assert.ok(!contains(result, "secret"));
      }
    }
  },
);

Deno.test("four quarter turns give the same file back", async () => {
  const plain = await jpegOf(textured(64, 48), 80);
  let file = plain;
  for (let turns = 1; turns <= 4; turns++) {
    file = await recompressJpeg(withOrientation(file, 6), 85);
  }
  assert.deepEqual(file, plain);
});

Deno.test("recompressing lowers the quality, keeps a profile, and loses no more than pixels would", async () => {
  const file = await encodeImage(
    { ...stillImage(textured(120, 80)), profile: wideProfile() },
    "jpg",
    { quality: 97 },
  );
  const source = await firstFrame(file);
  const result = await recompressJpeg(file, 70);
  assert.equal((await cleanImage(result, "jpg")).quality, 70);
  assert.ok(result.length < 0.6 * file.length);
  assert.deepEqual((await decodeImage(result)).profile, wideProfile());
  const off = async (bytes) => difference((await firstFrame(bytes)).data, source.data).mean;
  assert.ok(await off(result) <= await off(await jpegOf(source, 70)));
});

testWith(
  [cjpeg],
  "every way that cjpeg codes a picture is recoded without changing a pixel",
  async () => {
    using dir = scratch({ "a.bmp": await encodeImage(stillImage(textured(101, 75)), "bmp") });
    for (const coding of ["-optimize", "-progressive", "-restart 3B", "-progressive -restart 1"]) {
      for (
        const kind of [
          "-sample 1x1",
          "-sample 2x1",
          "-sample 1x2",
          "-sample 4x1",
          "-grayscale",
          "-rgb",
          "-quality 3",
          "-quality 100",
        ]
      ) {
        const file = await output("cjpeg", ...`${coding} ${kind}`.split(" "), dir.at("a.bmp"));
        assert.deepEqual(
          await firstFrame(await recompressJpeg(file, 100)),
          await firstFrame(file),
          `${coding} ${kind}`,
        );
      }
    }
  },
);

testWith([needs.corpus], "so is every 32x32 JPEG of the corpus that we read", async () => {
  const names = [...Deno.readDirSync(`${CORPUS}/jpeg`)].map(({ name }) => name).filter((name) =>
    /^(base|prog).*32x32x8(?!_dnl)/.test(name)
  );
  assert.equal(names.length, 37);
  for (const name of names) {
    const file = Deno.readFileSync(`${CORPUS}/jpeg/${name}`);
    const jpeg = readJpeg(file);
    const headers = jpeg.segments.filter(({ marker }) => marker === 0xee).map(({ start, end }) =>
      file.subarray(start, end)
    );
    assert.deepEqual(
      await firstFrame(writeBlocks(readBands(file, jpeg), headers)),
      await firstFrame(file),
      name,
    );
  }
});

testWith([cjpeg], "a webcam's JPEG without Huffman tables is read and recompressed", async () => {
  const bitmap = gradient(40, 30);
  using dir = scratch({ "a.bmp": await encodeImage(stillImage(bitmap), "bmp") });
  const whole = await output("cjpeg", "-quality", "95", dir.at("a.bmp"));
  const kept = readJpeg(whole).segments.filter(({ marker }) => marker !== 0xc4);
  const file = concat([[0xff, 0xd8], ...kept.map(({ start, end }) => whole.subarray(start, end))]);
  assertPixels((await firstFrame(await recompressJpeg(file, 90))).data, bitmap.data, {
    most: 20,
    mean: 3,
  });
});

Deno.test("a JPEG with a hole in its data is refused, not painted grey", async () => {
  const whole = await jpegOf(textured(120, 80), 95);
  const file = concat([whole.subarray(0, whole.length / 2), [0xff, 0xd9]]);
  await assert.rejects(decodeImage(file), /damaged JPEG/);
  await assert.rejects(recompressJpeg(file, 80), /damaged JPEG/);
});

Deno.test("a phone's 4032x3024 photo is read and turned", async () => {
  const bitmap = createBitmap(4032, 3024);
  const words = new Uint32Array(bitmap.data.buffer);
  words.fill(0xff2040c0, 0, words.length / 2).fill(0xffc08020, words.length / 2);
  const frame = await firstFrame(
    await recompressJpeg(withOrientation(await jpegOf(bitmap, 85), 6), 85),
  );
  assert.deepEqual([frame.width, frame.height], [3024, 4032]);
  assertPixels([...pixelAt(frame, 0, 0), ...pixelAt(frame, 3023, 4031)], [
    32,
    128,
    192,
    255,
    192,
    64,
    32,
    255,
  ], { most: 3 });
});
