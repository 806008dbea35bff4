// `init` in projects that have a program.
import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli, program, python, testWith } from "../support/programs.ts";

const pictures = (...names) => Object.fromEntries(names.map((name) => [name, solid(RED)]));

/** Runs `init` and `build`, and then the import that `init` printed. */
async function moveIn(files, code = "", cwd = "") {
  using dir = scratch(files);
  const result = JSON.parse((await cli(["init", dir.path, "--json"])).stdout);
  const { stdout } = await cli(["init", "--force"], { cwd: dir.path });
  for (const line of ["gui-image-studio build", ...result.imports]) {
    assert.ok(stdout.includes(line), stdout);
  }
  const built = await cli(["build", "--json"], { cwd: dir.path });
  assert.deepEqual([built.code, built.stderr], [0, ""]);
  return {
    ...result,
    text: dir.text("gui-image-studio.yml"),
    outputs: JSON.parse(built.stdout).resources.map(({ output }) => output),
    printed: await python([...result.imports, code].join("\n"), [], { cwd: dir.at(cwd) }),
  };
}

testWith(
  [program("python3")],
  "a game gets one module with its sprites, sounds and fonts",
  async () => {
    const { folders, imports, text, printed } = await moveIn(
      {
        ...pictures(
          "sprites/bird.png",
          "sprites/old.png",
          "icon.png",
          "screenshot.png",
          "docs/bird.png",
          "drafts/x.png",
        ),
        "sounds/hit.ogg": "OggS",
        "fonts/__init__.py": "",
        "fonts/a.ttf": "font",
        "main.py":
          `import pygame\nimages = [load("sprites/bird.png"), load("icon.png")]\nFont("fonts/a.ttf")`,
        "game/sound.py": `Sound(os.path.join("sounds", name + ".ogg"))`,
        "tests/test_a.py": `load("drafts/x.png")`,
      },
      `print(assets.names(), assets.get_bytes("sounds/hit.ogg"), assets.get_bytes("a.ttf"), assets._IMAGES.framework)`,
    );
    assert.deepEqual(folders, ["fonts", "icon.png", "sounds", "sprites"]);
    assert.deepEqual(imports, ["import embedded_images as assets"]);
    assert.equal(printed, "['icon.png', 'sprites/bird.png'] b'OggS' b'font' pygame\n");
    for (const path of ["docs", "drafts", "screenshot.png"]) {
      assert.match(
        text,
        new RegExp(`^ +# - ${path} #`, "m"),
      );
    }
  },
);

testWith([program("python3")], "a .qrc file gets the module that the code imports", async () => {
  const project = {
    ...pictures("art/open.png", "demo/a.png"),
    "resources.qrc": "<RCC><qresource><file>art/open.png</file></qresource></RCC>",
    "broken.qrc": "<RCC><qresource><file>gone\n.png</file></qresource></RCC>",
    "libs/__init__.py": "",
  };
  const code = `from PyQt5 import QtGui\nicon("open")\n`;
  const found = await moveIn({ ...project, "app.py": `${code}from libs.resources import *` });
  assert.deepEqual([found.qrc, found.folders, found.outputs, found.imports], [
    ["resources.qrc"],
    [],
    ["libs/resources.py"],
    [],
  ]);
  const byHand = await moveIn({
    ...project,
    "app.py": `${code}import libs.resources`,
    "libs/resources.py": "x = 1",
  });
  assert.deepEqual([byHand.outputs, byHand.imports], [["resources_rc.py"], [
    "import resources_rc",
  ]]);
});

testWith([program("python3")], "an installed package gets its module inside it", async () => {
  const { imports, outputs, printed } = await moveIn(
    {
      ...pictures("src/app/art/save.png", "src/app/art/dark/save.png"),
      "pyproject.toml": "",
      "run.py": "import app",
      "src/app/__init__.py": "",
      "src/app/ui.py": `import customtkinter, tkinter\nHERE / "art" / "save.png", "lucide:x"`,
    },
    "print(images.names(), images.themes(), images._IMAGES.framework)",
    "src",
  );
  assert.deepEqual([imports, outputs], [["from app import embedded_images as images"], [
    "src/app/embedded_images.py",
  ]]);
  assert.equal(printed, "['lucide:x', 'src/app/art/save.png'] ['dark', 'default'] customtkinter\n");
});

testWith([program("python3")], "code that names no image yet gets all but the docs'", async () => {
  const { printed } = await moveIn(
    { ...pictures("icons/a.png", "docs/b.png"), "app.py": "pass" },
    "print(images.names())",
  );
  assert.equal(printed, "['icons/a.png']\n");
});

Deno.test("an empty project gets no folder that does not exist", async () => {
  using dir = scratch();
  assert.match((await cli(["init"], { cwd: dir.path })).stderr, /no images and no program/);
  assert.doesNotMatch(dir.text("gui-image-studio.yml"), /^ +- folder/m);
  assert.match((await cli(["build"], { cwd: dir.path })).stderr, /nothing to build/);
});
