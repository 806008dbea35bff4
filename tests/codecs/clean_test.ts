import assert from "node:assert/strict";
import { concat, latin1 } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { deflate } from "../../lib/codecs/deflate.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { writeSegment } from "../../lib/codecs/jpeg/write_blocks.ts";
import { writeChunk } from "../../lib/codecs/png/chunks.ts";
import { FEATURE, headerChunk, readWebp, writeWebp } from "../../lib/codecs/webp/chunks.ts";
import { stillImage } from "../../lib/image.ts";
import {
  animation,
  contains,
  exif,
  firstFrame,
  gradient,
  insert,
  paint,
  sprite,
  srgbProfile,
  wideProfile,
  withOrientation,
} from "./support.ts";

const FORMATS = ["png", "gif", "jpg", "webp"];
const still = stillImage(gradient(24, 16));
const moving = animation([0, 1, 2].map((step) => sprite(step)), [50, 120, 300]);
const iccp = (packed) => writeChunk("iCCP", latin1("icc\0\0"), packed);

const ADD_METADATA = {
  png: (file) =>
    insert(
      file,
      33,
      writeChunk("tEXt", latin1("a\0b")),
      writeChunk("sRGB", [0]),
      writeChunk("gAMA", [0, 0, 177, 143]),
      writeChunk("eXIf", exif(6)),
      writeChunk("prIv", [1]),
    ),
  gif: (file) =>
    insert(file, file.length - 1, latin1("\x21\xfe\x02hi\0\x21\xff\x0bXMP DataXMP\x01x\0")),
  jpg: (file) =>
    withOrientation(insert(file, 2, writeSegment(0xfe, latin1("hi")), writeSegment(0xed, [1])), 6),
  webp(file) {
    const webp = readWebp(file);
    const header = headerChunk(webp, webp.chunks[0].data[0] | FEATURE.exif | FEATURE.xmp);
    return writeWebp([header, ...webp.chunks.slice(1), { type: "EXIF", data: exif(6) }, {
      type: "XMP ",
      data: latin1("odd"),
    }]);
  },
};

for (const format of FORMATS) {
  Deno.test(`cleaning ${format}: metadata and trailing data go, and the picture's bytes stay`, async () => {
    const plain = await encodeImage(moving, format);
    assert.equal((await cleanImage(plain, format)).bytes, plain);
    const file = concat([ADD_METADATA[format](plain), latin1("trailing")]);
    const { quality: _, ...cleaned } = await cleanImage(file, format);
    assert.deepEqual(cleaned, {
      bytes: plain,
      width: 21,
      height: 13,
      frames: format === "jpg" ? 1 : 3,
      alpha: format !== "jpg",
      lossy: format === "jpg" || format === "webp",
      orientation: format === "gif" ? 1 : 6,
    });
    assert.equal((await decodeImage(file)).width, format === "gif" ? 21 : 13);
  });

  Deno.test(`cleaning ${format}: sRGB goes, and another profile stays`, async () => {
    for (const [profile, stays] of [[srgbProfile(), false], [wideProfile(), true]]) {
      // We write no profile into a GIF, but others do.
      const file = format === "gif"
        ? insert(
          await encodeImage(still, format),
          -1,
          latin1("!\xff\x0bICCRGBG1012"),
          ...[...profile].map((byte) => [1, byte]),
          [0],
        )
        : await encodeImage({ ...still, profile }, format);
      const { bytes } = await cleanImage(file, format);
      assert.equal(bytes.length === file.length, stays);
      assert.deepEqual((await decodeImage(bytes)).profile, stays ? profile : undefined);
    }
  });

  Deno.test(`cleaning ${format}: a file that is cut short anywhere says so`, async () => {
    const file = await encodeImage(still, format);
    // A PNG can do without its end chunk.
    const end = file.length - (format === "png" ? 12 : 2);
    for (let length = 12; length < end; length++) {
      await assert.rejects(
        cleanImage(file.subarray(0, length), format),
        /cut short/,
        `at ${length}`,
      );
    }
  });
}

Deno.test("a PNG with a faulty colour profile is read, and loses only the profile", async () => {
  const plain = await encodeImage(still, "png");
  const grey = await encodeImage(stillImage(paint(99, 99, (x) => [x, x, x, 255])), "png");
  const cases = [
    [plain, latin1("not deflate")],
    [plain, deflate(latin1("not a profile"))],
    [plain, deflate(wideProfile().subarray(0, 200))],
    [plain, deflate(new Uint8Array(9_000_000))],
    [grey, deflate(wideProfile())],
  ];
  for (const [file, packed] of cases) {
    const faulty = insert(file, 33, iccp(packed));
    assert.deepEqual((await cleanImage(faulty, "png")).bytes, file);
    assert.deepEqual(await decodeImage(faulty), await decodeImage(file));
  }
});

Deno.test("a bad checksum is refused in a PNG's picture, but not in its text", async () => {
  const file = await encodeImage(still, "png");
  await assert.rejects(cleanImage(file.with(50, ~file[50]), "png"), /bad checksum.*IDAT/);
  const text = writeChunk("tEXt", latin1("a\0b")).with(8, 0x41);
  assert.deepEqual((await cleanImage(insert(file, 33, text), "png")).bytes, file);
});

Deno.test("a PNG keeps a gamma of its own", async () => {
  const file = insert(await encodeImage(still, "png"), 33, writeChunk("gAMA", [0, 1, 134, 160]));
  assert.ok(contains((await cleanImage(file, "png")).bytes, "gAMA"));
});

Deno.test("a GIF without its trailer gets one", async () => {
  const file = await encodeImage(moving, "gif");
  assert.deepEqual((await cleanImage(file.subarray(0, -1), "gif")).bytes, file);
  assert.deepEqual(await firstFrame(file.subarray(0, -1)), await firstFrame(file));
});

Deno.test("a JPEG's quality is read from its tables", async () => {
  for (const quality of [5, 30, 50, 75, 84, 85, 86, 99, 100]) {
    assert.equal(
      (await cleanImage(await encodeImage(still, "jpg", { quality }), "jpg")).quality,
      quality,
    );
  }
});

Deno.test("a GIF whose screen is too small for its picture gets the picture's size", async () => {
  const file = await encodeImage(moving, "gif");
  for (const side of [0, 5]) {
    const small = file.with(6, side).with(8, side);
    assert.deepEqual((await cleanImage(small, "gif")).bytes, file);
    assert.deepEqual(await decodeImage(small), await decodeImage(file));
  }
});

Deno.test("a JPEG that lacks only its end marker gets one", async () => {
  const file = await encodeImage(still, "jpg");
  assert.deepEqual((await cleanImage(file.subarray(0, -2), "jpg")).bytes, file);
  assert.deepEqual(await decodeImage(file.subarray(0, -2)), await decodeImage(file));
});
