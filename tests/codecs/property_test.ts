import assert from "node:assert/strict";
import fc from "fast-check";
import { viewOf } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { encodeIco, encodeImage } from "../../lib/codecs/encode.ts";
import { WRITABLE_FORMATS } from "../../lib/codecs/formats.ts";
import { packLzw, unpackLzw } from "../../lib/codecs/lzw.ts";
import { optimizePng } from "../../lib/codecs/optimize.ts";
import { crc32 } from "../../lib/codecs/png/crc32.ts";
import { recompressJpeg } from "../../lib/codecs/recompress.ts";
import { countTiffPages } from "../../lib/codecs/tiff/pages.ts";
import { ImageError } from "../../lib/base/errors.ts";
import { stillImage } from "../../lib/image.ts";
import { CORPUS, needs, testWith } from "../support/programs.ts";
import {
  animation,
  assertPixels,
  firstFrame,
  paint,
  sprite,
  utf8,
  wideProfile,
  withOrientation,
} from "./support.ts";

const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 20, numRuns });
const byte = fc.nat(255);
const anyColor = fc.tuple(byte, byte, byte, fc.oneof(byte, fc.constant(255)));
const gifColor = fc.oneof(fc.tuple(byte, byte, byte, fc.constant(255)), fc.constant([0, 0, 0, 0]));

/** Frames that differ from the one before in a few places, as real ones do. */
const images = (color, maxFrames, maxColors) =>
  fc.record({
    width: fc.integer({ min: 1, max: 33 }),
    height: fc.integer({ min: 1, max: 20 }),
    colors: fc.array(color, { minLength: 1, maxLength: maxColors, size: "max" }),
    stride: fc.nat(1000),
    steps: fc.array(
      fc.record({
        delay: fc.integer({ min: 1, max: 500 }),
        changes: fc.array(fc.nat(), { maxLength: 4 }),
      }),
      { minLength: 1, maxLength: maxFrames },
    ),
    plays: fc.nat(5),
  }).map(({ width, height, colors, stride, steps, plays }) => {
    const bitmap = paint(width, height, (x, y) => colors[(x * x + stride * y) % colors.length]);
    if (steps.length === 1) return stillImage(bitmap);
    const frames = steps.map(({ changes }) => {
      for (const n of changes) {
        bitmap.data.set(colors[n % colors.length], 4 * (n % (width * height)));
      }
      return { ...bitmap, data: bitmap.data.slice() };
    });
    return animation(frames, steps.map(({ delay }) => 10 * delay), plays);
  });

const LOSSLESS = {
  png: images(anyColor, 4, 400),
  webp: images(anyColor, 4, 400),
  gif: images(gifColor, 4, 255),
  tiff: images(anyColor, 1, 400),
};
for (const [format, arbitrary] of Object.entries(LOSSLESS)) {
  Deno.test(`${format} gives back what was written`, () =>
    check(60, arbitrary, async (image) => {
      assert.deepEqual(
        await decodeImage(await encodeImage(image, format, { lossless: true })),
        image,
      );
    }));
}

Deno.test("bmp and ico give back every visible pixel", () =>
  check(60, images(anyColor, 1, 400), async (image) => {
    for (const file of [await encodeImage(image, "bmp"), await encodeIco(image.frames)]) {
      assertPixels((await firstFrame(file)).data, image.frames[0].data);
    }
  }));

Deno.test("a JPEG of any size at quality 100 is within rounding of what was written", () =>
  check(40, images(fc.tuple(byte, byte, byte, fc.constant(255)), 1, 400), async (image) => {
    const file = await encodeImage(image, "jpg", { quality: 100 });
    assertPixels((await firstFrame(file)).data, image.frames[0].data, { most: 5, mean: 1.5 });
  }));

Deno.test("optimising a PNG changes no pixel and no delay, and never adds a byte", () =>
  check(40, LOSSLESS.png, async (image) => {
    const file = await encodeImage(image, "png");
    const optimized = await optimizePng(file);
    assert.ok(optimized.length <= file.length);
    assert.deepEqual(await decodeImage(optimized), image);
  }));

Deno.test("LZW gives back its input, also past a full table", () =>
  check(
    30,
    fc.integer({ min: 2, max: 8 }),
    fc.integer({ min: 1, max: 60_000 }),
    fc.nat(),
    (symbolBits, length, seed) => {
      const symbols = Uint8Array.from(
        { length },
        () => (seed = Math.imul(seed, 1103515245) + 12345) >>> 32 - symbolBits,
      );
      const out = new Uint8Array(length);
      assert.equal(unpackLzw(packLzw(symbols, symbolBits), out, { symbolBits }), length);
      assert.deepEqual(out, symbols);
    },
  ));

/** Or a changed PNG would get no further than its checksums. */
function mendChecksums(file) {
  const view = viewOf(file);
  for (
    let at = 8, end;
    at + 12 <= file.length && (end = at + 8 + view.getUint32(at)) + 4 <= file.length;
    at = end + 4
  ) {
    view.setInt32(end, crc32(view, at + 4, end));
  }
}

async function readInEveryWay(file) {
  const format = detectFormat(file);
  const outcomes = await Promise.allSettled([
    decodeVariants(file).then(([{ image: { width, height, frames } }]) => {
      for (const { data } of frames) assert.equal(data.length, 4 * width * height);
    }),
    ["png", "gif", "jpg", "webp"].includes(format) && cleanImage(file, format),
    format === "jpg" &&
    recompressJpeg(file, 50).then((result) => decodeImage(result).catch(assert.ifError)),
    format === "png" && optimizePng(file),
    format === "tiff" && Promise.try(countTiffPages, file),
  ]);
  for (const { reason } of outcomes) if (reason && !(reason instanceof ImageError)) throw reason;
}

function checkMutations(files, runs) {
  // Headers lie at either end of a file, so half of the changes go there.
  const change = fc.tuple(
    fc.oneof(fc.nat(), fc.integer({ min: -200, max: 130 })),
    fc.oneof(byte, fc.constantFrom(0, 1, 255)),
  );
  return check(
    runs,
    fc.nat(files.length - 1),
    fc.array(change, { maxLength: 3 }),
    fc.option(fc.nat(), { freq: 2 }),
    async (index, changes, cut) => {
      const file = files[index].slice(
        0,
        cut === null || changes.length > 1 ? undefined : cut % files[index].length,
      );
      for (const [at, value] of changes) {
        file[(at % file.length + file.length) % file.length] = value;
      }
      if (file[1] === 0x50) mendChecksums(file);
      await readInEveryWay(file).catch((error) => {
        if (!(error instanceof ImageError)) throw error;
      });
    },
  );
}

Deno.test("a changed or shortened file ends in a result or in our own error", async () => {
  const image = { ...animation([sprite(0), sprite(1)], [50, 70]), profile: wideProfile() };
  const files = await Promise.all(WRITABLE_FORMATS.map((format) => encodeImage(image, format)));
  const svg =
    '<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY a "b">]><svg viewBox="0 0 9 9"><path d="M0 0h5v5z"/></svg>';
  const turned = withOrientation(await encodeImage(stillImage(sprite(1)), "jpg"), 5);
  await checkMutations([...files, turned, utf8(svg)], 1000);
});

testWith([needs.corpus], "so does a changed or shortened file of the corpus", async () => {
  const files = ["png", "gif", "jpeg", "bmp", "ico", "tiff", "webp"].flatMap((folder) =>
    [...Deno.readDirSync(`${CORPUS}/${folder}`)].map(({ name }) => `${CORPUS}/${folder}/${name}`)
      .sort()
  ).map((path) => Deno.readFileSync(path)).filter(({ length }) => length < 30_000);
  await checkMutations(files, 2000);
});
