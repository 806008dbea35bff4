import assert from "node:assert/strict";
import { InputError, OptionError } from "../../lib/base/errors.ts";
import { processImages } from "../../lib/process/process.ts";
import { BLACK, paint, photo, pixel, WHITE } from "../effects/bitmaps.ts";
import { scratch } from "../support/folders.ts";
import { animation, decode, encode } from "./files.ts";

const PNG = await encode(paint(2, 2, () => WHITE));
const JPEG = await encode(photo(), "jpg");
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v2z"/></svg>';
const effects = [{ name: "invert" }];
const run = (dir, output, options = {}) =>
  processImages({ input: dir.at("in"), output: dir.at(output), effects, ...options });

Deno.test("a folder keeps its names, formats and, on request, subfolders", async () => {
  using dir = scratch({
    "in/A.PNG": PNG,
    "in/b.jpeg": JPEG,
    "in/c.svg": SVG,
    "in/d.heic": "",
    "in/notes.txt": "",
    "in/sub/e.png": PNG,
  });
  const { warnings } = await run(dir, "flat");
  assert.deepEqual(dir.list("flat"), ["A.PNG", "b.jpeg", "c.png"]);
  assert.match(warnings[0].message, /HEIC/);
  await run(dir, "deep", { recursive: true, format: "bmp" });
  assert.deepEqual(dir.list("deep"), ["A.bmp", "b.bmp", "c.bmp", "sub"]);
  assert.deepEqual(pixel((await decode(dir, "deep/sub/e.bmp")).frames[0], 0, 0), BLACK);
  await assert.rejects(run(dir, "out.png"), OptionError);
});

Deno.test("no result replaces another result or another input", async () => {
  for (
    const [files, output, options] of [
      [{ "in/a.png": PNG, "in/a.jpg": JPEG }, "out", { format: "png" }],
      [{ "in/a.png": PNG, "in/A.svg": SVG }, "out", {}],
      [{ "in/a.png": PNG, "in/in/a.png": PNG }, ".", { recursive: true }],
    ]
  ) {
    using dir = scratch(files);
    await assert.rejects(run(dir, output, options), /nothing was written.*\n.*would replace/);
    assert.deepEqual([dir.list(), dir.read("in/a.png")], [["in"], PNG]);
  }
});

Deno.test("an output inside the input is not taken as input, and in place works", async () => {
  using dir = scratch({ "in/a.png": PNG });
  for (const _ of [1, 2]) await run(dir, "in/out", { recursive: true });
  assert.deepEqual(dir.list("in/out"), ["a.png"]);
  await run(dir, "in");
  assert.deepEqual(dir.read("in/a.png"), dir.read("in/out/a.png"));
});

Deno.test("in place, a file is changed once although a link leads to it too", async () => {
  using dir = scratch({ "in/a.png": PNG });
  Deno.symlinkSync("a.png", dir.at("in/b.png"));
  await assert.rejects(run(dir, "in"), /would replace/);
  assert.equal((await run(dir, "out")).files.length, 2);
});

Deno.test("every failure is named, and the other images are written", async () => {
  using dir = scratch({ "in/a.gif": await animation(), "in/b.png": PNG, "in/c.png": "" });
  const error = await run(dir, "out", { format: "jpg" }).catch((error) => error);
  assert.ok(error instanceof InputError);
  assert.match(
    error.message,
    /2 images; 1 other written\n.*a\.gif: it has 3 frames.*\n.*c\.png: .*empty/,
  );
  assert.deepEqual(dir.list("out"), ["b.jpg"]);
});

Deno.test("workers give the same bytes, report each file and can be stopped", async () => {
  using dir = scratch();
  for (let i = 1; i <= 110; i++) dir.write(`in/${i}.png`, await encode(photo(i, 3)));
  const counts = [];
  await run(dir, "out", {
    jobs: 3,
    onProgress: ({ done, total }) => counts.push(`${done}/${total}`),
  });
  assert.deepEqual(counts, Array.from({ length: 110 }, (_, i) => `${i + 1}/110`));
  assert.ok((await run(dir, "out", { jobs: 1 })).files.every((file) => !file.changed));

  for (const jobs of [1, 2]) {
    const stop = new AbortController();
    const options = { jobs, signal: stop.signal, onProgress: () => stop.abort() };
    await assert.rejects(run(dir, `stopped${jobs}`, options), { name: "AbortError" });
    assert.equal(dir.list(`stopped${jobs}`).length, 1);
  }
});
