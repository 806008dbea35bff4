import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { recompressJpeg } from "../../lib/codecs/recompress.ts";
import { decodeImage, detectFormat, encodeImage } from "../../mod.ts";
import {
  ANIMATION,
  BLUE,
  busy,
  chunk,
  CLEAR,
  filled,
  gif,
  png,
  RED,
  solid,
} from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { needs, python, testWith } from "../support/programs.ts";

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 4"><path d="M0 0h8v4H0z" fill="red"/></svg>';
const includes = (bytes, text) => Buffer.from(bytes).includes(text);
const pixels = async (bytes) => (await decodeImage(bytes)).frames.map(({ data }) => data);
async function shape(bytes) {
  const { width, height, frames } = await decodeImage(bytes);
  return `${detectFormat(bytes)} ${width}x${height}${
    frames.length > 1 ? ` x${frames.length}` : ""
  }`;
}
const shapes = (result) => Promise.all(result.stored.map(({ bytes }) => shape(bytes)));

Deno.test("a.png, m.jpg and z.png all arrive, and lossless files as they are", async () => {
  const files = {
    "a.png": solid(RED),
    "m.jpg": await encodeImage(busy(32, 32), "jpg", { quality: 95 }),
    "s.gif": gif(...ANIMATION.size, ANIMATION.parts),
    "w.webp": await encodeImage(busy(8, 8), "webp", { lossless: true }),
    "z.png": solid(BLUE),
  };
  using dir = withImages(files);
  const result = await generateIn(dir);
  assert.deepEqual(await shapes(result), [
    "png 2x2",
    "jpg 32x32",
    "gif 3x2 x4",
    "webp 8x8",
    "png 2x2",
  ]);
  for (const name of ["a.png", "s.gif", "w.webp", "z.png"]) {
    assert.deepEqual(result.bytesOf(name), files[name]);
  }
});

Deno.test("text is dropped, and equal images are stored once", async () => {
  const rows = filled(3, 3, RED);
  using dir = withImages({
    "a.png": png(rows, chunk("tEXt", Buffer.from("Author\0Someone"))),
    "b.png": png(rows),
  });
  const result = await generateIn(dir);
  assert.deepEqual(result.stored.map(({ bytes }) => bytes), [png(rows), png(rows)]);
  assert.equal(result.imageBytes, png(rows).length);
  assert.equal(dir.text("images.py").split(Buffer.from(png(rows)).toString("base64")).length, 2);
});

Deno.test("lossy files are re-encoded only where that pays", async () => {
  for (const format of ["jpg", "webp"]) {
    const [fine, coarse] = await Promise.all(
      [98, 60].map((quality) => encodeImage(busy(96, 96), format, { quality })),
    );
    using dir = withImages({ [`fine.${format}`]: fine, [`coarse.${format}`]: coarse });
    const usual = await generateIn(dir);
    assert.ok(usual.bytesOf(`fine.${format}`).length < 0.9 * fine.length);
    assert.deepEqual(await pixels(usual.bytesOf(`coarse.${format}`)), await pixels(coarse));
    assert.ok(usual.bytesOf(`coarse.${format}`).length <= coarse.length);
    assert.ok(
      (await generateIn(dir, { quality: 20 })).bytesOf(`coarse.${format}`).length <
        0.9 * coarse.length,
    );
  }
});

testWith(
  [needs.pillow],
  "a photo with orientation 6 and a GPS tag is stored upright, without it",
  async () => {
    using dir = withImages({ "keep.txt": "" });
    await python(
      `from PIL import Image
image = Image.new("RGB", (64, 32), "blue"); image.paste("red", (0, 0, 32, 32))
exif = Image.Exif(); exif[0x0112] = 6; exif[0x8825] = {1: "N", 27: b"SECRET-PLACE"}
for name in ("a.jpg", "b.webp", "c.png"): image.save("in/" + name, exif=exif.tobytes(), quality=80)`,
      [],
      { cwd: dir.path },
    );
    for (const { name, bytes } of (await generateIn(dir)).stored) {
      assert.ok(includes(dir.read(`in/${name}`), "SECRET-PLACE"));
      assert.ok(
        !includes(bytes, "SECRET-PLACE") && !/exif/i.test(Buffer.from(bytes).toString("latin1")),
        name,
      );
      const { width, height, frames: [{ data }] } = await decodeImage(bytes);
      assert.deepEqual(
        [width, height, data[0] > 240, data.at(-2) > 240],
        [32, 64, true, true],
        name,
      );
    }
    assert.match(dir.text("images.py"), /"a.jpg", "default", "", "jpg", 32, 64, /);
  },
);

Deno.test("BMP, TIFF, ICO and SVG become PNG, and content decides the format", async () => {
  const picture = busy(32, 32);
  using dir = withImages({
    "a.bmp": await encodeImage(picture, "bmp"),
    "b.tif": await encodeImage(picture, "tiff"),
    "c.ico": await encodeImage(picture, "ico", { sizes: [16, 32] }),
    "d.svg": SVG,
    "e.png": await encodeImage(picture, "jpg", { quality: 50 }),
    "f.svg": SVG,
    "f@2x.svg": SVG.replace("0 0 8 4", "0 0 17 9"),
  });
  const result = await generateIn(dir);
  assert.deepEqual(result.keys.map((key) => key.slice(8)), [
    "a.bmp",
    "b.tif",
    "c.ico",
    "c.ico 16x16",
    "d.svg",
    "d.svg @2x",
    "d.svg 96x48",
    "e.png",
    "f.svg",
    "f.svg 96x48",
    "f.svg @2x",
  ]);
  assert.deepEqual(await shapes(result), [
    "png 32x32",
    "png 32x32",
    "png 32x32",
    "png 16x16",
    "png 8x4",
    "png 16x8",
    "png 96x48",
    "jpg 32x32",
    "png 8x4",
    "png 96x48",
    "png 17x9",
  ]);
  for (const name of ["a.bmp", "b.tif", "c.ico"]) {
    assert.deepEqual(await pixels(result.bytesOf(name)), [picture.frames[0].data]);
  }
  assert.equal(result.images, 6);
});

Deno.test("--convert stores stills in one format, and says what JPEG loses", async () => {
  const clear = png([[RED, CLEAR], [BLUE, RED]]);
  using dir = withImages({
    "a.png": clear,
    "b.jpg": await encodeImage(busy(8, 8), "jpg"),
    "c.gif": gif(...ANIMATION.size, ANIMATION.parts),
  });
  for (const convert of ["png", "jpg", "webp"]) {
    const result = await generateIn(dir, { convert });
    assert.deepEqual(await shapes(result), [`${convert} 2x2`, `${convert} 8x8`, "gif 3x2 x4"]);
    assert.deepEqual(
      result.warnings.map(({ path }) => path),
      convert === "jpg" ? [dir.at("in/a.png")] : [],
    );
    if (convert !== "jpg") {
      assert.deepEqual(await pixels(result.bytesOf("a.png")), await pixels(clear));
    }
  }
});

Deno.test("--max-size shrinks what is larger, animations too, and prefers an icon's own size", async () => {
  const icon = await encodeImage(busy(64, 64), "ico", { sizes: [8, 16, 64] });
  const frames = [RED, BLUE].map((colour) => ({ rows: filled(32, 32, colour), delay: 70 }));
  using dir = withImages({
    "a.png": solid(RED, 64, 16),
    "b.png": solid(RED, 16),
    "c.gif": gif(32, 32, frames),
    "d.ico": icon,
    "e.jpg": await encodeImage(busy(20, 40), "jpg"),
  });
  const whole = await generateIn(dir);
  const result = await generateIn(dir, { maxSize: { width: 16, height: 16 } });
  assert.deepEqual(await shapes(result), [
    "png 16x4",
    "png 16x16",
    "gif 16x16 x2",
    "png 16x16",
    "png 8x8",
    "jpg 8x16",
  ]);
  assert.deepEqual(result.bytesOf("b.png"), solid(RED, 16));
  assert.deepEqual(
    result.bytesOf("d.ico"),
    whole.stored.find(({ variant }) => variant === "16x16").bytes,
  );
  assert.deepEqual((await decodeImage(result.bytesOf("c.gif"))).frames.map(({ delay }) => delay), [
    70,
    70,
  ]);
});

Deno.test("--optimize makes a PNG smaller and changes no pixel", async () => {
  const file = png(
    Array.from(
      { length: 40 },
      (_, y) => Array.from({ length: 40 }, (_, x) => [x * 6, y * 6, x + y, 255]),
    ),
  );
  using dir = withImages({ "a.png": file });
  const stored = (await generateIn(dir, { optimize: true })).bytesOf("a.png");
  assert.ok(stored.length < file.length / 2);
  assert.deepEqual(await pixels(stored), await pixels(file));
});

Deno.test("--max-size is in the image's own pixels, so a variant keeps its factor", async () => {
  using dir = withImages({ "a.png": solid(RED, 8), "a@2x.png": solid(RED, 16), "b.svg": SVG });
  const result = await generateIn(dir, { maxSize: { width: 4, height: 4 } });
  const sizes = await shapes(result);
  const keys = ["a.png", "a.png @2x", "b.svg", "b.svg @2x"];
  assert.deepEqual(
    keys.map((key) => sizes[result.keys.indexOf(`default:${key}`)]),
    ["png 4x4", "png 8x8", "png 4x2", "png 8x4"],
  );
});

Deno.test("a JPEG is encoded again exactly where that saves a tenth", async () => {
  const source = await encodeImage(busy(96, 96), "jpg", { quality: 90 });
  using dir = withImages({ "a.jpg": source });
  const own = (await generateIn(dir, { quality: 100 })).bytesOf("a.jpg").length;
  const shares = [];
  for (let quality = 89; quality > 80; quality--) {
    const again = (await recompressJpeg(source, quality)).length;
    const stored = (await generateIn(dir, { quality })).bytesOf("a.jpg").length;
    assert.equal(stored, again <= 0.9 * own ? again : own, `quality ${quality}`);
    shares.push(again / own);
  }
  const hasShare = (from, to) => shares.some((share) => share > from && share <= to);
  assert.ok(hasShare(0.85, 0.9) && hasShare(0.9, 0.95), shares.join());
});
