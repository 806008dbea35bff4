import assert from "node:assert/strict";
import { decodeVariants } from "../../lib/decode.ts";
import { encodeIcns, encodeIco } from "../../lib/codecs/encode.ts";
import { unaskedLosses } from "../../lib/process/in_place.ts";
import { processImages } from "../../lib/process/process.ts";
import { output, utf8 } from "../codecs/support.ts";
import { BLACK, CLEAR, disc, paint, photo, pixel, RED, WHITE } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { needs, testWith } from "../support/programs.ts";
import { animation, encode } from "./files.ts";

const square = (side, color = RED) => paint(side, side, () => color);
const invert = { effects: [{ name: "invert" }] };
const resize = { effects: [{ name: "resize", params: { width: 32 } }] };

Deno.test("an ordinary file loses nothing in place", async () => {
  for (const format of ["png", "jpg", "gif", "bmp", "tiff", "webp", "ico", "icns"]) {
    assert.deepEqual(
      await unaskedLosses(await encode(photo(), format), format, invert),
      [],
      format,
    );
  }
  assert.deepEqual(await unaskedLosses(await animation("png"), "png", { frame: 2 }), []);
  assert.deepEqual(await unaskedLosses(await encode(photo(), "jpg"), "png", resize), []);
  assert.deepEqual(await unaskedLosses(utf8("no image"), "png", {}), []);
});

testWith([needs.imagemagick], "pages, precision and inks are named", async () => {
  const deep = (bits) => `the precision of its ${bits}-bit channels`;
  for (
    const [steps, format, expected] of [
      ["rose: rose: tiff:-", "tiff", ["its 2 further pages"]],
      ["-depth 16 png48:-", "png", [deep(16)]],
      ["-depth 16 -colorspace cmyk tiff:-", "tiff", [deep(16), "its CMYK inks"]],
      ["-depth 32 -define quantum:format=floating-point -compress zip tiff:-", "tiff", [deep(32)]],
      ["-colorspace cmyk jpg:-", "jpg", ["its CMYK inks"]],
      ["-alpha on -define tiff:alpha=unspecified tiff:-", "tiff", ["its extra channel"]],
      ["rose: -depth 10 ppm:-", "png", [deep(10), "its further pictures"]],
    ]
  ) {
    const file = await output("convert", "rose:", ...steps.split(" "));
    assert.deepEqual(await unaskedLosses(file, format, invert), expected, steps);
  }
});

Deno.test("an icon's other sizes are a loss unless they stay or were replaced on request", async () => {
  const pictures = [square(16), square(32), square(48)];
  const lost = ["its other sizes (32x32, 16x16)"];
  const [ico, icns] = [await encodeIco(pictures), await encodeIcns(pictures)];
  assert.deepEqual(await unaskedLosses(ico, "ico", resize), lost);
  assert.deepEqual(await unaskedLosses(icns, "icns", resize), lost);
  assert.deepEqual(await unaskedLosses(ico, "png", {}), lost);
  assert.deepEqual(await unaskedLosses(ico, "ico", { ...resize, sizes: [16] }), []);
  assert.deepEqual(await unaskedLosses(await encodeIco([square(48)]), "ico", resize), []);
  const twice = await encodeIco([square(16), square(16, WHITE)]);
  assert.deepEqual(await unaskedLosses(twice, "ico", invert), ["its second picture of a size"]);
});

Deno.test("a file under another format's name loses what that format cannot hold", async () => {
  const png = await encode(disc(RED, CLEAR));
  assert.deepEqual(await unaskedLosses(png, "jpg", {}), [
    "its transparency",
    "its exact pixels, as it is really a PNG",
  ]);
  assert.deepEqual(
    await unaskedLosses(png, "jpg", { quality: 80, effects: [{ name: "flatten" }] }),
    [],
  );
  assert.deepEqual(await unaskedLosses(png, "gif", {}), ["its partial transparency"]);
  assert.deepEqual(await unaskedLosses(await encode(square(300)), "ico", {}), [
    "its size of 300x300",
  ]);
  assert.deepEqual(await unaskedLosses(utf8("<svg/>"), "png", {}), [
    "its shapes, which become pixels",
  ]);
});

Deno.test("between ICO and ICNS, each size keeps its own picture", async () => {
  using dir = scratch({
    "a.ico": await encodeIco([square(16, WHITE), square(20), square(64, BLACK)]),
  });
  const convert = async (input, output) => {
    await processImages({ input: dir.at(input), output: dir.at(output) });
    const variants = await decodeVariants(dir.read(output));
    return Object.fromEntries(
      variants.map(({ image }) => [image.width, pixel(image.frames[0], 0, 0)]),
    );
  };
  assert.deepEqual(await convert("a.ico", "b.icns"), { 16: WHITE, 32: BLACK, 64: BLACK });
  assert.deepEqual(await convert("b.icns", "c.ico"), {
    16: WHITE,
    24: BLACK,
    32: BLACK,
    48: BLACK,
    64: BLACK,
  });
});
