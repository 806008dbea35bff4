import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import fc from "fast-check";
import { decodeImage, detectFormat, encodeImage, FileError, InputError } from "../../mod.ts";
import { toBase64 } from "../../lib/base/bytes.ts";
import { extract } from "../../lib/extract/extract.ts";
import { pathOf, safeName } from "../../lib/extract/paths.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { svg } from "../python/icons.ts";
import { scratch } from "../support/folders.ts";
import { ANIMATION, BLUE, busy, gif, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";

const from = (dir, module, options) =>
  extract({ module: dir.at(module), output: dir.at("out"), ...options });

/** A module knows its folder's name, so the extracted files get that name first. */
function generateAgain(dir, options) {
  cpSync(dir.at("out"), dir.at("again/in"), { recursive: true });
  return generateIn(dir, { ...options, folder: dir.at("again/in") });
}

Deno.test("extract then generate gives the same module", async () => {
  const picture = busy(32, 32);
  const files = {
    "save.png": solid(RED),
    "save@2x.png": solid(RED, 4),
    "dark/save.png": solid(GREEN),
    "sepia_copy.png": solid(GREEN),
    "default_dark_sky.png": solid(BLUE),
    'bar/it\'s "x".gif': gif(...ANIMATION.size, ANIMATION.parts),
    "photo.jpeg": await encodeImage(picture, "jpg", { quality: 97 }),
    "a.bmp": await encodeImage(picture, "bmp"),
    "a.tif": await encodeImage(picture, "tiff"),
    "app.ico": await encodeImage(picture, "ico", { sizes: [16, 24, 32] }),
    "logo.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="3.3" fill="#38c" opacity=".7"/></svg>',
  };
  for (const output of ["images.py", "images.ts", "images.mjs"]) {
    using dir = withImages(files);
    const options = { output, recursive: true, themes: ["dark", "sepia"] };
    await generateIn(dir, options);
    const result = await from(dir, output);
    assert.deepEqual([result.warnings, result.themes], [[], ["dark", "default", "sepia"]]);
    assert.deepEqual(
      ["a.bmp", "a.tif", "app.ico", "logo.svg"].map((name) =>
        detectFormat(dir.read(`out/${name}`))
      ),
      ["bmp", "tiff", "ico", "svg"],
    );
    assert.equal((await generateAgain(dir, options)).changed, false);
  }
});

Deno.test("every file comes back under its own name, and an SVG as its source", async () => {
  const picture = busy(32, 32);
  const ico = await encodeImage(picture, "ico", { sizes: [16, 32] });
  const icon = svg('<path d="M4 4h16v16H4z"/>');
  const files = {
    "avatar.png": solid(RED),
    "default_avatar.png": solid(GREEN),
    "light/bulb.png": solid(BLUE),
    "home_dark.png": solid(RED),
    "home_light.png": solid(GREEN),
    "icon.svg": icon,
    "icon@2x.svg": svg('<path d="M4 4h9v9H4z" fill="red"/>', "0 0 48 48"),
    "mac.icns": await encodeImage(picture, "icns"),
    "hand.cur": ico,
    "old.pgm": "P2 1 1 255 7 ",
  };
  using dir = withImages(files);
  const options = { recursive: true, sizes: [16, 20] };
  await generateIn(dir, options);
  const result = await from(dir, "images.py");
  assert.deepEqual(result.files.toSorted(), Object.keys(files).sort());
  assert.deepEqual(result.warnings.map(({ message }) => message), [
    "a module does not hold a cursor's hotspot, so it is at the top left",
    "it keeps its name, but holds a PNG",
  ]);
  assert.equal(dir.text("out/icon.svg"), icon);
  assert.deepEqual(["mac.icns", "hand.cur"].map((name) => detectFormat(dir.read(`out/${name}`))), [
    "icns",
    "cur",
  ]);
  assert.equal((await generateAgain(dir, options)).changed, false);
});

Deno.test("a long SVG comes back as its pictures, and a name without a theme as it is", async () => {
  const long = svg(`<circle cx="9" cy="9" r="7" fill="red"/><!--${" ".repeat(5000)}-->`);
  using dir = withImages({ "long.svg": long, "dark_mode.png": solid(RED) });
  const before = await generateIn(dir, { themes: ["none"] });
  const { files, warnings } = await from(dir, "images.py");
  assert.deepEqual(files, ["dark_mode.png", "long.svg", "long@2x.svg", "long@4x.svg"]);
  assert.match(warnings[0].message, /^dark_mode.png is not in a theme.*--themes none$/);
  const after = await generateIn(dir, { themes: ["none"], folder: dir.at("out") });
  assert.deepEqual(after.stored.map(({ bytes }) => bytes), before.stored.map(({ bytes }) => bytes));
});

Deno.test("the original's two forms are read, and never run", async () => {
  const [red, jpeg] = [solid(RED), await encodeImage(busy(8, 8), "jpg")];
  const lines = toBase64(jpeg).match(/.{1,80}/g).map((line) => `            "${line}"`).join(
    " +\r\n",
  );
  using dir = scratch({
    "one.py":
      `# Auto-generated\nopen("ran", "w")\nembedded_images = {\n    'arrow': {\n        'left.png': '''${
        toBase64(red)
      }''',\n    },\n}\n`,
    "two.py":
      `\ufeffimport base64\r\nEMBEDDED_IMAGES = {\r\n    "dark": {\r\n        "v1.2": (\r\n${lines}\r\n        ),\r\n    },\r\n    "default": {"a": "${
        toBase64(red)
      }", "note": "aGVsbG8="},\r\n}\r\n`,
  });
  assert.deepEqual((await from(dir, "one.py")).files, ["arrow_left.png"]);
  const { files, warnings } = await from(dir, "two.py");
  assert.deepEqual(files, ["dark_v1.2.jpg", "a.png"]);
  assert.match(warnings[0].message, /left out note: not an image/);
  assert.deepEqual([dir.read("out/arrow_left.png"), dir.read("out/dark_v1.2.jpg")], [red, jpeg]);
});

Deno.test("no name or link leads out of the folder", async () => {
  const text = toBase64(solid(RED));
  const keys = ["../x.png", "/abs/y.png", "..\\\\z.png", "x.png", ".bashrc", ""];
  using dir = scratch({
    "m.py": `embedded_images = {"default": {${
      keys.map((key) => `"${key}": "${text}"`)
    }}, "../t": {"a.png": "${text}"}}`,
    "elsewhere/keep.txt": "",
  });
  assert.deepEqual((await from(dir, "m.py")).files, [
    "x.png",
    "abs/y.png",
    "z.png",
    "x-2.png",
    "_bashrc.png",
    "image.png",
    "__t_a.png",
  ]);
  Deno.removeSync(dir.at("out/abs"), { recursive: true });
  Deno.symlinkSync("../elsewhere", dir.at("out/abs"));
  await assert.rejects(from(dir, "m.py", { force: true }), /abs: a link/);
  assert.deepEqual([dir.list(), dir.list("elsewhere")], [["elsewhere", "m.py", "out"], [
    "keep.txt",
  ]]);

  const pieces = fc.array(fc.constantFrom("..", ".", "/", "\\", "a", "C:", "\0", ".png", "dark_"))
    .map((list) => list.join(""));
  fc.assert(
    fc.property(pieces, pieces, pieces, (name, theme, variant) => {
      const path = relative(
        "/out",
        resolve("/out", pathOf({ name, theme, variant }, "png", [theme])),
      );
      return !path.startsWith(".") && !isAbsolute(path) && path.endsWith(".png") &&
        !path.includes("\0");
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("nothing is overwritten without force", async () => {
  using dir = withImages({ "a.png": solid(RED), "b.png": solid(GREEN), "../out/b.png": "mine" });
  await generateIn(dir);
  await assert.rejects(
    from(dir, "images.py"),
    (error) => error instanceof InputError && /b.png: it exists; --force/.test(error.message),
  );
  assert.deepEqual([dir.list("out"), dir.text("out/b.png")], [["b.png"], "mine"]);
  await from(dir, "images.py", { force: true });
  assert.equal((await decodeImage(dir.read("out/b.png"))).width, 2);
});

Deno.test("what is not a module is refused with the reason", async () => {
  const cases = [
    ["print('hello')", /not a generated module/],
    ["embedded_images = {\n'a': {'b': __import__('os')}}", /line 2: expected plain data/],
    ["embedded_images = {'a': {'b': '''AAAA", /expected a closing '''/],
    ["embedded_images = {'a': {'b': '%%%%'}}", /"b" is not base64/],
    ["embedded_images = {'default': {}}", /holds no images/],
    ['_ROWS = (("a", "b", "", "png", 1, 1, ("x", "y", "")),)', /row 1 .* is damaged/],
    ["# Generated by GUI Image Studio (format 5).\n_ROWS = ()", /needs a newer/],
  ];
  for (const [source, message] of cases) {
    using dir = scratch({ "m.py": source });
    await assert.rejects(
      from(dir, "m.py"),
      (error) => error instanceof FileError && message.test(error.message),
      source,
    );
  }
});

Deno.test("on Windows, a name that it cannot hold is changed, and no other", () => {
  using stack = new DisposableStack();
  stack.adopt(runtime.windows, (windows) => runtime.windows = windows);
  runtime.windows = true;
  const changed = {
    "con.png": "_con.png",
    "COM0.png": "_COM0.png",
    "lpt0": "_lpt0",
    "a:b?.png": "a_b_.png",
    "folder.": "folder_",
  };
  for (const [name, safe] of Object.entries(changed)) assert.equal(safeName(name), safe);
  for (const name of ["console.png", "com10.png", "José.png"]) assert.equal(safeName(name), name);
});
