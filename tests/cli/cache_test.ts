import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { entriesIn } from "../generate/cache.ts";
import { BLACK, block, blockSvg } from "../ink/icons.ts";
import { SLOW_SVG } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { cli, ROOT, run } from "../support/programs.ts";

const FILES = { "a.svg": blockSvg("#000"), "blank.svg": blockSvg("none"), "c.png": block(BLACK) };
const GENERATE = ["generate", "-f", "in", "-o", "-"];

/** Deno's own cache would move with ours. */
const DENO_DIR = JSON.parse((await run(Deno.execPath(), ["info", "--json"])).stdout).denoDir;

/** The options for a program whose user has `home/` as their home folder. */
const asUser = (dir, env = {}) => ({
  cwd: dir.path,
  env: {
    DENO_DIR,
    HOME: dir.at("home"),
    XDG_CACHE_HOME: dir.at("home/cache"),
    GUI_IMAGE_STUDIO_NO_CACHE: "",
    ...env,
  },
});

const entries = (dir) => entriesIn(dir.at("home/cache/gui-image-studio/builds"));

Deno.test("runs that share a cache print what a run without it does, even at once", async () => {
  using dir = withImages(FILES);
  const generate = async (...flags) => {
    const { stderr, ...rest } = await cli([...GENERATE, ...flags], asUser(dir));
    return { ...rest, stderr: stderr.replace(/, [\d.]+ m?s\n$/, "") };
  };
  const expected = await generate("--no-cache");
  assert.match(expected.stderr, /blank\.svg: nothing in it is visible/);
  assert.ok(!existsSync(dir.at("home")));

  assert.deepEqual(await Promise.all([generate(), generate()]), [expected, expected]);
  const times = () => entries(dir).map((path) => Deno.statSync(path).mtime);
  const before = times();
  assert.equal(before.length, 3);
  assert.deepEqual(await generate(), expected);
  assert.deepEqual(times(), before);
});

Deno.test("build uses the cache too, unless the flag or the variable turns it off", async () => {
  using dir = withImages({ "c.png": block(BLACK) });
  dir.write("build.json", JSON.stringify({ resources: [{ folder: "in", output: "images.py" }] }));
  const build = async (flags, env) => {
    const { code, stderr } = await cli(["build", "-c", "build.json", ...flags], asUser(dir, env));
    assert.equal(code, 0, stderr);
    return entries(dir).length;
  };
  assert.equal(await build(["--no-cache"]), 0);
  assert.equal(await build([], { GUI_IMAGE_STUDIO_NO_CACHE: "1" }), 0);
  assert.equal(await build(["--check"]), 1);
});

Deno.test("the library uses the cache only if it is asked to, and has the permission", async () => {
  using dir = withImages({ "c.png": block(BLACK) });
  dir.write(
    "main.ts",
    `import { generate } from ${JSON.stringify(`${ROOT}mod.ts`)};
    import { existsSync } from "node:fs";
    const options = { folder: "in", output: "out/images.py" };
    await generate(options);
    if (Deno.args[0]) console.log(existsSync("home"));
    console.log((await generate({ ...options, cache: true })).changed);`,
  );
  const start = (...words) => run(Deno.execPath(), ["run", "--quiet", ...words], asUser(dir));
  const narrow = ["--allow-env", "--allow-read", "--allow-write=out"];
  assert.deepEqual(await start(...narrow, "main.ts"), { code: 0, stdout: "false\n", stderr: "" });
  assert.deepEqual(entries(dir), []);
  assert.equal((await start("-A", "main.ts", "look")).stdout, "false\nfalse\n");
  assert.equal(entries(dir).length, 1);
});

Deno.test("a missed deadline is not kept, and a drawing holds only for its own deadline", async () => {
  using dir = withImages({ "slow.svg": SLOW_SVG });
  const generate = (factor) => cli(GENERATE, asUser(dir, { GUI_IMAGE_STUDIO_TIME_FACTOR: factor }));
  assert.match((await generate("0.001")).stderr, /slow\.svg: drawing it is past the limit/);
  assert.deepEqual(entries(dir), []);

  dir.write("in/slow.svg", FILES["a.svg"]);
  for (const factor of ["3", "2"]) await generate(factor);
  assert.equal(entries(dir).length, 2);
});
