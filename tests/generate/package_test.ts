import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { check, encodeImage, generate, watch } from "../../mod.ts";
import { extract } from "../../lib/extract/extract.ts";
import { inspect } from "../../lib/inspect/inspect.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { ICONS } from "../python/icons.ts";
import { BLUE, busy, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { program, PYTHON, python, testWith } from "../support/programs.ts";

const noise = (side, seed) => encodeImage(busy(side, side, seed), "png");
const MANY = Object.fromEntries(
  await Promise.all(Array.from({ length: 60 }, async (_, i) => [`n${i}.png`, await noise(64, i)])),
);
/** With an image that is longer than one file, and one that is stored once for two names. */
const FILES = { ...ICONS, ...MANY, "huge.png": await noise(600), "same.png": MANY["n1.png"] };

const optionsIn = (dir, more) => ({ folder: dir.at("in"), output: `${dir.at("art")}/`, ...more });
const snapshot = (dir) => dir.list("art").map((name) => [name, dir.text(`art/${name}`)]);

testWith([program(PYTHON, "python3")], "a package is a module that loads on demand", async () => {
  using dir = withImages(FILES);
  const { stored } = await generateIn(dir);
  const result = await generate(optionsIn(dir));
  assert.deepEqual(readModule(dir.at("art")), stored);
  const sizes = dir.list("art").map((name) => dir.read(`art/${name}`).length);
  assert.equal(result.moduleBytes, sizes.reduce((a, b) => a + b));
  assert.ok(Math.max(...sizes) < 600_000 && FILES["huge.png"].length > 600_000);

  const output = await python(
    `import shutil, sys, images
shutil.make_archive("app", "zip", ".", "art"); shutil.rmtree("art"); sys.path.insert(0, "app.zip")
import art
loaded = lambda: sum(name.startswith("art.") for name in sys.modules)
counts = [loaded(), art.names() == images.names() and loaded(), len(art.get_bytes("same")) and loaded()]
print(counts, art.embedded_images == images.embedded_images, art.__all__ == images.__all__)`,
    [],
    { cwd: dir.path },
  );
  assert.equal(output, "[1, 1, 2] True True\n");
});

Deno.test("a change touches few files, stale ones go, and the user's stay", async () => {
  const mine = { "../art/notes.py": "x = 1", "../art/_images_0123456789abcdef.py": "y = 2" };
  using dir = withImages({ ...MANY, ...mine });
  const options = optionsIn(dir);
  await generate(options);
  assert.equal((await generate(options)).changed, false);
  const before = dir.list("art");
  assert.ok(before.length > 7);

  dir.write("in/n30.png", solid(RED));
  dir.write("in/a_new_one.png", solid(BLUE));
  const { upToDate, added, changed } = await check(options);
  const names = [added, changed].map((images) => images.map(({ name }) => name));
  assert.deepEqual([upToDate, ...names], [false, ["a_new_one.png"], ["n30.png"]]);

  dir.write("art/__pycache__/__init__.cpython-311.pyc", "");
  dir.write("art/__pycache__/notes.cpython-311.pyc", "");
  assert.equal((await generate(options)).changed, true);
  assert.deepEqual(dir.list("art/__pycache__"), ["notes.cpython-311.pyc"]);
  const gone = before.filter((name) => !existsSync(dir.at("art", name)));
  assert.equal(gone.length, 2);
  assert.equal(dir.list("art").length, before.length + 1);
  assert.deepEqual(Object.keys(mine).map((path) => dir.text(`in/${path}`)), Object.values(mine));
  assert.equal((await check(options)).upToDate, true);

  Deno.removeSync(dir.at("art", dir.list("art").findLast((name) => name.startsWith("_images_"))));
  assert.equal((await check(options)).upToDate, false);
  assert.equal((await generate(options)).changed, true);
});

Deno.test("a package is replaced as a whole or not at all, and never the user's", async () => {
  using dir = withImages({ ...MANY, "z.png": "broken" });
  await assert.rejects(generate(optionsIn(dir)), /nothing was written/);
  assert.deepEqual(dir.list(), ["in"]);

  await generate(optionsIn(dir, { exclude: ["z.png", "n1*"] }));
  const before = snapshot(dir);
  await assert.rejects(generate(optionsIn(dir)), /nothing was written/);
  assert.deepEqual(snapshot(dir), before);

  dir.write("art/__init__.py", "VERSION = 1\n");
  await assert.rejects(generate(optionsIn(dir)), /__init__.py: it is not a generated module/);
  await assert.rejects(generate(optionsIn(dir, { output: `${dir.at("in/z.png")}/` })), /a dot/);
  dir.write("file", "text");
  await assert.rejects(generate(optionsIn(dir, { output: `${dir.at("file")}/` })), /not a folder/);
});

Deno.test("inspect and extract take a package, and refuse a newer one", async () => {
  using dir = withImages(ICONS);
  await generate(optionsIn(dir));
  const { images } = await inspect(dir.at("art"), {});
  assert.ok(images.some(({ facts }) => facts.name === "save.png" && facts.theme === "dark"));
  const { files } = await extract({ module: dir.at("art"), output: dir.at("out") });
  assert.deepEqual(files.toSorted(), Object.keys(ICONS).sort());
  assert.equal(dir.text("out/block.svg"), ICONS["block.svg"]);

  const text = dir.text("art/__init__.py");
  dir.write("art/__init__.py", text.replace("_PACKAGE_FORMAT = 2", "_PACKAGE_FORMAT = 3"));
  assert.throws(() => readModule(dir.at("art")), /package format 3, which needs a newer/);
});

Deno.test("a watch follows code beside its package, and does not read the package", async () => {
  using dir = withImages({ "a.png": solid(RED), "b.png": solid(BLUE) });
  dir.write("app.py", 'import art\nart.get_icon("a")');
  const counts = [];
  for await (const { result, error } of watch(optionsIn(dir, { usedIn: [dir.path], stub: true }))) {
    counts.push(error?.message ?? result.images);
    if (counts.length === 2) break;
    setTimeout(() => dir.write("app.py", 'import art\nart.get_icon("a"); art.get_icon("b")'), 700);
  }
  assert.deepEqual(counts, [1, 2]);
});
