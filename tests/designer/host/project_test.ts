// The designer in projects that `init` made.
import assert from "node:assert/strict";
import { initBuildFile } from "../../../lib/config/init.ts";
import { pngOf } from "../support/pictures.ts";
import { serve } from "./server.ts";

const png = await pngOf(2, 2, [255, 0, 0, 255]);
const APP = `import tkinter as tk
tk.PhotoImage(file="assets/icons/save.png")
tk.PhotoImage(file="assets/flags/de.png")
`;
const ASSETS = {
  "assets/icons/save.png": png,
  "assets/icons/spare.png": png,
  "assets/flags/de.png": png,
  "docs/shot.png": png,
};
/** What `init` of release 2.2 wrote for those, without its comments. */
const OF_2_2 = `version: 1
assets_dir: .
output_dir: .
resources:
  - output: embedded_images.py
    framework: tkinter
    used_in: [.]
    folder: .
    include:
      - assets/flags
      - assets/icons
samples: { enabled: false, output: sample_images, count: 10, size: 64x64 }
`;

/** Without a build file among the files, today's `init` writes one. */
async function project(files) {
  const host = await serve(files);
  if (!files["gui-image-studio.yml"]) await initBuildFile(host.dir.path, false);
  const ask = (method, folder, more) =>
    host.call(method, { page: "p", folder: host.dir.at(folder), ...more });
  const importIn = async (folder) => {
    const shown = { shown: "pil", binding: "PyQt5", kind: "picture" };
    const code = await ask("snippet", folder, { name: "save.png", theme: "default", ...shown });
    return /^import (.*) as images$/m.exec(code)[1];
  };
  return Object.assign(host, { ask, importIn });
}

const names = ({ images }) => images.map(({ name }) => name);

for (
  const [release, files, start, home] of [
    ["today's", {}, "", "assets"],
    ["2.2's", { "gui-image-studio.yml": OF_2_2 }, "assets/", "assets/icons"],
  ]
) {
  Deno.test(`every folder of the module leads to ${release} build file`, async () => {
    await using host = await project({ "main.py": APP, ...ASSETS, ...files });
    const { dir, ask } = host;
    const icons = [`${start}icons/save.png`, `${start}icons/spare.png`];
    const all = [`${start}flags/de.png`, ...icons];
    for (
      const [folder, images, newImagesIn] of [
        ["assets/icons", icons, "assets/icons"],
        ["assets", all, home],
        ["", all, "assets/icons"],
      ]
    ) {
      const listing = await ask("openFolder", folder);
      assert.deepEqual([names(listing), listing.newImagesIn], [images, dir.at(newImagesIn)]);
      assert.equal((await ask("generate", folder)).output, dir.at("embedded_images.py"));
    }
    assert.equal((await ask("openFolder", "docs")).plan.buildFile, undefined);
  });
}

Deno.test("a line that keeps a whole folder is told from one that names an image", async () => {
  const code = `${APP}import embedded_images as images
images.get_folder("assets/icons")
FLAGS = "assets/flags"`;
  await using host = await project({ "main.py": code, ...ASSETS, "gui-image-studio.yml": OF_2_2 });
  const { reports } = await host.ask("surveyFolder", "assets/icons");
  assert.deepEqual(reports.map(([, { places, folderPlaces }]) => [places, folderPlaces]), [
    [["main.py:3"], ["main.py:6"]],
    [["main.py:2"], ["main.py:5"]],
    [[], ["main.py:5"]],
  ]);
});

Deno.test("the code imports the module from where the program finds it", async () => {
  const below = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`${folder}/${path}`, file]));
  await using packaged = await project({
    "pyproject.toml": '[project]\nname = "app"',
    ...below("src/app", { "__init__.py": "", "main.py": APP, ...ASSETS }),
  });
  assert.equal(await packaged.importIn("src/app/assets/icons"), "app.embedded_images");
  Deno.removeSync(packaged.dir.at("gui-image-studio.yml"));
  assert.equal(await packaged.importIn("src/app/assets"), "app.embedded_images");

  await using script = await project({ "main.py": APP, ...ASSETS });
  assert.equal(await script.importIn("assets"), "embedded_images");

  await using withoutCode = await project({ "flags/de.png": png, "icons/save.png": png });
  assert.equal(await withoutCode.importIn("icons"), "resources.icons");
  const root = await withoutCode.ask("openFolder", "");
  assert.deepEqual([names(root), root.otherModules], [["de.png"], 1]);
});

Deno.test("a module of stock icons has no folder for new images", async () => {
  await using host = await project({ "main.py": 'import tkinter\nICON = "lucide:save"' });
  host.dir.write("loose.png", png);
  const { images, newImagesIn } = await host.ask("openFolder", "");
  assert.deepEqual([images, newImagesIn], [[], undefined]);
  assert.equal((await host.ask("surveyFolder", "")).icons[0].name, "lucide:save");
});

Deno.test("a theme's folder is shown with the twins of its images", async () => {
  await using host = await project({
    "gui-image-studio.yml": "resources: [{ folder: icons, recursive: true }]",
    "icons/light/a.png": png,
    "icons/dark/a.png": png,
    "icons/dark/b.png": png,
  });
  const { images } = await host.ask("openFolder", "icons/light");
  assert.deepEqual(images.map(({ theme, name }) => `${theme} ${name}`), [
    "dark a.png",
    "light a.png",
  ]);
});

Deno.test("an image that another module of the build file uses is not unnamed", async () => {
  await using host = await serve({
    "gui-image-studio.yml": `resources:
  - { folder: art/icons, output: one/art.py, used_in: [one], recursive: true }
  - { folder: art, output: two/art.py, used_in: [two], recursive: true }
  - { folder: art/icons/web, output: art.ts }
  - { qrc: app.qrc }`,
    "app.qrc": '<RCC><qresource>\n<file alias="x">art/icons/cc.png</file></qresource></RCC>',
    "one/app.py": 'A = "a.png"',
    "two/app.py": 'NAMES = "a.png", "b.png"',
    ...Object.fromEntries(
      ["a", "b", "c", "cc", "web/d"].map((name) => [`art/icons/${name}.png`, png]),
    ),
  });
  const choice = { page: "p", folder: host.dir.at("art/icons") };
  const { reports } = await host.call("surveyFolder", choice);
  assert.deepEqual(reports.map(([, { places }]) => places), [
    ["one/app.py:1", "two/app.py:1"],
    ["two/app.py:1"],
    undefined,
    ["app.qrc:2"],
    [],
  ]);
});
