// The same for version 2.1, whose files are in `stored/2.1`. They never change.
import assert from "node:assert/strict";
import { cpSync, globSync } from "node:fs";
import { dirname } from "node:path";
import { readOpenRaster } from "../../designer/host/openraster/read.ts";
import { Recovery } from "../../designer/host/recovery.ts";
import { isEdited } from "../../lib/output/checksum_footer.ts";
import * as studio from "../../mod.ts";
import { must, writeWholePythonPackage } from "../shipping/support.ts";
import { scratch } from "../support/folders.ts";
import { cli, needs, PYTHON, ROOT, testWith, xvfb } from "../support/programs.ts";

const HERE = `${ROOT}tests/released`;
const MODULES = {
  "whole.py": { stub: true },
  "slim.py": { slim: true, stub: true },
  "package/": { slim: true },
  "typed.ts": {},
  "script.js": {},
};

function copyOfStored() {
  const dir = scratch();
  cpSync(`${HERE}/stored/2.1`, dir.path, { recursive: true });
  return dir;
}

const optionsOf = (dir, module) => ({
  folder: dir.at("icons"),
  output: `${dir.path}/${module}`,
  usedIn: [dir.at("names.py")],
  keep: ["*"],
  ...MODULES[module],
});

testWith(
  [needs.xvfb, needs.tk, needs.pillow],
  "a program against each released module gets the same from today's, which replaces it",
  async () => {
    using dir = copyOfStored();
    await using screen = await xvfb();
    const env = { ...screen.env, PYTHONPATH: dir.path };
    for (const module of ["whole.py", "slim.py", "package/"]) {
      const { changed, warnings } = await studio.generate(optionsOf(dir, module));
      assert.deepEqual([changed, warnings], [true, []]);
      const args = [`${HERE}/module_2_1.py`, module.replace(/\.py|\//, "")];
      assert.equal(await must(PYTHON, args, { env }), dir.text("module.out"), module);
    }
  },
);

testWith(
  [needs.tk, needs.pillow],
  "a program against the released Python package gets the same",
  async () => {
    using dir = copyOfStored();
    await writeWholePythonPackage(dir.at("site"));
    const env = { PYTHONPATH: `${dir.path}:${dir.at("site")}`, PATH: dirname(Deno.execPath()) };
    const printed = await must(PYTHON, [`${HERE}/package_2_1.py`], { cwd: dir.path, env });
    assert.equal(printed, dir.text("package.out"));
  },
);

Deno.test("released modules of every kind are extracted, inspected and checked", async () => {
  using dir = copyOfStored();
  const json = async (...args) =>
    JSON.parse((await cli([...args, "--json"], { cwd: dir.path })).stdout);
  for (const module of Object.keys(MODULES)) {
    await json("extract", module, "-o", `out/${module}`);
    for (const name of ["mixed.svg", "dark_save.png", "save@2x.png"]) {
      assert.deepEqual(dir.read(`out/${module}/${name}`), dir.read(`icons/${name}`));
    }
    assert.ok((await json("inspect", module)).images.some(({ name }) => name === "lucide:square"));
    const { added, removed } = await studio.check(optionsOf(dir, module));
    assert.deepEqual([added, removed], [[], []]);
  }
  const { files } = await json("extract", "app_rc.py", "-o", "qt");
  assert.deepEqual(
    dir.read(`qt/${files.find((path) => path.endsWith("names"))}`),
    dir.read("names.py"),
  );
  const { added, changed, removed } = await json("rcc", "app.qrc", "-o", "app_rc.py", "--check");
  assert.deepEqual([added, changed, removed], [[], [], []]);
});

Deno.test("in what any release wrote, added code is noticed and nothing else is", () => {
  const paths = globSync(`${HERE}/stored/**/*.{py,pyi,ts,js}`).filter((path) =>
    !/names/.test(path)
  );
  assert.equal(paths.length, 15);
  for (const path of paths) {
    const text = Deno.readTextFileSync(path);
    const verdicts = [text, text.replaceAll("\n", "\r\n"), `${text}\nmine = 1\n`].map(isEdited);
    assert.deepEqual(verdicts, [false, false, true], path);
  }
});

Deno.test("a released record of app-icon vouches for its files", async () => {
  using dir = copyOfStored();
  const before = dir.read("app_icon/favicon.ico");
  await studio.createAppIcon({ source: "lucide:rocket", name: "app", output: dir.at("app_icon") });
  assert.notDeepEqual(dir.read("app_icon/favicon.ico"), before);
});

Deno.test("a released icon of several sizes opens whole, as a project and as unsaved work", async () => {
  using dir = copyOfStored();
  const recovery = new Recovery(dir.at("state"), () => false);
  recovery.close();
  const opened = await readOpenRaster(dir.read("project.ora"));
  const unsaved = recovery.read(recovery.list()[0].id);
  assert.deepEqual(unsaved.layersFile, { path: "/tmp/icons/app.ora", stamp: "1" });
  for (const { project } of [opened, unsaved]) {
    const drawings = [project, ...project.otherSizes].map(({ layers }) =>
      layers.map(({ name, cels }) => `${name} ${cels[0].data}`)
    );
    assert.deepEqual(drawings, [
      ["Ground 1,2,3,255,4,5,6,255", "Ink <é> 200,100,50,16,0,0,0,0"],
      ["Small 9,8,7,255"],
    ]);
  }
});
