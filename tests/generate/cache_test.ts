import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { encodeImage } from "../../mod.ts";
import { Cache, contentKey } from "../../lib/resources/cache/cache.ts";
import { MemoryStore } from "../../lib/resources/cache/memory_store.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { BLACK, block } from "../ink/icons.ts";
import { scratch } from "../support/folders.ts";
import { busy, RED, WHITE } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { cacheAt, coloredSvg, entriesIn, outcomeOf } from "./cache.ts";

/** They make four entries: two drawings, a JPEG, and the verdicts on the PNGs. */
const FILES = {
  "a.svg": coloredSvg("blue"),
  "b.svg": coloredSvg("green"),
  "c.jpg": await encodeImage(busy(32, 32), "jpg", { quality: 98 }),
  "d.png": block(BLACK),
  "e.png": block(RED),
};

/** Runs with the cache, checks the outcome against a run without, and counts the entries written. */
async function writesOfRun(dir, cacheOptions) {
  const cache = cacheAt(dir.at("cache"), cacheOptions);
  const outcome = await outcomeOf(dir, {}, cache);
  assert.ok(outcome.module);
  assert.deepEqual(outcome, await outcomeOf(dir));
  return cache.written.length;
}

/** Replaces a call of the runtime until the end of the block. */
function replacing(name, make) {
  const real = runtime[name];
  runtime[name] = make(real);
  return { [Symbol.dispose]: () => runtime[name] = real };
}

function fail(code) {
  throw Object.assign(new Error(code), { code });
}

Deno.test("a run redoes only the files whose content has changed", async () => {
  using dir = withImages(FILES);
  assert.equal(await writesOfRun(dir), 4);
  assert.equal(await writesOfRun(dir), 0);
  for (const name of ["a.svg", "d.png"]) {
    Deno.renameSync(dir.at("in", name), dir.at("in", `new_${name}`));
  }
  assert.equal(await writesOfRun(dir), 0);
  for (const [name, content] of [["b.svg", coloredSvg("teal")], ["e.png", block(WHITE)]]) {
    dir.write(`in/${name}`, content);
    assert.equal(await writesOfRun(dir), 1, name);
  }
  assert.equal(await writesOfRun(dir, { build: "another" }), 4);
});

Deno.test("equal files are drawn once, with or without a cache", async () => {
  const long = (fill) => coloredSvg(fill).padEnd(3000);
  using dir = withImages({ "a.svg": long("blue"), "b.svg": long("blue"), "c.svg": long("teal") });
  assert.equal(await writesOfRun(dir), 2);

  let jobs = 0;
  using _ = replacing("startWorker", (start) => (entry) => {
    const worker = start(entry);
    return { ...worker, send: (job) => (jobs++, worker.send(job)) };
  });
  await outcomeOf(dir, { signal: new AbortController().signal });
  assert.equal(jobs, 2);
});

Deno.test("no PNG is judged whose verdict would be thrown away", async () => {
  using dir = withImages({
    "a.png": block(BLACK),
    "dark_a.png": block(WHITE),
    "b.png": block(RED),
  });
  const cache = cacheAt(dir.at("cache"));
  await outcomeOf(dir, { noInk: ["b"] }, cache);
  await outcomeOf(dir, { ink: ["b"] }, cache);
  assert.deepEqual(cache.written, []);

  // A twin that cannot be read is no twin.
  dir.write("in/dark_a.png", block(WHITE).slice(0, 50));
  const { module } = await outcomeOf(dir, { skipInvalid: true });
  Deno.removeSync(dir.at("in/dark_a.png"));
  assert.equal(module, (await outcomeOf(dir)).module);
});

Deno.test("the other core gives a large folder the same verdicts", async () => {
  const greys = Array.from({ length: 256 }, (_, level) => block([level, level, level, 255]));
  using dir = withImages(
    Object.fromEntries(Array.from({ length: 1100 }, (_, i) => [`${i}.png`, greys[i % 256]])),
  );
  const expected = await outcomeOf(dir, { jobs: 1 });
  let workers = 0;
  using _ = replacing("startWorker", (start) => (entry) => (workers++, start(entry)));
  for (let run = 0; run < 2; run++) {
    assert.deepEqual(await outcomeOf(dir, { jobs: 2 }, cacheAt(dir.at("cache"))), expected);
    assert.equal(workers, 1);
  }
});

Deno.test("a damaged entry is made again", async () => {
  using dir = withImages(FILES);
  await writesOfRun(dir);
  const paths = entriesIn(dir.at("cache"));
  const sound = paths.map((path) => Deno.readFileSync(path));
  const damages = {
    empty: () => new Uint8Array(),
    "cut short": (bytes) => bytes.subarray(0, -1),
    "of zeros": (bytes) => new Uint8Array(bytes.length),
    "with a wrong bit": (bytes) => bytes.with(-20, bytes.at(-20) ^ 1),
    "that belongs to another key": (_, i) => sound.at(i - 1),
  };
  for (const [name, damage] of Object.entries(damages)) {
    paths.forEach((path, i) => Deno.writeFileSync(path, damage(sound[i], i)));
    assert.equal(await writesOfRun(dir), 4, name);
  }
  assert.equal(await writesOfRun(dir), 0);

  for (const path of paths) {
    Deno.removeSync(path);
    Deno.mkdirSync(path);
  }
  assert.equal(await writesOfRun(dir), 4);
});

Deno.test("a cache that vanishes during a run, or has a file in its way, does no harm", async () => {
  using dir = withImages(FILES);
  const expected = await outcomeOf(dir);
  const onProgress = () =>
    existsSync(dir.at("cache")) && Deno.removeSync(dir.at("cache"), { recursive: true });
  assert.deepEqual(await outcomeOf(dir, { onProgress }, cacheAt(dir.at("cache"))), expected);

  onProgress();
  dir.write("cache", "a file");
  await writesOfRun(dir);
  assert.equal(dir.text("cache"), "a file");
});

Deno.test("a read-only cache is still read", async () => {
  using dir = withImages(FILES);
  await writesOfRun(dir);
  for (const path of entriesIn(dir.at("cache"))) Deno.utimeSync(path, 0, 0);
  dir.write("in/b.svg", coloredSvg("teal"));
  using _open = replacing("open", (open) => (path, mode) => (
    mode === "read" ? open(path, mode) : fail("EROFS")
  ));
  using _time = replacing("setModified", () => () => fail("EROFS"));
  using _remove = replacing("remove", () => () => fail("EROFS"));
  assert.equal(await writesOfRun(dir), 1);
  assert.equal(await writesOfRun(dir), 1);
});

Deno.test("a full disk is left with no part of an entry", async () => {
  using dir = withImages(FILES);
  using _ = replacing("open", (open) => (path, mode) => {
    const file = open(path, mode);
    return { ...file, write: (bytes) => (file.write(bytes.subarray(0, 9)), fail("ENOSPC")) };
  });
  await writesOfRun(dir);
  assert.deepEqual(entriesIn(dir.at("cache")), []);
});

Deno.test("the cache keeps to its size, and drops what was used longest ago", async () => {
  using dir = scratch({ "0/notes.txt": "not an entry" });
  const [mostBytes, value] = [1_600_000, new Uint8Array(20_000)];
  const cache = cacheAt(dir.path, { mostBytes });
  const entries = () => entriesIn(dir.path).filter((path) => !path.endsWith(".txt"));
  const keyOf = (run, i) => contentKey("work", Uint8Array.of(run, i));
  cache.set("used", value);
  for (let run = 0; run < 12; run++) {
    // A day passes.
    for (const path of entries()) {
      const time = new Date(Deno.statSync(path).mtime - 86_400_000);
      Deno.utimeSync(path, time, time);
    }
    assert.ok(cache.get("used"));
    for (let i = 0; i < 10; i++) cache.set(await keyOf(run, i), value);
    cache.trim();
  }
  const bytes = entries().reduce((sum, path) => sum + Deno.statSync(path).size, 0);
  assert.ok(bytes > mostBytes / 2 && bytes <= mostBytes, `${bytes}`);
  assert.ok(!cache.get(await keyOf(0, 0)) && cache.get(await keyOf(11, 0)));
  assert.equal(dir.text("0/notes.txt"), "not an entry");
});

Deno.test("so does a cache in memory", () => {
  const cache = new Cache(new MemoryStore(2500));
  for (const key of ["a", "b", "c"]) cache.set(key, new Uint8Array(1000));
  cache.get("a");
  cache.trim();
  assert.deepEqual(["a", "b", "c"].filter((key) => cache.get(key)), ["a", "c"]);
});
