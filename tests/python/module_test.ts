import assert from "node:assert/strict";
import { toBase64 } from "../../lib/base/bytes.ts";
import {
  ANIMATION,
  apng,
  BLUE,
  CLEAR,
  filled,
  gif,
  GREEN,
  png,
  RED,
  solid,
  WHITE,
} from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import {
  needs,
  program,
  pypiModule,
  pypiPython,
  PYTHON,
  python,
  pythonModule,
  run,
  testWith,
} from "../support/programs.ts";
import { runWith, TOOLKITS } from "./support.ts";

const ANY_PYTHON = [program(PYTHON, "python3")];
const FILES = {
  "save.png": solid(RED),
  "save@2x.png": solid(RED, 4),
  "dark_save.png": solid(WHITE),
  "dark_moon.png": solid(WHITE),
  "arrow_left.png": solid(GREEN),
  "left.png": solid(BLUE),
  "spin.gif": gif(...ANIMATION.size, ANIMATION.parts),
  "spin.png": solid(BLUE),
};

testWith(
  ANY_PYTHON,
  "importing loads no toolkit and no slow module, and needs no display",
  async () => {
    const got = await runWith(
      FILES,
      `
    import subprocess
    listing = lambda code: subprocess.check_output([sys.executable, "-S", "-c", code + "; import sys; print(*sys.modules)"], text=True).split()
    before = listing("import os")
    report([name for name in listing("import images; images.get_bytes('save')") if name.split(".")[0] in ("tkinter", "PIL", "PyQt5", "PyQt6", "wx", "pygame", "typing", "re") and name not in before])`,
    );
    assert.deepEqual(got, []);
  },
);

testWith(ANY_PYTHON, "names, themes, bytes and the errors for a wrong name", async () => {
  const got = await runWith(
    FILES,
    `
    from base64 import b64encode
    text = lambda *args: b64encode(images.get_bytes(*args)).decode()
    report({
        "lists": [images.themes(), images.names(), images.names("dark"), images.names("nothing")],
        "bytes": [text("save"), text("save.png", "Dark"), text("left.png", "sepia"), text("save@2x.png"), text("dark_moon.png"), text("moon")],
        "errors": [failure(lambda: images.get_bytes(name)) for name in ("sve.png", "SAVE", "spin", "zzzzzzzzzzzz")],
    })`,
  );
  assert.deepEqual(got.lists, [
    ["dark", "default"],
    ["arrow_left.png", "left.png", "moon.png", "save.png", "spin.gif", "spin.png"],
    ["moon.png", "save.png"],
    [],
  ]);
  const wanted = ["save.png", "dark_save.png", "left.png", "save@2x.png", "dark_moon.png"];
  assert.deepEqual(got.bytes, [...wanted, "dark_moon.png"].map((name) => toBase64(FILES[name])));
  assert.match(got.errors[0], /^ValueError: No image 'sve.png'. Did you mean 'save.png'/);
  assert.match(got.errors[1], /Did you mean 'save.png'/);
  assert.equal(
    got.errors[2],
    "ValueError: 'spin' is ambiguous: it could be 'spin.gif' or 'spin.png'.",
  );
  assert.match(got.errors[3], /names\(\) lists them all/);
});

testWith(TOOLKITS.tkinter, "both of the original's forms work", async () => {
  const got = await runWith(
    FILES,
    `
    import json
    animation = images.get_image("spin.gif", animated=True)
    report([
        images.embedded_images["dark"]["save.png"],
        images.EMBEDDED_IMAGES["default"]["save"],
        images.embedded_images["arrow"]["left.png"],
        list(json.loads(json.dumps(images.embedded_images))),
        sorted(images.EMBEDDED_IMAGES["default"]),
        failure(lambda: images.EMBEDDED_IMAGES["sepia"]),
        rows(images.load_image("left", "arrow")),
        rows(images.load_image("save", "default", (4, 4))),
        [len(animation["animated_frames"]), animation["frame_delay"]],
        images.get_image("spin.gif", animated=True, frame_delay=80)["frame_delay"],
        [delay for _, delay in images.get_frames("spin.gif", frame_delay=80)],
    ])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [
    toBase64(FILES["dark_save.png"]),
    toBase64(FILES["save.png"]),
    toBase64(FILES["arrow_left.png"]),
    ["default", "dark"],
    ["arrow_left", "left", "save", "save@2x", "spin", "spin.png"],
    "KeyError: 'sepia'",
    filled(2, 2, GREEN),
    filled(4, 4, RED),
    [4, 50],
    80,
    [80, 80, 80, 80],
  ]);
});

testWith([needs.pillow], "each transform gives its result and keeps transparency", async () => {
  const got = await runWith(
    {
      "a.png": png([[[200, 100, 50, 255], CLEAR]]),
      "dot.png": png([[WHITE, CLEAR], [CLEAR, CLEAR]]),
    },
    `
    made = lambda **look: rows(images.get_image("a.png", "pil", **look))[0]
    report({
        "gray": made(grayscale=True),
        "faint": made(transparency=0.5),
        "tint": made(tint_color=[0, 0, 250], tint_intensity=0.5),
        "named tint": made(tint_color="#0000fa", tint_intensity=0.5),
        "saturation": made(saturation=0),
        "contrast": made(contrast=0),
        "format": made(format_override="bmp")[0],
        "jpeg is opaque": made(format_override="JPG")[1][3],
        "no fringe": rows(images.get_image("dot.png", "pil", size=1)),
        "bad": [failure(lambda: made(size=size)) for size in (0, "24x24", (1, 2, 3))] + [failure(lambda: made(format_override="x"))],
    })`,
  );
  const { bad, ...rest } = got;
  assert.deepEqual(rest, {
    gray: [[124, 124, 124, 255], CLEAR],
    faint: [[200, 100, 50, 128], CLEAR],
    tint: [[100, 50, 150, 255], CLEAR],
    "named tint": [[100, 50, 150, 255], CLEAR],
    saturation: [[124, 124, 124, 255], CLEAR],
    contrast: [[62, 62, 62, 255], CLEAR],
    format: [200, 100, 50, 255],
    "jpeg is opaque": 255,
    "no fringe": [[[255, 255, 255, 64]]],
  });
  for (const error of bad) assert.match(error, /^ValueError: (size must|Pillow cannot)/);
});

testWith([needs.pillow], "a Path is a name, a side may be None, and slips are named", async () => {
  const got = await runWith(
    { "bar/wide.png": solid(RED, 8, 4) },
    `
    from pathlib import Path
    made = lambda size: images.get_image(Path("bar") / "wide.png", "pil", size).size
    report([
        [made(size) for size in ((None, 25), (4, None), (None, None), 2.4)],
        failure(lambda: images.get_image("bar/wide", (48, 48))),
        failure(lambda: images.get_bytes(3)),
        failure(lambda: images.get_bytes("bar/wide", (48, 48))),
    ])`,
    { recursive: true },
  );
  assert.deepEqual(got[0], [[50, 25], [4, 2], [8, 4], [2, 2]]);
  assert.match(got[1], /^TypeError: framework must be text.*size=\(48, 48\)/);
  assert.match(got[2], /^TypeError: An image's name must be text/);
  assert.match(got[3], /^TypeError: theme must be text/);
});

testWith(ANY_PYTHON, "names, the prefix and the module's name stay text", async () => {
  const names = [
    "it's.png",
    "class.png",
    "1.png",
    "a-b.png",
    "a_b.png",
    "UP.PNG",
    "🙂.png",
    "back\\slash.png",
    "line\nbreak.png",
    '""" + exit(3) + """.png',
    "#{rows}.png",
    "$&.png",
    "\u202egnp.png",
    "__proto__.png",
  ];
  const files = Object.fromEntries(
    [...names, "cafe\u0301.png"].map((name, i) => [name, solid([i, 0, 0, 255])]),
  );
  const prefix = '"\\';
  const moduleName = '"""\nexit(4) # coding: utf-7 \\';
  const got = await runWith(
    { ...files, "._a.png": "a resource fork" },
    `
    report([images.names(), len({images.get_bytes(name) for name in images.names()}), images.__doc__,
            len(images.get_bytes('"\\\\cafe\\u0301'))])`,
    { prefix, moduleName },
  );
  assert.deepEqual(
    got[0].toSorted(),
    [...names, "caf\u00e9.png"].map((name) => prefix + name).sort(),
  );
  assert.equal(got[1], names.length + 1);
  assert.match(got[2], /exit\(4\)/);
  assert.equal(got[3], files["cafe\u0301.png"].length);
});

testWith(ANY_PYTHON, "the module imports from a zip archive, and its hints resolve", async () => {
  using dir = withImages(FILES);
  await generateIn(dir);
  const output = await python(
    `import os, sys, typing, zipfile
with zipfile.ZipFile("app.pyz", "w") as archive: archive.write("images.py")
os.remove("images.py"); sys.path.insert(0, "app.pyz")
import images; print(len(images.get_bytes("save")), typing.get_type_hints(images.get_bytes)["name"])`,
    [],
    { cwd: dir.path },
  );
  assert.equal(output, `${FILES["save.png"].length} <class 'str'>\n`);
});

testWith(
  [pythonModule("mypy", "mypy")],
  "the module passes mypy --strict for Python 3.8",
  async () => {
    using dir = withImages(FILES);
    await generateIn(dir);
    const args = ["-m", "mypy", "--strict", "--python-version", "3.8", "--cache-dir", "/dev/null"];
    const { stdout } = await run(PYTHON, [...args, "images.py"], { cwd: dir.path });
    assert.match(stdout, /^Success/);
  },
);

testWith(
  [pypiModule("ruff")],
  "the joined parts use every name, and define none twice",
  async () => {
    for (const files of [FILES, { "a.png": solid(RED) }]) {
      using dir = withImages(files);
      await generateIn(dir);
      dir.write("images.py", dir.text("images.py").replace("# flake8: noqa\n", ""));
      const args = [
        "-m",
        "ruff",
        "check",
        "--no-cache",
        "--select",
        "F",
        "images.py",
      ];
      const { stdout, code } = await run(pypiPython(), args, { cwd: dir.path });
      assert.equal(code, 0, stdout);
      const defined = dir.text("images.py").match(/(?<=^(def |class ))\w+|^\w+(?=:.* = | = )/gm);
      assert.deepEqual(defined, [...new Set(defined)]);
    }
  },
);

Deno.test("only a module with frames to put together has the code for it", async () => {
  const whole = { rows: [[RED, RED]], delay: 0 };
  const cases = [
    ["a.png", solid(RED), false],
    ["a.gif", gif(2, 1, [whole]), false],
    ["a.gif", gif(3, 1, [whole]), true],
    ["a.gif", gif(2, 1, [{ ...whole, delay: 500 }]), true],
    ["a.gif", gif(2, 1, [whole, whole]), true],
    ["a.png", apng(...ANIMATION.size, ANIMATION.parts), true],
  ];
  for (const [name, bytes, hasCode] of cases) {
    using dir = withImages({ [name]: bytes, "z.png": solid(BLUE) });
    await generateIn(dir);
    assert.equal(dir.text("images.py").includes("def _compose("), hasCode);
  }
});
