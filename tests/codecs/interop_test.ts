// What we write, as the programs that people use it in read it.
import assert from "node:assert/strict";
import { cleanImage } from "../../lib/codecs/clean.ts";
import { decodeImage } from "../../lib/decode.ts";
import { encodeImage } from "../../lib/codecs/encode.ts";
import { FORMATS, WRITABLE_FORMATS } from "../../lib/codecs/formats.ts";
import { optimizePng } from "../../lib/codecs/optimize.ts";
import { stillImage } from "../../lib/image.ts";
import { launchChromium } from "../support/chromium.ts";
import { scratch } from "../support/folders.ts";
import { CORPUS, needs, python, testWith, xvfb } from "../support/programs.ts";
import { animation, assertPixels, gradient, paint, sprite, wideProfile } from "./support.ts";

const DELAYS = [50, 120, 300, 20];
const PICTURES = {
  opaque: stillImage(gradient(37, 37)),
  soft: stillImage(gradient(70, 70, (x) => Math.min(255, 8 * x))),
  grey: stillImage(paint(19, 19, (x, y) => [x * 9 + y, x * 9 + y, x * 9 + y, 255])),
  two: stillImage(paint(9, 9, (x, y) => x > y ? [255, 0, 0, 255] : [0, 0, 0, 0])),
  profiled: { ...stillImage(gradient(20, 20)), profile: wideProfile() },
  clear: animation([0, 1, 1, 3].map((step) => sprite(step)), DELAYS, 3),
  solid: animation([0, 1, 1, 3].map((step) => sprite(step, [9, 99, 9, 255])), DELAYS),
};

/** Each picture in each format, with the frames that should be seen. */
async function filesIn(formats) {
  const files = [];
  for (const format of formats) {
    for (const [name, image] of Object.entries(PICTURES)) {
      if (image.frames.length > 1 && !FORMATS[format].animated) continue;
      const bytes = await encodeImage(image, format, { lossless: true });
      const isExact = format !== "jpg" && (format !== "gif" || image.frames.length > 1) &&
        (FORMATS[format].profile || !image.profile);
      const { frames } = isExact ? image : await decodeImage(bytes);
      files.push({ name: `${name}.${format}`, format, bytes, frames });
      if (format === "png") {
        files.push({
          name: `${name}-optimized.png`,
          format,
          bytes: await optimizePng(bytes),
          frames,
        });
      }
      if (format === "webp") {
        const lossy = await encodeImage(image, format);
        files.push({
          name: `${name}-lossy.webp`,
          format,
          bytes: lossy,
          frames: (await decodeImage(lossy)).frames,
        });
      }
    }
  }
  return files;
}

const folderOf = (files) =>
  scratch(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));

function assertSeen(files, seen, most) {
  for (const { name, frames } of files) {
    assert.equal(seen[name].length, frames.length, name);
    seen[name].forEach(([pixels, delay], i) => {
      assertPixels(pixels, frames[i].data, { most }, `${name} ${i}`);
      if (frames.length > 1) assert.equal(delay, DELAYS[i], name);
    });
  }
}

testWith([needs.pillow], "Pillow reads what we write", async () => {
  const files = await filesIn(WRITABLE_FORMATS);
  using dir = folderOf(files);
  const seen = await python(
    `
import json, os
from PIL import Image, ImageSequence
def frames(name):
    for frame in ImageSequence.Iterator(Image.open(name)):
        yield list(frame.convert("RGBA").tobytes()), frame.info.get("duration")
assert Image.open("soft.ico").info["sizes"] == {(n, n) for n in (16, 24, 32, 48, 64, 70)}
for kind in "png", "jpg", "tiff", "webp": assert Image.open("profiled." + kind).info["icc_profile"]
print(json.dumps({name: list(frames(name)) for name in os.listdir()}))
`,
    [],
    { cwd: dir.path },
  );
  assertSeen(files, JSON.parse(seen), 0);
});

testWith([needs.chromium], "Chromium reads what we write", async () => {
  const files = await filesIn(WRITABLE_FORMATS.filter((format) => format !== "tiff"));
  // Its decoder is offered only to secure pages, as those from this machine are.
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response("page"),
  );
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.addr.port}/`);
  const seen = await page.evaluate(
    async (files) => {
      const pixelsOf = (source, width, height) => {
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(source, 0, 0);
        return [...context.getImageData(0, 0, width, height).data];
      };
      const seen = {};
      for (const { name, type, bytes, animated } of files) {
        const data = Uint8Array.from(bytes);
        if (!animated) {
          const bitmap = await createImageBitmap(new Blob([data]), {
            colorSpaceConversion: "none",
          });
          seen[name] = [[pixelsOf(bitmap, bitmap.width, bitmap.height)]];
          continue;
        }
        const decoder = new ImageDecoder({ type, data });
        await Promise.all([decoder.tracks.ready, decoder.completed]);
        seen[name] = [];
        for (
          let frameIndex = 0;
          frameIndex < decoder.tracks.selectedTrack.frameCount;
          frameIndex++
        ) {
          const { image } = await decoder.decode({ frameIndex });
          seen[name].push([
            pixelsOf(image, image.displayWidth, image.displayHeight),
            image.duration / 1000,
          ]);
        }
        seen[name][0].push(String(decoder.tracks.selectedTrack.repetitionCount));
      }
      return seen;
    },
    files.map(({ name, format, bytes, frames }) => ({
      name,
      type: FORMATS[format].mime,
      bytes: [...bytes],
      animated: frames.length > 1,
    })),
  );
  // A canvas stores premultiplied colour.
  assertSeen(files, seen, 2);
  for (const format of ["png", "gif", "webp"]) {
    assert.deepEqual([seen[`clear.${format}`][0][2], seen[`solid.${format}`][0][2]], [
      "2",
      "Infinity",
    ]);
  }
});

/** Checks each file's first frame in Tk, which tells only whether a pixel is wholly transparent. */
async function assertTkShows(files) {
  using dir = folderOf(files);
  await using screen = await xvfb();
  const seen = JSON.parse(
    await python(
      `
import json, os, tkinter
root = tkinter.Tk()
def pixels(name):
    try:
        image = tkinter.PhotoImage(data=open(name, "rb").read())
    except tkinter.TclError as error:
        return str(error)
    places = [(x, y) for y in range(image.height()) for x in range(image.width())]
    return [n for at in places for n in (*image.get(*at), 0 if image.transparency_get(*at) else 255)]
print(json.dumps({name: pixels(name) for name in os.listdir()}))
`,
      [],
      { cwd: dir.path, env: screen.env },
    ),
  );
  const failures = [];
  for (const { name, frames } of files) {
    try {
      assert.notEqual(typeof seen[name], "string", seen[name]);
      assertPixels(
        seen[name],
        frames[0].data.map((value, i) => i % 4 === 3 && value ? 255 : value),
        { most: 1 },
      );
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  assert.deepEqual(failures, []);
}

testWith([needs.tk, needs.xvfb], "Tk reads the PNGs and GIFs that we write", async () => {
  await assertTkShows(await filesIn(["png", "gif"]));
});

testWith(
  [needs.tk, needs.xvfb, needs.corpus],
  "Tk reads the corpus's PNGs and GIFs once they are cleaned, or optimised",
  async () => {
    const files = [];
    for (const format of ["png", "gif"]) {
      for (const { name } of Deno.readDirSync(`${CORPUS}/${format}`)) {
        const original = Deno.readFileSync(`${CORPUS}/${format}/${name}`);
        const { bytes, frames: count } = await cleanImage(original, format);
        const image = await decodeImage(original);
        assert.equal(count, image.frames.length, name);
        assert.deepEqual((await decodeImage(bytes)).frames, image.frames, name);
        const { frames } = image;
        // Left to itself, Tk shows only the first piece of a frame, and no more than 32767 pixels a side.
        const isPlain = !/^(apng|images-|high-color|dispose-restore-previous|max-[wh])/.test(name);
        if (isPlain) files.push({ name, bytes, frames });
        if (format === "gif") continue;
        const optimized = await optimizePng(bytes);
        assert.deepEqual((await decodeImage(optimized)).frames, image.frames, name);
        if (isPlain) {
          files.push({
            name: `optimized-${name}`,
            bytes: optimized,
            frames,
          });
        }
      }
    }
    await assertTkShows(files);
  },
);
