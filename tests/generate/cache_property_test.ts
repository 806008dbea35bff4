import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import fc from "fast-check";
import { encodeImage } from "../../mod.ts";
import { latin1 } from "../../lib/codecs/bytes.ts";
import { stillImage } from "../../lib/image.ts";
import { bitmapOfRows, BLACK, blockRows, blockSvg, SELF_DESCRIBING } from "../ink/icons.ts";
import { busy, chunk, png, RED, WHITE } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { cacheAt, coloredSvg, outcomeOf } from "./cache.ts";

/** A PNG of one length for any colour, also in a module, which keeps this chunk. */
function paddedBlock(color) {
  const rows = blockRows(() => color);
  return png(rows, chunk("cLLI", new Uint8Array(200 - png(rows).length)));
}

const TIME = new Date(2020, 0, 1);
const COLORS = [BLACK, WHITE, RED];
const bmpOf = (color) => encodeImage(stillImage(bitmapOfRows(blockRows(() => color))), "bmp");

/** By extension. The first three of each, but for the JPEGs, have the same length. */
const CONTENTS = {
  png: [...COLORS.map(paddedBlock), paddedBlock(RED).slice(0, 60), latin1(coloredSvg("#00f"))],
  svg: [
    ...["#000", "#fff", "#00f"].map(coloredSvg),
    blockSvg("#000"),
    blockSvg("none"),
    SELF_DESCRIBING["media.svg"],
    SELF_DESCRIBING["gnome-symbolic.svg"],
    coloredSvg("currentColor"),
    "<svg",
  ],
  bmp: await Promise.all(COLORS.map(bmpOf)),
  jpg: await Promise.all([1, 2].map((seed) => encodeImage(busy(24, 24, seed), "jpg"))),
  txt: ["one ", "two ", "six "].map((word) => word.repeat(200)),
};

/** A name makes a file a twin, a variant or a symbolic icon. */
const STEMS = ["a", "dark_a", "a_dark", "a_light", "a@2x", "a-symbolic", "b", "b_black"];

const START = ["a.png", "a_dark.png", "b.svg", "c.png", "d.bmp", "e.jpg", "f.svg", "g.txt"];

const OPTIONS = [
  { sizes: [12] },
  { sizes: [20] },
  { sizes: undefined },
  { maxSize: { width: 8, height: 8 } },
  { maxSize: undefined },
  { quality: 40 },
  { quality: 100 },
  { convert: "jpg" },
  { convert: undefined },
  { noInk: ["a*"] },
  { ink: ["b*"] },
  { ink: undefined, noInk: undefined },
];

const extensionOf = (name) => name.split(".").at(-1);
const pick = (list, index) => list[index % list.length];

/** Writes a file, and gives it the time that all files have. */
function put(dir, name, index) {
  dir.write(`in/${name}`, pick(CONTENTS[extensionOf(name)], index));
  Deno.utimeSync(dir.at("in", name), TIME, TIME);
}

const CHANGES = {
  edit: (dir, name, index) => put(dir, name, index),
  "edit that keeps size and time"(dir, name, index) {
    const before = Deno.statSync(dir.at("in", name));
    const contents = CONTENTS[extensionOf(name)];
    const fitting = [...contents.keys()].filter((i) => contents[i].length === before.size);
    put(dir, name, pick(fitting, index));
  },
  rename: (dir, name, index) => Deno.renameSync(dir.at("in", name), freePath(dir, name, index)),
  copy: (dir, name, index) => Deno.copyFileSync(dir.at("in", name), freePath(dir, name, index)),
  twin(dir, name, index) {
    const twins = [`dark_${name}`, name.replace(".", "_dark."), name.replace(".", "_light.")];
    put(dir, pick(twins, index), index >> 2);
  },
  remove: (dir, name) => dir.list("in").length > 2 && Deno.removeSync(dir.at("in", name)),
  option: (_dir, _name, index, options) => Object.assign(options, pick(OPTIONS, index)),
};

function freePath(dir, name, index) {
  const path = dir.at("in", `${pick(STEMS, index)}.${extensionOf(name)}`);
  return existsSync(path) ? path.replace(/\.\w+$/, `${dir.list("in").length}$&`) : path;
}

Deno.test("through any changes, a run with the cache gives what a run without it does", async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(CHANGES), "option"), fc.nat(99), fc.nat(99));
  const seen = { errors: 0, warnings: 0, hits: 0 };
  const steps = fc.noBias(fc.array(step, { minLength: 8, maxLength: 12 }));
  const property = fc.asyncProperty(steps, fc.boolean(), async (steps, skipInvalid) => {
    using dir = withImages({});
    for (const name of START) put(dir, name, name.includes("dark") ? 1 : 0);
    const options = { files: ["*.txt"], skipInvalid };
    await outcomeOf(dir, options, cacheAt(dir.at("cache")));
    for (const [change, file, index] of steps) {
      CHANGES[change](dir, pick(dir.list("in"), file), index, options);
      const cache = cacheAt(dir.at("cache"));
      const expected = await outcomeOf(dir, options);
      assert.deepEqual(await outcomeOf(dir, options, cache), expected);
      if (expected.error) seen.errors++;
      if (expected.result?.warnings.length) seen.warnings++;
      if (cache.written.length === 0) seen.hits++;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 10, endOnFailure: true });
  assert.ok(Object.values(seen).every((count) => count > 0), JSON.stringify(seen));
});

Deno.test("an edit that keeps a file's size and time is seen, in each kind of file", async () => {
  using dir = withImages({});
  const names = ["a.png", "b.svg", "c.bmp", "d.txt"];
  for (const name of names) put(dir, name, 0);
  const options = { files: ["*.txt"] };
  let before = await outcomeOf(dir, options, cacheAt(dir.at("cache")));
  for (const name of names) {
    const stamp = ({ size, mtime, ino } = Deno.statSync(dir.at("in", name))) => [size, mtime, ino];
    const earlier = stamp();
    put(dir, name, 1);
    assert.deepEqual(stamp(), earlier);
    const after = await outcomeOf(dir, options, cacheAt(dir.at("cache")));
    assert.notEqual(after.module, before.module, name);
    assert.deepEqual(after, await outcomeOf(dir, options), name);
    before = after;
  }
});
