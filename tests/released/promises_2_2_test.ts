// The same for version 2.2, whose files are in `stored/2.2`. They never change.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { dirname } from "node:path";
import { must, writeWholePythonPackage } from "../shipping/support.ts";
import { scratch } from "../support/folders.ts";
import { cli, needs, PYTHON, ROOT, testWith, xvfb } from "../support/programs.ts";

const HERE = `${ROOT}tests/released`;
const NEEDS = [needs.xvfb, needs.tk, needs.pillow];

function copyOfStored() {
  const dir = scratch();
  cpSync(`${HERE}/stored/2.2`, dir.path, { recursive: true });
  return dir;
}

async function assertPrintsTheSame(dir, module, env) {
  const args = [`${HERE}/module_2_2.py`, module];
  const options = { env: { PYTHONPATH: `${dir.path}:${dir.at("site")}`, ...env } };
  assert.equal(await must(PYTHON, args, options), dir.text("module.out"), module);
}

testWith(
  NEEDS,
  "a program gets the same from today's modules, with and without a runtime",
  async () => {
    using dir = copyOfStored();
    await using screen = await xvfb();
    const stored = dir.text("build.yml");
    for (const text of [stored, `${stored.replace(", slim: true", "")}runtime: shared.py\n`]) {
      dir.write("build.yml", text);
      const { code, stderr } = await cli(["build", "--config", "build.yml"], { cwd: dir.path });
      assert.deepEqual([code, stderr.match(/^warning.*/gm)], [0, null]);
      for (const module of ["embedded_images", "package"]) {
        await assertPrintsTheSame(
          dir,
          module,
          screen.env,
        );
      }
    }
  },
);

testWith(
  NEEDS,
  "and from today's Python package, beside a released module or package",
  async () => {
    using dir = copyOfStored();
    await using screen = await xvfb();
    await writeWholePythonPackage(dir.at("site"));
    const env = { ...screen.env, XDG_CACHE_HOME: dir.at("cache"), PATH: dirname(Deno.execPath()) };
    await assertPrintsTheSame(dir, "gui_image_studio", env);
    Deno.removeSync(dir.at("embedded_images.py"));
    Deno.renameSync(dir.at("package"), dir.at("embedded_images"));
    await assertPrintsTheSame(dir, "gui_image_studio", env);
  },
);

Deno.test("its modules are extracted and checked, and the build file of its init builds", async () => {
  using dir = copyOfStored();
  const json = async (...args) =>
    JSON.parse((await cli([...args, "--json"], { cwd: dir.path })).stdout);
  for (const module of ["embedded_images.py", "package/", "typed.ts"]) {
    await json("extract", module, "-o", `out/${module}`);
    for (const name of ["icons/mixed.svg", "icons/block.png", "sounds/hit.ogg"]) {
      assert.deepEqual(dir.read(`out/${module}/${name}`), dir.read(`assets/${name}`));
    }
  }
  const { resources } = await json("build", "--config", "build.yml", "--check");
  assert.deepEqual(
    resources.flatMap(({ added, changed, removed }) => [...added, ...changed, ...removed]),
    [],
  );
  assert.equal((await json("build")).ok, true);
});
