// `init` in projects that have a program.
import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { cli, program, python, testWith } from "../support/programs.ts";

const pictures = (...names) => Object.fromEntries(names.map((name) => [name, solid(RED)]));

/** Runs `init`, adds the files of `later`, runs `build`, and then the import that `init` printed. */
async function moveIn(files, code = "", cwd = "", later = {}) {
  using dir = scratch(files);
  const result = JSON.parse((await cli(["init", dir.path, "--json"])).stdout);
  const { stdout } = await cli(["init", "--force"], { cwd: dir.path });
  const told = [...result.imports, ...result.notes, ...result.leftOut.map(({ path }) => path)];
  for (const line of ["gui-image-studio build", ...told]) assert.ok(stdout.includes(line), stdout);
  for (const [name, content] of Object.entries(later)) dir.write(name, content);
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
  "a game gets its whole folders, and whatever is added later",
  async () => {
    const { imports, leftOut, text, printed } = await moveIn(
      {
        ...pictures(
          "sprites/bird.png",
          "sprites/old.png",
          "icon.png",
          "docs/bird.png",
          "demo/panel/x.png",
        ),
        "sprites/bird.psd": "",
        "sounds/hit.ogg": "OggS",
        "fonts/__init__.py": "",
        "fonts/a.ttf": "font",
        "settings.json": "{}",
        "main.py":
          `import pygame, demo.panel\nimages = [load("sprites/bird.png"), load("icon.png")]\nFont("fonts/a.ttf")`,
        "demo/panel/__init__.py": `load("x.png")`,
        "tests/test_a.py": `"lucide:x"`,
      },
      "print(assets.names(), assets.file_names(), assets._IMAGES.framework)",
      "",
      { ...pictures("new.png", "sprites/new/a.png"), "sounds/a.tmx": "", "new.py": '"bi:x"' },
    );
    assert.deepEqual(imports, ["import embedded_images as assets"]);
    assert.equal(
      printed,
      "['bi:x', 'demo/panel/x.png', 'icon.png', 'lucide:x', 'new.png', 'sprites/bird.png', 'sprites/new/a.png', 'sprites/old.png'] " +
        "['fonts/a.ttf', 'sounds/a.tmx', 'sounds/hit.ogg'] pygame\n",
    );
    assert.deepEqual(leftOut.map(({ path }) => path), ["docs", "sprites/bird.psd"]);
    assert.match(text, /^ +# used_in: \[\.\]/m);
    assert.doesNotMatch(text, /samples/);
  },
);

testWith(
  [program("python3")],
  "the module goes where the start-up script imports from",
  async () => {
    const { outputs, notes, text } = await moveIn({
      ...pictures("icons/a.png", "packaging/icons/a.png"),
      "setup.py": "setup(py_modules=['main', 'common'])",
      "main.py": 'import wx, packaging\nload("icons/a.png")',
      "common.py": "import qtawesome",
      "old_rc.py": 'qt_resource_data = b"\\x00"\n',
      "widgets/__init__.py": "",
      "widgets/button.py": "import common",
      "widgets/list.py": "",
    });
    assert.deepEqual(outputs, ["embedded_images.py"]);
    assert.match(text, /^ +folder: icons /m);
    assert.match(
      notes.join("\n"),
      /"embedded_images" to py-modules.*\ncommon.py uses qtawesome.*\nold_rc.py was made by pyrcc/,
    );
  },
);

testWith(
  [program("python3")],
  "large files get a package, a map its tiles, and several modules a runtime",
  async () => {
    const { outputs, printed } = await moveIn({
      ...pictures("tiles/grass.png"),
      "maps/one.tmx": '<map><image source="../tiles/grass.png"/></map>',
      "maps/music.ogg": new Uint8Array(3_100_000),
      "game.py": 'load("maps/one.tmx")',
    }, "print(images.names())");
    assert.deepEqual([outputs, printed], [["embedded_images/"], "['tiles/grass.png']\n"]);
    const game = await moveIn({
      ...pictures("img/a.png"),
      "levels/one.json": '{ "tiles": "./img/a.png" }',
      "game.py": 'load("img/a.png")\nopen("./levels/one.json")\nopen("levels/one.json", "w")',
      "freeze.py": 'import py2exe\n"img/a.png"',
    });
    assert.deepEqual(game.changes.map(({ path, line }) => `${path}:${line}`), [
      "game.py:1",
      "game.py:2",
    ]);
    assert.match(
      game.notes[0],
      /^levels\/one.json has paths .* os.chdir\(images.get_folder\(\)\) at/,
    );
    const { text } = await moveIn(pictures("a/x.png", "b/x.png"));
    assert.match(text, /^runtime: images_runtime.py$/m);
  },
);

testWith(
  [program("python3")],
  "each line that init rewrites leads to the same file, with the folder gone",
  async () => {
    const expressions = [
      'os.path.join(HERE, "assets", "ui", name)',
      'os.path.join(os.path.dirname(__file__),\n    "assets") + "/ui/a.png"',
      'Path(__file__).parent / "assets" / "ui" / name',
      'Path(HERE, "assets", "ui").joinpath(name)',
      'Path("assets/ui/a.png").resolve()',
      '"assets/ui/a.png"',
      "'./assets/' + 'ui/' + name",
      'f"{HERE}/assets/ui/{name}"',
      '"assets/ui/%s" % name',
      '"assets/ui/{}".format(name)',
      'HERE + "/assets" + os.sep + "ui/a.png"',
      'max("assets/ui/a.png", "assets/ui/a.png")',
    ];
    const untouched = [
      'kind = "assets"',
      'os.path.join(name, "assets")',
      '"other/assets/ui/a.png"',
      '"assets/none.png"',
      'name or os.mkdir("assets/ui")',
    ];
    const lines = [
      "import os",
      "from pathlib import Path",
      "HERE = os.path.dirname(__file__)",
      'name = "a.png"',
      ...untouched,
    ];
    const source = [...lines, ...expressions.map((each) => `print(os.path.getsize(${each}))`)].join(
      "\n",
    ).split("\n");
    using dir = scratch({
      ...pictures("assets/ui/a.png", "assets/b.png"),
      "app.py": source.join("\n"),
    });
    const { changes, imports } = JSON.parse(
      (await cli(["init", "--json"], { cwd: dir.path })).stdout,
    );
    assert.deepEqual([changes.length, changes[0].line], [expressions.length, lines.length + 1]);
    for (const { line, lastLine, replacement } of changes.toReversed()) {
      source.splice(
        line - 1,
        lastLine - line + 1,
        replacement,
      );
    }
    dir.write("app.py", [...imports, ...source].join("\n"));
    assert.equal((await cli(["build"], { cwd: dir.path })).code, 0);
    Deno.removeSync(dir.at("assets"), { recursive: true });
    assert.equal(
      await python("import app", [], { cwd: dir.path }),
      `${solid(RED).length}\n`.repeat(expressions.length),
    );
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
  assert.equal(printed, "['lucide:x', 'save.png'] ['dark', 'default'] customtkinter\n");
});

testWith([program("python3")], "code that names no image yet gets all but the docs'", async () => {
  const { printed } = await moveIn(
    { ...pictures("icons/a.png", "docs/b.png"), "app.py": "pass" },
    "print(images.names())",
  );
  assert.equal(printed, "['a.png']\n");
});

Deno.test("an empty project gets no folder that does not exist", async () => {
  using dir = scratch();
  assert.match((await cli(["init"], { cwd: dir.path })).stderr, /no images and no program/);
  assert.doesNotMatch(dir.text("gui-image-studio.yml"), /^ +- folder/m);
  assert.match((await cli(["build"], { cwd: dir.path })).stderr, /nothing to build/);
});
