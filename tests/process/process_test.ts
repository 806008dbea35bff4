import assert from "node:assert/strict";
import { decodeVariants } from "../../lib/decode.ts";
import { encodeIco } from "../../lib/codecs/encode.ts";
import { FileError, OptionError } from "../../lib/base/errors.ts";
import { processImages } from "../../lib/process/process.ts";
import { BLACK, CLEAR, disc, paint, photo, pixel, pixels, RED, WHITE } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { needs, python, testWith } from "../support/programs.ts";
import { animation, decode, encode } from "./files.ts";

const run = (dir, input, output, options = {}) =>
  processImages({ input: dir.at(input), output: dir.at(output), ...options });

Deno.test("an animation keeps its frames, delays and plays in each format that has them", async () => {
  using dir = scratch({ "a.gif": await animation() });
  for (const output of ["b.gif", "b.png", "b.webp"]) {
    const lossless = output === "b.webp";
    await run(dir, "a.gif", output, { effects: [{ name: "rotate" }], lossless });
    const { width, height, plays, frames } = await decode(dir, output);
    assert.deepEqual([width, height, plays], [2, 4, 2], output);
    assert.deepEqual(frames.map((frame, i) => [frame.delay, pixel(frame, 0, i)]), [[30, RED], [
      250,
      RED,
    ], [100, RED]]);
  }
});

Deno.test("frames are only dropped when one is asked for", async () => {
  using dir = scratch({ "a.gif": await animation() });
  await assert.rejects(
    run(dir, "a.gif", "b.bmp"),
    /a\.gif: it has 3 frames and BMP holds one.*--frame/,
  );
  await assert.rejects(run(dir, "a.gif", "b.bmp", { frame: 4 }), /no frame 4: it has 3/);
  assert.deepEqual(dir.list(), ["a.gif"]);
  await run(dir, "a.gif", "b.bmp", { frame: 2 });
  assert.deepEqual(pixel((await decode(dir, "b.bmp")).frames[0], 1, 0), RED);
});

Deno.test("lost transparency is a warning", async () => {
  using dir = scratch({ "a.png": await encode(disc(RED, CLEAR)), "b.png": await encode(photo()) });
  const warnings = async (...paths) =>
    (await run(dir, ...paths)).warnings.map((each) => each.message).join();
  assert.match(await warnings("a.png", "a.jpg"), /put on white/);
  assert.match(await warnings("a.png", "a.gif"), /GIF has no partial transparency/);
  assert.equal(await warnings("b.png", "b.jpg"), "");
});

testWith([needs.pillow], "a TIFF's further pages are a warning", async () => {
  using dir = scratch();
  await python(
    "import sys; from PIL import Image; i = Image.new('RGB', (2, 2)); i.save(sys.argv[1], save_all=True, append_images=[i, i])",
    [dir.at("a.tif")],
  );
  assert.match((await run(dir, "a.tif", "a.png")).warnings[0].message, /first of its 3 pages/);
});

Deno.test("an SVG is drawn at the new size, not enlarged", async () => {
  using dir = scratch({
    "a.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="2" height="2"/></svg>',
  });
  for (
    const [params, size] of [
      [{ width: 40 }, [40, 20]],
      [{ scale: 5 }, [20, 10]],
      [{ width: 40, height: 10 }, [40, 10]],
      [{ width: 10, height: 10, fit: "cover", scale: 2 }, [20, 20]],
    ]
  ) {
    await run(dir, "a.svg", "a.png", {
      effects: [{ name: "grayscale" }, { name: "resize", params }],
    });
    const [frame] = (await decode(dir, "a.png")).frames;
    assert.deepEqual(frame.data, paint(...size, (x) => x < size[0] / 2 ? BLACK : CLEAR).data);
  }
});

Deno.test("an ICO holds several sizes, and an icon's own pictures are kept apart", async () => {
  using dir = scratch({
    "a.png": await encode(photo(48, 48)),
    "own.ico": await encodeIco([paint(16, 16, () => WHITE), paint(20, 20, () => RED)]),
  });
  const made = async (input, options) => {
    await run(dir, input, "out.ico", options);
    const variants = await decodeVariants(dir.read("out.ico"));
    return variants.map(({ image }) => image.frames[0]).sort((a, b) => a.width - b.width);
  };
  assert.ok((await made("a.png")).length >= 3);
  assert.deepEqual((await made("a.png", { sizes: [20, 40] })).map((each) => each.width), [20, 40]);
  const inverted = await made("own.ico", { effects: [{ name: "invert" }] });
  assert.deepEqual(inverted.map((each) => [each.width, pixel(each, 0, 0)]), [[16, BLACK], [20, [
    0,
    255,
    255,
    255,
  ]]]);
});

Deno.test("quality counts, and a lossless WebP stays lossless unless one is given", async () => {
  using dir = scratch({ "a.webp": await encode(photo(), "webp", { lossless: true }) });
  const size = async (output, quality) =>
    (await run(dir, "a.webp", output, { quality })).files[0].bytes;
  assert.ok(await size("low.jpg", 20) < await size("high.jpg"));
  await size("same.webp");
  await size("lossy.webp", 50);
  assert.deepEqual(pixels((await decode(dir, "same.webp")).frames[0]), pixels(photo()));
  assert.notDeepEqual(pixels((await decode(dir, "lossy.webp")).frames[0]), pixels(photo()));
});

Deno.test("the output's name, or the format, says what is written and where", async () => {
  using dir = scratch({ "a.dat": await encode(photo()) });
  await run(dir, "a.dat", "new/");
  await run(dir, "a.dat", "new", { format: "jpg" });
  await run(dir, "a.dat", "new/plain", { format: "bmp" });
  assert.deepEqual(dir.list("new"), ["a.dat.jpg", "a.dat.png", "plain"]);
  assert.equal((await run(dir, "a.dat", "new/")).files[0].changed, false);
  for (
    const [output, options] of [
      ["b"],
      ["b.svg"],
      ["b.png", { format: "jpg" }],
      ["b.png", { sizes: [16] }],
      ["b.png", { lossless: true }],
      ["b.jpg", { quality: 0 }],
      ["b.png", { effects: [{ name: "nothing" }] }],
    ]
  ) await assert.rejects(run(dir, "a.dat", output, options), OptionError);
});

Deno.test("a failure names the file and leaves the old output", async () => {
  using dir = scratch({
    "cut.png": (await encode(photo())).slice(0, 60),
    "a.png": await encode(photo()),
    "out.png": "old",
  });
  await assert.rejects(run(dir, "cut.png", "out.png"), /cut\.png: cut short/);
  await assert.rejects(run(dir, "a.pgn", "out.png"), /did you mean "a.png"/);
  const effects = [{ name: "resize", params: { width: 60000 } }];
  await assert.rejects(run(dir, "a.png", "out.png", { effects }), FileError);
  assert.equal(dir.text("out.png"), "old");
});
