import assert from "node:assert/strict";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { encodeIco, encodeImage } from "../../lib/codecs/encode.ts";
import { createBitmap, stillImage } from "../../lib/image.ts";
import {
  animation,
  assertPixels,
  difference,
  firstFrame,
  gradient,
  paint,
  pixelAt,
  sprite,
  wideProfile,
} from "./support.ts";

const written = async (bitmap, format, options?) =>
  firstFrame(await encodeImage(stillImage(bitmap), format, options));

Deno.test("a PNG gets the narrowest colour type that loses nothing", async () => {
  const cases = [
    [[1, 3], (x, y) => (x * y) % 7 > 3 ? [255, 0, 0, 255] : [0, 0, 0, 0]],
    [[8, 3], (x, y) => [x * y % 200, 7, 9, 255]],
    [[8, 0], (x, y) => [x + y, x + y, x + y, 255]],
    [[8, 4], (x, y) => [x, x, x, y]],
    [[8, 2], (x, y) => [x, y, 0, 255]],
    [[8, 6], (x, y) => [x, y, 0, x]],
  ];
  for (const [depthAndType, colorAt] of cases) {
    const bitmap = paint(99, 99, colorAt);
    const file = await encodeImage(stillImage(bitmap), "png");
    assert.deepEqual([...file.subarray(24, 26)], depthAndType);
    assert.deepEqual((await firstFrame(file)).data, bitmap.data);
  }
});

Deno.test("a JPEG puts transparency on white", async () => {
  const { data } = await written(paint(8, 8, () => [0, 0, 255, 51]), "jpg");
  assertPixels(data, paint(8, 8, () => [204, 204, 255, 255]).data, { most: 2 });
});

Deno.test("a higher quality is larger and closer", async () => {
  const bitmap = gradient(67, 45);
  for (const format of ["jpg", "webp"]) {
    const [low, high] = await Promise.all([20, 95].map(async (quality) => {
      const file = await encodeImage(stillImage(bitmap), format, { quality });
      return {
        bytes: file.length,
        off: difference((await firstFrame(file)).data, bitmap.data).mean,
      };
    }));
    assert.ok(
      high.bytes > low.bytes && high.off < low.off && high.off < 1.5,
      JSON.stringify({ format, low, high }),
    );
  }
});

Deno.test("a GIF of many colours stays close, and keeps what is transparent", async () => {
  const alphaAt = (x) => x < 20 ? 0 : 255;
  const bitmap = gradient(200, 150, alphaAt);
  assertPixels((await written(bitmap, "gif")).data, bitmap.data, { most: 40, mean: 6 });
  const soft = await written(paint(2, 1, (x) => [9, 9, 9, 127 + x]), "gif");
  assert.deepEqual([...soft.data], [0, 0, 0, 0, 9, 9, 9, 255]);
});

Deno.test("a GIF of a narrow gradient shows no bands", async () => {
  const sky = paint(400, 20, (x) => [40 + x / 3, 90 + x / 4, 200 + x / 9, 255]);
  const bitmap = paint(
    400,
    20,
    (x, y) => pixelAt(sky, x, 0).with(0, pixelAt(sky, x, 0)[0] + y % 2),
  );
  assertPixels((await written(bitmap, "gif")).data, bitmap.data, { most: 3, mean: 0.5 });
});

Deno.test("long delays survive, and none becomes the tenth of a second that viewers show", async () => {
  for (const format of ["png", "gif", "webp"]) {
    const file = await encodeImage(animation([sprite(0), sprite(1)], [90_000, 0]), format);
    assert.deepEqual((await decodeImage(file)).frames.map(({ delay }) => delay), [90_000, 100]);
  }
});

Deno.test("a colour profile survives in every format that has room for one", async () => {
  const profile = wideProfile();
  for (const format of ["png", "jpg", "bmp", "tiff", "webp"]) {
    const file = await encodeImage(
      { ...stillImage(paint(3, 3, () => [9, 9, 9, 255])), profile },
      format,
    );
    assert.deepEqual((await decodeImage(file)).profile, profile, format);
  }
});

Deno.test("an ICO holds the usual sizes that fit, or those asked for, centred", async () => {
  const sizesOf = async (file) =>
    (await decodeVariants(await file)).map(({ label, image }) => label || image.width);
  const wide = stillImage(paint(40, 20, () => [255, 0, 0, 255]));
  assert.deepEqual(await sizesOf(encodeImage(wide, "ico")), [40, "32x32", "24x24", "16x16"]);
  assert.deepEqual(await sizesOf(encodeImage(wide, "ico", { sizes: [16, 256, 16] })), [
    256,
    "16x16",
  ]);
  assert.deepEqual(await sizesOf(encodeIco([gradient(5, 9), gradient(99, 70)])), [99, "5x9"]);
  const square = await firstFrame(await encodeImage(wide, "ico"));
  assert.deepEqual([9, 10, 29, 30].map((y) => pixelAt(square, 0, y)[3]), [0, 255, 255, 0]);
});

Deno.test("what cannot be written is refused with the reason", async () => {
  const dot = stillImage(createBitmap(1, 1));
  const cases = [
    [dot, "svg", {}, /svg cannot be written; choose one of png/],
    [dot, "jpg", { quality: 0 }, /from 1 to 100, not 0/],
    [dot, "ico", { sizes: [512] }, /from 1 to 256, not 512/],
    [dot, "ico", { sizes: [] }, /from 1 to 255 pictures/],
    [{ ...dot, frames: [] }, "png", {}, /at least one frame/],
    [{ ...dot, width: 2 }, "png", {}, /a frame of 1x1 does not fit an image of 2x1/],
    [stillImage({ ...dot, data: new Uint8ClampedArray(3) }), "png", {}, /3 bytes are not/],
    [stillImage(createBitmap(0, 0)), "png", {}, /cannot be 0x0/],
    [stillImage(createBitmap(16_384, 1)), "webp", {}, /at most 16383 pixels/],
    [stillImage(createBitmap(70_000, 1)), "gif", {}, /at most 65535 pixels/],
    [stillImage(createBitmap(1, 70_000)), "jpg", {}, /at most 65500 pixels/],
  ];
  for (const [image, format, options, message] of cases) {
    await assert.rejects(encodeImage(image, format, options), message);
  }
});
