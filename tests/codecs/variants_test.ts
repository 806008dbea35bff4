// Files as everyday programs write them, in the many ways that they can.
import assert from "node:assert/strict";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { countTiffPages } from "../../lib/codecs/tiff/pages.ts";
import { stillImage } from "../../lib/image.ts";
import { scratch } from "../support/folders.ts";
import { needs, python, testWith } from "../support/programs.ts";
import { animation, assertPixels, gradient, magickPixels, output, sprite } from "./support.ts";

const source = await encodeImage(stillImage(gradient(53, 37, (x) => Math.min(255, 12 * x))), "png");
const OPAQUE = "-alpha off";

/** By the kind of file: ImageMagick's options, and how far its own reading may be from ours. */
const MAGICK = {
  tiff: [
    ...["none", "lzw", "zip", "rle"].map((
      method,
    ) => [`-compress ${method} -define tiff:endian=msb`, 0]),
    ["-depth 16 -compress zip -define tiff:endian=msb", 0],
    ["-depth 32 -compress lzw", 1],
    ["-interlace plane -compress lzw -define tiff:rows-per-strip=5", 0],
    ["-define tiff:tile-geometry=16x16 -compress zip", 0],
    ["-define tiff:tile-geometry=256x256 -compress zip", 0],
    ["-define tiff:alpha=associated", 2],
    ["-orient right-top", 0],
    ["-colorspace gray", 0],
    ...[16, 32, 64].map((
      bits,
    ) => [
      `-define quantum:format=floating-point -depth ${bits} -compress zip -define tiff:predictor=3`,
      1,
    ]),
    ...[2, 4, 10, 12].map((
      bits,
    ) => [`${OPAQUE} -colorspace gray -depth ${bits} -compress none`, 1]),
    [`${OPAQUE} -colors 16 -type palette`, 1],
    [`${OPAQUE} -colorspace cmyk`, 1],
    [`${OPAQUE} -compress jpeg -define tiff:rows-per-strip=16`, 1],
    [`${OPAQUE} -compress jpeg -colorspace gray`, 1],
    [`${OPAQUE} -compress jpeg -colorspace cmyk`, 2],
    ...["fax", "group4", "group4 -define tiff:fill-order=lsb"].map((
      method,
    ) => [`${OPAQUE} -monochrome -compress ${method}`, 0]),
  ],
  tiff64: [["-compress lzw", 0], ["-define tiff:endian=msb", 0]],
  bmp: [["-depth 8", 0], [`${OPAQUE} -colors 200 -compress rle`, 0], [
    `${OPAQUE} -define bmp:subtype=RGB565`,
    1,
  ], [`${OPAQUE} -monochrome`, 0]],
  bmp2: [[OPAQUE, 0], [`${OPAQUE} -colors 16`, 0]],
  bmp3: [[OPAQUE, 0], [`${OPAQUE} -colors 16`, 0]],
  ico: [["-depth 8", 0], ["-resize 256x256!", 0], [`${OPAQUE} -colors 16`, 0]],
  png: [["-interlace png", 0], ["-colorspace gray -define png:bit-depth=16", 1], ["-colors 20", 0]],
  gif: [["-interlace gif", 0]],
  jpg: [["-interlace jpeg", 0], ["-sampling-factor 4x1", 0], [
    `${OPAQUE} -colorspace cmyk -interlace jpeg`,
    2,
  ]],
  webp: [["-quality 70", 0], ["-define webp:lossless=true", 0]],
};

for (const [kind, cases] of Object.entries(MAGICK)) {
  testWith(
    [needs.imagemagick],
    `ImageMagick's ${kind} files are read as it reads them`,
    async () => {
      using dir = scratch({ "a.png": source });
      const path = `${kind}:${dir.at("out")}`;
      for (const [options, most] of cases) {
        await output("convert", dir.at("a.png"), ...options.split(" "), path);
        const { frames } = await decodeImage(dir.read("out")).catch((error) =>
          assert.fail(`${options}: ${error}`)
        );
        const steps = options.includes("cmyk") ? ["-colorspace", "sRGB"] : [];
        assertPixels(frames[0].data, await magickPixels(path, ...steps), { most }, options);
      }
    },
  );
}

testWith([needs.pillow], "Pillow's files are read as it reads them", async () => {
  using dir = scratch({ "a.png": source });
  const names = await python(
    `
from PIL import Image
image = Image.open("a.png")
def save(name, mode, **options):
    image.convert("RGB" if mode == "1" else "RGBA").convert(mode).save(name, **options)
    open(name + ".rgba", "wb").write(Image.open(name).convert("RGBA").tobytes())
    print(name)
for mode in "1", "L", "P", "RGB": save(mode + ".bmp", mode)
for mode in "1", "L", "LA", "P", "RGB", "RGBA": save(mode + ".png", mode)
for mode in "1", "L", "LA", "P", "RGB", "RGBA", "CMYK": save(mode + ".tiff", mode)
for mode in "L", "RGB", "CMYK": save(mode + ".jpg", mode)
for method in "tiff_ccitt", "group3", "group4": save(method + ".tiff", "1", compression=method)
save("2d.tiff", "1", compression="group3", tiffinfo={292: 5})
save("ycbcr.tiff", "YCbCr", compression="jpeg")
for form in "bmp", "png": save(form + ".ico", "RGBA", bitmap_format=form)
`,
    [],
    { cwd: dir.path },
  );
  for (const name of names.trim().split("\n")) {
    assertPixels((await decodeImage(dir.read(name))).frames[0].data, dir.read(`${name}.rgba`), {
      most: 1,
    }, name);
  }
});

testWith(
  [needs.imagemagick, needs.pillow],
  "other programs' optimised animations give whole frames",
  async () => {
    const image = animation([0, 1, 3, 2].map((step) => sprite(step)), [50, 120, 300, 20]);
    using dir = scratch({
      "a.gif": await encodeImage(image, "gif"),
      "a.png": await encodeImage(image, "png"),
    });
    await output("convert", dir.at("a.gif"), "-coalesce", "-layers", "optimize", dir.at("b.gif"));
    await python(
      `
from PIL import Image, ImageSequence
first, *rest = [each.convert("RGBA") for each in ImageSequence.Iterator(Image.open("a.png"))]
for name in "b.png", "b.webp":
    first.save(name, save_all=True, append_images=rest, duration=[50, 120, 300, 20], lossless=True)
first.save("c.png", save_all=True, append_images=rest, default_image=True, duration=40)
first.convert("RGB").save("c.gif", save_all=True, append_images=[each.convert("RGB") for each in rest], duration=0)
first.save("pages.tiff", save_all=True, append_images=rest)
`,
      [],
      { cwd: dir.path },
    );
    for (const format of ["gif", "png", "webp"]) {
      const { frames } = await decodeImage(dir.read(`b.${format}`));
      assert.deepEqual(frames.map(({ delay }) => delay), [50, 120, 300, 20]);
      frames.forEach(({ data }, i) =>
        assertPixels(data, image.frames[i].data, {}, `${format} ${i}`)
      );
      assert.equal((await cleanImage(dir.read(`b.${format}`), format)).frames, 4);
    }
    const delaysOf = async (name) =>
      (await decodeImage(dir.read(name))).frames.map(({ delay }) => delay);
    assert.deepEqual(await delaysOf("c.png"), [40, 40, 40]);
    assert.deepEqual(await delaysOf("c.gif"), [100, 100, 100, 100]);
    assert.equal(countTiffPages(dir.read("pages.tiff")), 4);
  },
);

// Reading it back, ImageMagick multiplies the colours by alpha, so the source is the measure here.
testWith([needs.imagemagick], "a TIFF with JPEG compression keeps its alpha", async () => {
  using dir = scratch({ "a.png": source });
  const { frames } = await decodeImage(
    await output("convert", dir.at("a.png"), "-compress", "jpeg", "-quality", "100", "tiff:-"),
  );
  assertPixels(frames[0].data, await magickPixels(dir.at("a.png")), { most: 2 });
});
