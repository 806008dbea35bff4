// The public conformance images, against their suites' own results or else another program's.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { decodeImage, decodeVariants } from "../../lib/decode.ts";
import { ImageError } from "../../lib/base/errors.ts";
import { CORPUS, needs, program, testWith } from "../support/programs.ts";
import { scratch } from "../support/folders.ts";
import { assertPixels, difference, magickPixels, output } from "./support.ts";

const read = (path) => Deno.readFileSync(`${CORPUS}/${path}`);
const list = (folder) =>
  [...Deno.readDirSync(`${CORPUS}/${folder}`)].map(({ name }) => name).sort();
const reference = (path, ...steps) => magickPixels(`${CORPUS}/${path}`, ...steps);
const exists = (path) => existsSync(`${CORPUS}/${path}`);

/** Checks every file of a folder, and reports all that fail. */
function testFolder(folder, count, check, more = []) {
  testWith([needs.corpus, needs.imagemagick, ...more], `corpus: ${folder}`, async () => {
    const failures = [];
    assert.equal(list(folder).length, count);
    for (const name of list(folder)) {
      await check(name, read(`${folder}/${name}`)).catch((error) =>
        failures.push(`${name}: ${error.message}`)
      );
    }
    assert.deepEqual(failures, []);
  });
}

async function assertFrames({ frames }, paths, tolerance) {
  assert.equal(frames.length, paths.length);
  for (const [i, path] of paths.entries()) {
    assertPixels(frames[i].data, await reference(path), tolerance);
  }
}

testFolder("png", 169, async (name, bytes) => {
  const image = await decodeImage(bytes);
  const frames = list("expected/png").filter((each) => each.startsWith(name));
  if (frames.length) {
    return assertFrames(image, frames.map((each) => `expected/png/${each}`), { most: 1 });
  }
  // 16 bits may be cut or rounded to 8.
  assertPixels(image.frames[0].data, await reference(`png/${name}`), {
    most: /16/.test(name) ? 1 : 0,
  });
});

testFolder("gif", 76, async (name, bytes) => {
  const conf = new TextDecoder().decode(read(`expected/gif/${name.replace(/gif$/, "conf")}`));
  const values = (key) =>
    [...conf.matchAll(new RegExp(`^${key} = (.+)`, "gm"))].map((each) => each[1]);
  const image = await decodeImage(bytes);
  assert.deepEqual([image.width, image.height], [+values("width")[0], +values("height")[0]]);
  if (name === "plain-text.gif") {
    return assertPixels(image.frames[0].data, await reference(`gif/${name}`));
  }
  // The suite joins images that overlap and state a delay of 0. Browsers and Pillow show each.
  if (name.includes("explicit-zero-delay") && name.includes("multi-image")) {
    return assert.equal(image.frames.length, 7);
  }
  assert.equal(image.frames.length, values("pixels").length);
  values("pixels").forEach((file, i) =>
    assertPixels(image.frames[i].data, read(`expected/gif/${file}`))
  );
  values("delay").forEach((delay, i) => assert.equal(image.frames[i].delay, 10 * delay));
});

testFolder("jpeg", 75, async (name, bytes) => {
  const cause = { arithmetic: /arithmetic/, lossless: /lossless/, x12_: /12 bits/, dnl: /DNL/ };
  const refused = Object.keys(cause).find((each) => name.includes(each));
  if (refused) return assert.rejects(decodeImage(bytes), cause[refused]);
  const { frames: [{ data }] } = await decodeImage(bytes);
  assertPixels(data, await reference(`jpeg/${name}`, "-colorspace", "sRGB"), {
    most: 3,
    mean: 0.5,
  });
});

testFolder("bmp", 64, async (name, bytes) => {
  const { frames: [{ data }] } = await decodeImage(bytes);
  const accepted = JSON.parse(new TextDecoder().decode(read("expected/bmp/index.json")))[name];
  const pictures = await Promise.all(accepted.map((each) => reference(`expected/bmp/${each}`)));
  const offs = pictures.filter((each) => each.length === data.length).map((each) =>
    difference(data, each).most
  );
  assert.ok(Math.min(...offs) <= 1, `off by ${offs}`);
});

testFolder("ico", 12, async (name, bytes) => {
  for (
    const { label, image: { width, height, frames: [{ data }] } } of await decodeVariants(bytes)
  ) {
    const own = [`${name.slice(0, -4)}${width}x${height}.png`, ...label ? [] : [`${name}.png`]]
      .map((each) => `expected/ico/${each}`).find(exists);
    if (own) assertPixels(data, await reference(own), {}, label);
    else {
      const sizes = new TextDecoder().decode(
        await output("identify", "-format", "%wx%h ", `${CORPUS}/ico/${name}`),
      ).split(" ");
      assertPixels(
        data,
        await reference(`ico/${name}[${sizes.lastIndexOf(`${width}x${height}`)}]`),
        {},
        label,
      );
    }
  }
});

testFolder("tiff", 35, async (name, bytes) => {
  const { frames: [{ data }] } = await decodeImage(bytes);
  // The suite's pictures of hpredict* were left premultiplied, so ImageMagick decides there.
  const own = `expected/tiff/${name}.png`;
  const steps = name.startsWith("cmyk") ? ["-colorspace", "sRGB"] : [];
  const expected = exists(own) && !name.startsWith("hpredict")
    ? await reference(own)
    : await reference(`tiff/${name}[0]`, ...steps);
  if (name === "minisblack-2c-8b-alpha.tiff") {
    // ImageMagick 6 takes its two planes for red and green.
    const planes = await reference(`tiff/${name}`, "-alpha", "off");
    for (let i = 0; i < planes.length; i += 4) {
      expected.fill(255 * planes[i] / planes[i + 1], i, i + 3)[i + 3] = planes[i + 1];
    }
  }
  assertPixels(data, expected, { most: name.includes("jpg") ? 3 : 1 });
});

testFolder("webp", 14, async (name, bytes) => {
  const image = await decodeImage(bytes);
  const stem = name.slice(0, -5);
  const own = list("expected/webp").filter((each) =>
    each.replace(/(\.webp|-\d)?\.png$/, "") === stem
  );
  if (own.length === 0) return assertFrames(image, [`webp/${name}`]);
  const shown = own.length === 1 ? { frames: image.frames.slice(0, 1) } : image;
  await assertFrames(shown, own.map((each) => `expected/webp/${each}`), { most: 1 });
});

// Two renderers smooth edges differently, so only the mean can be close.
testFolder("svg", 17, async (name, bytes) => {
  const [{ image }, { label, image: double }] = await decodeVariants(bytes);
  assert.deepEqual([label, double.width, double.height], [
    "@2x",
    2 * image.width,
    2 * image.height,
  ]);
  using dir = scratch({
    "a.png": await output("rsvg-convert", "--zoom=2", `${CORPUS}/svg/${name}`),
  });
  assertPixels(double.frames[0].data, await magickPixels(dir.at("a.png")), { most: 255, mean: 1 });
}, [program("rsvg-convert", "librsvg2-bin")]);

testFolder("invalid", 23, (_name, bytes) => assert.rejects(decodeImage(bytes), ImageError));
