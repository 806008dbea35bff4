// Apple's icons, Windows cursors and Xcode's PNGs.
import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { bigEndian, concat, latin1, littleEndian } from "../../lib/codecs/bytes.ts";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { encodeIcns, encodeIco, encodeImage } from "../../lib/codecs/encode.ts";
import { readIcns } from "../../lib/codecs/icns/decode.ts";
import { packRuns, unpackRuns } from "../../lib/codecs/icns/runs.ts";
import { unreadPictures } from "../../lib/codecs/left_out.ts";
import { SIGNATURE, writeChunk } from "../../lib/codecs/png/chunks.ts";
import { stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { needs, program, python, pythonModule, testWith } from "../support/programs.ts";
import { assertPixels, firstFrame, gradient, magickPixels, output, pixelAt } from "./support.ts";

const element = (type, ...parts) =>
  concat([latin1(type), bigEndian("4", 8 + concat(parts).length), ...parts]);
const soft = (side) => gradient(side, side, (x) => Math.min(255, 20 * x));
const plane = ({ data }, channel) => new Uint8Array(data.filter((_, i) => i % 4 === channel));
const runs = (bitmap, ...channels) => channels.flatMap((each) => packRuns(plane(bitmap, each)));
const JPEG_2000 = latin1("\0\0\0\x0cjP  \r\n\x87\n");

Deno.test("run-length coding gives back what it was given", () => {
  const stretch = fc.tuple(fc.nat(255), fc.oneof(fc.nat(3), fc.nat(300)));
  const property = fc.property(fc.array(stretch, { size: "+1" }), (stretches) => {
    const values = concat(stretches.map(([value, count]) => Array(count).fill(value)));
    assert.deepEqual(unpackRuns(Uint8Array.from(packRuns(values)), values.length), values);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("an ICNS gives each size, however it is stored", async () => {
  const [tiny, small, medium, large, huge] = [16, 32, 48, 128, 256].map(soft);
  const file = element(
    "icns",
    element("TOC ", new Uint8Array(8)),
    element("ic04", latin1("ARGB"), runs(tiny, 3, 0, 1, 2)),
    element("l8mk", plane(small, 3)),
    element("il32", runs(small, 0, 1, 2)),
    element("ih32", [0], medium.data.subarray(0, -1)),
    element("h8mk", plane(medium, 3)),
    element("it32", [0, 0, 0, 0], runs(large, 0, 1, 2)),
    element("t8mk", plane(large, 3)),
    element("ic13", await encodeImage(stillImage(huge), "png")),
    element("ic08", JPEG_2000),
    element("ic09", JPEG_2000),
  );
  const variants = await decodeVariants(file);
  assert.deepEqual(variants.map(({ label }) => label), ["", "128x128", "48x48", "32x32", "16x16"]);
  [huge, large, medium, small, tiny].forEach(({ data }, i) =>
    assertPixels(variants[i].image.frames[0].data, data)
  );
  assert.deepEqual(unreadPictures(file, "icns"), [
    "JPEG 2000 is not supported, so these sizes were left out: 512x512",
  ]);
});

Deno.test("an ICNS that cannot be read or written says why", async () => {
  for (
    const [file, message] of [
      [element("icns", element("ic08", JPEG_2000)), /all its pictures in JPEG 2000/],
      [element("icns", element("ICN#", new Uint8Array(256))), /classic Mac OS/],
      [element("icns"), /no pictures/],
      [element("icns", element("is32", [255, 1])), /cannot be decompressed/],
      [element("icns", new Uint8Array(8)), /no valid length/],
      [(await encodeIcns([soft(16)])).subarray(0, -1), /cut short/],
    ]
  ) await assert.rejects(decodeImage(file), { name: "ImageError", message });
  for (const pictures of [[], [soft(20)], [gradient(32, 16)], [soft(16), soft(16)]]) {
    await assert.rejects(encodeIcns(pictures), { name: "OptionError" });
  }
});

/** Checks each picture of an ICNS against Pillow's reading of it. */
async function assertAsInPillow(path) {
  const pictures = JSON.parse(
    await python(
      `
import json, sys
from PIL import Image
icon = Image.open(sys.argv[1])
print(json.dumps([list(icon.icns.getimage(size).convert("RGBA").tobytes())
                  for size in icon.info["sizes"]]))`,
      [path],
    ),
  );
  const { entries } = readIcns(Deno.readFileSync(path));
  const ours = await Promise.all(entries.map(async (each) => (await each.decode()).frames[0].data));
  for (const picture of pictures) assert.ok(ours.some((data) => `${data}` === `${picture}`));
  return pictures.map(({ length }) => Math.sqrt(length / 4)).sort((a, b) => a - b);
}

testWith(
  [needs.pillow, needs.imagemagick, program("icns2png", "icnsutils")],
  "Pillow and icns2png read the ICNS that we write",
  async () => {
    const pictures = [16, 32, 48, 64, 128, 256].map(soft);
    using dir = scratch({ "a.icns": await encodeIcns(pictures) });
    assert.deepEqual(await assertAsInPillow(dir.at("a.icns")), [16, 32, 32, 48, 64, 128, 256, 256]);
    await output("icns2png", "-x", "-o", dir.path, dir.at("a.icns"));
    // It does not know the types of 64 and 128 pixels.
    for (const { width, data } of pictures.filter(({ width }) => width % 64 || width === 256)) {
      assertPixels(await magickPixels(dir.at(`a_${width}x${width}x32.png`)), data);
    }
  },
);

testWith(
  [needs.pillow, pythonModule("pygame", "python3-pygame")],
  "an ICNS from Apple's own tool reads as in Pillow",
  async () => {
    const folder = await python(
      "import importlib.util as u; print(u.find_spec('pygame').submodule_search_locations[0])",
    );
    const path = `${folder.trim()}/pygame_icon.icns`;
    assert.deepEqual(await assertAsInPillow(path), [32, 64, 128, 256, 256]);
    // Pillow does not read ARGB entries, but this one has a twin in PNG, which was scaled separately.
    const twins = readIcns(Deno.readFileSync(path)).entries.filter(({ width }) => width === 32);
    const [argb, png] = await Promise.all(twins.map((each) => each.decode()));
    assertPixels(argb.frames[0].data, png.frames[0].data, { most: 80, mean: 3 });
  },
);

testWith([program("icotool", "icoutils")], "a cursor gives its sizes as an ICO does", async () => {
  using dir = scratch();
  for (const side of [32, 48]) {
    dir.write(`${side}.png`, await encodeImage(stillImage(soft(side)), "png"));
  }
  const file = await output(
    "icotool",
    "-c",
    "--cursor",
    "-X5",
    "-Y7",
    dir.at("32.png"),
    dir.at("48.png"),
  );
  assert.equal(detectFormat(file), "cur");
  const [main, other] = await decodeVariants(file);
  assert.equal(other.label, "32x32");
  assertPixels(main.image.frames[0].data, soft(48).data);
  assertPixels(other.image.frames[0].data, soft(32).data);
  assert.equal(detectFormat(await encodeIco([soft(16)])), "ico");
});

Deno.test("the pixels of a cursor that invert the screen are black", async () => {
  const file = concat([
    littleEndian("222", 0, 2, 1),
    littleEndian("1122244", 4, 1, 0, 0, 0, 56, 22),
    littleEndian("44422444444", 40, 4, 2, 1, 1, 0, 0, 0, 0, 0, 0),
    littleEndian("4444", 0, 0xffffff, 0b01010000, 0b00110000),
  ]);
  const frame = await firstFrame(file);
  assert.deepEqual([0, 1, 2, 3].map((x) => pixelAt(frame, x, 0)), [
    [0, 0, 0, 255],
    [255, 255, 255, 255],
    [0, 0, 0, 0],
    [0, 0, 0, 255],
  ]);
});

Deno.test("Xcode's PNG is read, and is cleaned into an ordinary one", async () => {
  const packed = deflateRawSync(Uint8Array.of(0, 30, 20, 10, 255, 0, 20, 51, 51));
  const file = concat([
    latin1(SIGNATURE),
    writeChunk("CgBI", [0x50, 0, 0x20, 2]),
    writeChunk("IHDR", bigEndian("44113", 2, 1, 8, 6, 0)),
    writeChunk("IDAT", packed.subarray(0, 3)),
    writeChunk("IDAT", packed.subarray(3)),
    writeChunk("IEND"),
  ]);
  const { bytes, width, alpha } = await cleanImage(file, "png");
  assert.deepEqual([width, alpha, bytes.subarray(12, 16)], [2, true, latin1("IHDR")]);
  for (const each of [file, bytes]) {
    assert.deepEqual([...(await firstFrame(each)).data], [10, 20, 30, 255, 255, 100, 0, 51]);
  }
});
