// The rules that hold for the files of every command.
import assert from "node:assert/strict";
import { extract } from "../../lib/extract/extract.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { createAppIcon, processImages } from "../../mod.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { cli } from "../support/programs.ts";

const THREE = { "a.png": solid(RED), "b.png": solid(GREEN), "c.png": solid(BLUE) };
const contents = (dir, folder) =>
  dir.list(folder).map((name) => [name, dir.read(`${folder}/${name}`)]);
const invertInPlace = (dir, more) =>
  processImages({
    input: dir.at("in"),
    output: dir.at("in"),
    effects: [{ name: "invert" }],
    ...more,
  });

/** Has the nth call of a system function fail as on a full disk, and all after it as in a dead process. */
async function failingFrom(n, name, work) {
  const real = runtime[name];
  let calls = 0;
  runtime[name] = (...args) => {
    if (++calls >= n) throw Object.assign(new Error(), { code: "ENOSPC" });
    return real(...args);
  };
  try {
    return await work();
  } finally {
    runtime[name] = real;
  }
}

Deno.test("no command replaces a read-only file without --force", async () => {
  const commands = {
    "in/a.png": "process -i in -o in -e invert",
    "out/a.png": "process -i in/a.png -o out/a.png",
    "s_icon_home.png": "create-samples -o . --prefix s_ --types icons --formats png --count 40",
    "gui-image-studio.schema.json": "init",
    "page.html": "inspect in --html page.html",
  };
  for (const [path, line] of Object.entries(commands)) {
    using dir = withImages(THREE);
    if (path !== "in/a.png") dir.write(path, "");
    Deno.chmodSync(dir.at(path), 0o444);
    const before = [dir.read(path), contents(dir, "in")];
    const { code, stderr } = await cli(line.split(" "), { cwd: dir.path });
    assert.deepEqual([code, dir.read(path), contents(dir, "in")], [1, ...before], line);
    assert.ok(stderr.includes(`${path}: it is read-only`) && stderr.includes("--force"), stderr);
    assert.equal((await cli([...line.split(" "), "--force"], { cwd: dir.path })).code, 0);
    assert.notDeepEqual(dir.read(path), before[0]);
  }
});

Deno.test({
  name: "a replaced file keeps its owner (only root can test this)",
  ignore: Deno.uid() !== 0,
  async fn() {
    using dir = withImages(THREE);
    Deno.chownSync(dir.at("in/a.png"), 1234, 5678);
    await invertInPlace(dir);
    const { uid, gid } = Deno.statSync(dir.at("in/a.png"));
    assert.deepEqual([uid, gid], [1234, 5678]);
    assert.notDeepEqual(dir.read("in/a.png"), THREE["a.png"]);
  },
});

Deno.test("process in place changes no file if it is stopped or finds no room", async () => {
  using dir = withImages(THREE);
  const before = contents(dir, "in");
  for (const last of [1, 3]) {
    const stop = new AbortController();
    const onProgress = ({ done }) => done === last && stop.abort();
    await assert.rejects(invertInPlace(dir, { signal: stop.signal, onProgress }), /abort/);
    assert.deepEqual(contents(dir, "in"), before);
  }
  await assert.rejects(failingFrom(3, "makeFolders", () => invertInPlace(dir)), /disk is full/);
  assert.deepEqual(contents(dir, "in"), before);
});

Deno.test("if a file cannot be put in its place, those that were are named", async () => {
  using dir = withImages(THREE);
  const { message } = await failingFrom(3, "rename", () => invertInPlace(dir)).catch((error) =>
    error
  );
  const changed = contents(dir, "in").filter(([name, bytes]) => `${bytes}` !== `${THREE[name]}`);
  const named = message.split("only these files were changed:")[1].trim().split(/\s+/);
  assert.deepEqual([changed.length, named.sort()], [
    2,
    changed.map(([name]) => dir.at("in", name)),
  ]);
});

Deno.test("app-icon takes its own files, wherever an earlier run was stopped", async () => {
  using dir = withImages(THREE);
  const make = (source, output = "icon") =>
    createAppIcon({ source: dir.at("in", source), name: "app", output: dir.at(output) });
  // Each run is stopped on top of what the one before it left.
  for (const [i, n] of [3, 1, 2, 8, 5, 14].entries()) {
    const source = ["a.png", "b.png", "c.png"][i % 3];
    await assert.rejects(failingFrom(n, "rename", () => make(source)), /disk is full/);
  }
  const [{ files }] = [await make("a.png"), await make("a.png", "fresh")];
  for (const path of [...files.map(({ path }) => path), dir.at("icon/.app-icon.json")]) {
    assert.deepEqual(Deno.readFileSync(path), Deno.readFileSync(path.replace("/icon/", "/fresh/")));
  }
});

Deno.test("extract goes on where an earlier run was stopped, and still spares other files", async () => {
  using dir = withImages(THREE);
  await generateIn(dir);
  const options = { module: dir.at("images.py"), output: dir.at("out") };
  await assert.rejects(failingFrom(3, "rename", () => extract(options)), /disk is full/);
  assert.deepEqual(dir.list("out"), ["a.png", "b.png"]);
  assert.equal((await extract(options)).files.length, 3);
  assert.deepEqual(contents(dir, "out"), contents(dir, "in"));
  dir.write("out/b.png", solid(RED));
  await assert.rejects(extract(options), /1 file cannot be written[^]*b.png: it exists/);
});
