// Colours look the same after any change of format, by the judgement of Little CMS and Chromium.
import assert from "node:assert/strict";
import fc from "fast-check";
import { bigEndian, concat, latin1 } from "../../lib/codecs/bytes.ts";
import { toSrgb } from "../../lib/codecs/color/convert.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { readPng, writeChunk } from "../../lib/codecs/png/chunks.ts";
import { deflate } from "../../lib/codecs/deflate.ts";
import { generate } from "../../lib/generate/generate.ts";
import { stillImage } from "../../lib/image.ts";
import { processImages } from "../../lib/process/process.ts";
import { launchChromium } from "../support/chromium.ts";
import { scratch } from "../support/folders.ts";
import { needs, python, testWith } from "../support/programs.ts";
import {
  assertPixels,
  difference,
  firstFrame,
  gammaTag,
  iccProfile,
  insert,
  paint,
  pixelAt,
  wideProfile,
} from "./support.ts";

/** 256 colours from all over the cube. */
const swatches = paint(16, 16, (x, y) => [17 * x, 17 * y, (7 * x + 5 * y) % 16 * 17, 255]);
const plainPng = await encodeImage(stillImage(swatches), "png");
const tagged = (...chunks) => insert(plainPng, 33, ...chunks);
const gamma = (value) => writeChunk("gAMA", bigEndian("4", value));
const corners = (...xy) => writeChunk("cHRM", xy.flatMap((each) => bigEndian("4", each * 10)));
const points = (primaries, transfer) => writeChunk("cICP", [primaries, transfer, 0, 1]);
const embedded = (profile) => writeChunk("iCCP", latin1("name\0\0"), deflate(profile));
const ADOBE = corners(3127, 3290, 6400, 3300, 2100, 7100, 1500, 600);

const words = (bytes, shares) =>
  shares.flatMap((share) => bigEndian(`${bytes}`, Math.round(share * (256 ** bytes - 1))));
const ramp = (count, power) => Array.from({ length: count }, (_, i) => (i / (count - 1)) ** power);

/** A grid of 5 points a channel, of a device with made-up colours. */
function grid(channels, space) {
  return Array.from({ length: 5 ** channels }, (_, n) => {
    const device = Array.from({ length: channels }, (_, i) => Math.floor(n / 5 ** i) % 5 / 4)
      .reverse();
    const [r, g, b] = channels === 3
      ? device
      : device.map((ink) => (1 - 0.8 * ink) * (1 - 0.7 * device[3]));
    return space === "Lab "
      ? [0.3 * r + 0.55 * g + 0.14 * b, 0.5 + 0.2 * (r - g), 0.5 + 0.2 * (g * r - b)]
      : [0.25 * r + 0.15 * g + 0.08 * b, 0.13 * r + 0.32 * g + 0.05 * b, 0.05 * g * r + 0.36 * b];
  }).flat();
}

function lookupProfile(type, device, space) {
  const channels = device === "CMYK" ? 4 : 3;
  const head = concat([latin1(`${type}\0\0\0\0`), [channels, 3, type === "mAB " ? 0 : 5, 0]]);
  const fixed = (...values) => values.flatMap((each) => bigEndian("4", each * 65536));
  let parts;
  if (type === "mAB ") {
    const power = concat([latin1("para\0\0\0\0\0\0\0\0"), fixed(1.3)]);
    const stages = [
      Array(3).fill(gammaTag(1)),
      [fixed(0.9, 0.1, 0, 0, 1, 0, 0.05, 0, 0.9, 0, 0, 0.002)],
      Array(3).fill(gammaTag(1.05)),
      [
        Array(channels).fill(5),
        Array(16 - channels).fill(0),
        [2, 0, 0, 0],
        words(2, grid(channels, space)),
        [0, 0],
      ],
      Array(channels).fill(power),
    ].map((stage) => concat(stage));
    let end = 32;
    parts = [...stages.map(({ length }) => bigEndian("4", (end += length) - length)), ...stages];
  } else {
    const bytes = Number(type[3]);
    parts = [
      fixed(1, 0, 0, 0, 1, 0, 0, 0, 1),
      bytes === 2 ? bigEndian("22", 256, 256) : [],
      ...Array(channels).fill(words(bytes, ramp(256, 1.6))),
      words(bytes, grid(channels, space)),
      ...Array(3).fill(words(bytes, ramp(256, 1))),
    ];
  }
  return iccProfile(device + space, { A2B0: concat([head, ...parts]) });
}

const PROFILES = {
  matrix: wideProfile(),
  lut8: lookupProfile("mft1", "RGB ", "Lab "),
  lut16: lookupProfile("mft2", "RGB ", "Lab "),
  lut16xyz: lookupProfile("mft2", "RGB ", "XYZ "),
  stages: lookupProfile("mAB ", "RGB ", "XYZ "),
  grey: iccProfile("GRAYXYZ ", { kTRC: gammaTag(1.2) }),
  inks: lookupProfile("mft2", "CMYK", "Lab "),
  inkStages: lookupProfile("mAB ", "CMYK", "Lab "),
};

testWith([needs.pillow], "every kind of profile converts as in Little CMS", async () => {
  using dir = scratch({ ...PROFILES, "plain.png": plainPng });
  const expected = JSON.parse(
    await python(
      `
import json, sys
from PIL import Image, ImageCms
seen = {}
for name in sys.argv[1:]:
    profile = open(name, "rb").read()
    image = Image.open("plain.png").convert("RGB")
    if profile[16:20] == b"GRAY": image = image.convert("L")
    if profile[16:20] == b"CMYK": image = Image.merge("CMYK", [*image.split(), image.split()[2].rotate(90)])
    for kind in ["tiff", "jpg"] + ["png"] * (image.mode != "CMYK"):
        image.save(f"{name}.{kind}", icc_profile=profile, **{"quality": 100, "subsampling": 0} if kind == "jpg" else {})
        srgb = ImageCms.profileToProfile(
            Image.open(f"{name}.{kind}"), name, ImageCms.createProfile("sRGB"), outputMode="RGB",
            flags=0x100)  # no shortcut through a coarser table
        seen[f"{name}.{kind}"] = list(srgb.convert("RGBA").tobytes())
print(json.dumps(seen))`,
      Object.keys(PROFILES),
      { cwd: dir.path },
    ),
  );
  assert.equal(Object.keys(expected).length, 22);
  for (const [name, pixels] of Object.entries(expected)) {
    const icon = await encodeImage(await decodeImage(dir.read(name)), "ico");
    assertPixels((await firstFrame(icon)).data, pixels, { most: 1 }, name);
  }
});

testWith([needs.chromium], "Chromium shows the same colours in whatever we write", async () => {
  const sources = {
    linear: tagged(gamma(100_000)),
    oldMac: tagged(gamma(55_556)),
    adobe: tagged(gamma(45_471), ADOBE),
    otherWhite: tagged(gamma(55_556), corners(3457, 3585, 6300, 3400, 2950, 6050, 1500, 750)),
    cornersAlone: tagged(ADOBE),
    srgbFirst: tagged(writeChunk("sRGB", [0]), gamma(100_000)),
    profileFirst: tagged(embedded(PROFILES.matrix), gamma(100_000)),
    pointsFirst: tagged(points(12, 13), embedded(PROFILES.matrix)),
    unknownPoints: tagged(points(2, 2), gamma(100_000)),
    narrowRange: tagged(writeChunk("cICP", [12, 13, 0, 0])),
    ...Object.fromEntries(
      [[1, 13], [9, 14], [1, 1], [5, 5], [4, 4], [6, 6], [7, 7], [8, 8], [11, 13], [22, 11]]
        .map((pair) => [`points ${pair}`, tagged(points(...pair))]),
    ),
  };
  await using browser = await launchChromium();
  const page = await browser.newPage();
  const shown = (file) =>
    page.evaluate(async (bytes) => {
      const context = new OffscreenCanvas(16, 16).getContext("2d");
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 16, 16).data];
    }, [...file]);
  const wrong = [];
  for (const [name, source] of Object.entries(sources)) {
    const [expected, image] = [await shown(source), await decodeImage(source)];
    for (const format of ["png", "gif", "ico", "bmp", "webp"]) {
      const { most } = difference(
        await shown(await encodeImage(image, format, { lossless: true })),
        expected,
      );
      if (most > 2) wrong.push(`${name} as ${format}: off by ${most}`);
    }
  }
  assert.deepEqual(wrong, []);
});

Deno.test("white paper in a picture of high dynamic range is white", async () => {
  const greys = paint(3, 1, (x) => [[0, 0, 0, 255], [148, 148, 148, 255], [192, 192, 192, 255]][x]);
  const file = await encodeImage(stillImage(greys), "png");
  for (const [transfer, middle] of [[16, 255], [18, 165]]) {
    const [{ data }] = toSrgb(await decodeImage(insert(file, 33, points(9, transfer)))).frames;
    assertPixels(data, [0, middle, 255].flatMap((v) => [v, v, v, 255]), { most: 2 });
  }
});

Deno.test("process and generate keep a gamma in PNG, and apply it elsewhere", async () => {
  const dark = await encodeImage(stillImage(paint(8, 8, () => [64, 64, 64, 255])), "png");
  using dir = scratch({ "in/a.png": insert(dark, 33, gamma(100_000)) });
  const effects = [{ name: "resize", params: { width: 4 } }];
  for (const format of ["png", "jpg", "gif", "tiff", "ico", "icns"]) {
    await processImages({ input: dir.at("in/a.png"), output: dir.at(`b.${format}`), effects });
    const { frames, profile } = await decodeImage(dir.read(`b.${format}`));
    assert.deepEqual(
      [pixelAt(frames[0], 0, 0)[0], !!profile],
      format === "png" ? [64, true] : [137, false],
      format,
    );
  }
  const types = readPng(dir.read("b.png")).chunks.map(({ type }) => type);
  assert.deepEqual([types.includes("gAMA"), types.includes("iCCP")], [true, false]);
  for (const options of [{ convert: "webp" }, { maxSize: { width: 4, height: 4 } }]) {
    await generate({ folder: dir.at("in"), output: dir.at("images.py"), ...options });
    const stored = await python("import images; print(images.get_bytes('a.png').hex())", [], {
      cwd: dir.path,
    });
    const { frames } = toSrgb(await decodeImage(Uint8Array.fromHex(stored.trim())));
    assert.equal(pixelAt(frames[0], 0, 0)[0], 137);
  }
});

Deno.test("a damaged profile or colour chunk never stops a conversion", async () => {
  const edits = fc.array(fc.tuple(fc.nat(330), fc.constantFrom(0, 1, 2, 127, 255)), {
    maxLength: 4,
  });
  const property = fc.property(
    fc.constantFrom(...Object.values(PROFILES)),
    edits,
    (sound, changes) => {
      const profile = sound.slice();
      for (const [at, value] of changes) profile[at] = value;
      const { frames: [{ data }] } = toSrgb({ ...stillImage(swatches), profile });
      assert.ok(data.every((value, i) => i % 4 < 3 || value === 255));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
  for (
    const chunks of [[gamma(0)], [gamma(45_455), corners(0, 0, 0, 0, 0, 0, 0, 0)], [
      writeChunk("cICP", [9]),
    ]]
  ) {
    assert.equal((await decodeImage(tagged(...chunks))).profile, undefined);
  }
});
