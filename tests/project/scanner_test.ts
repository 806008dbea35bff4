import assert from "node:assert/strict";
import fc from "fast-check";
import { mentionsIn } from "../../lib/project/code/mentions.ts";
import { Code } from "../../lib/project/code/pieces.ts";
import { readPython } from "../../lib/project/code/python.ts";
import { readScript } from "../../lib/project/code/script.ts";
import { readSource } from "../../lib/project/code/sources.ts";
import { program, python, ROOT, testWith } from "../support/programs.ts";

/** The strings of some code, those in a field before the one that they stand in. */
function textsOf(code) {
  const texts = [];
  code.eachString(({ pieces, fields }) => {
    texts.push(...fields.flatMap((field) => textsOf(code.part(field))), pieces.join("{\0}"));
  });
  return texts;
}

const shown = (texts) => texts.map((text) => text.replaceAll("{\0}", "{}"));
const pythonTexts = (source) => shown(textsOf(new Code(source, readPython)));
const scriptTexts = (source) =>
  shown(textsOf(new Code(source, (text, to) => readScript(text, to, true))));
const ALL = { mayName: () => true, mayBeIn: () => true };

/** The names that a file gives to the module `icons`, with `{}` for what is computed. */
async function argumentsIn(source, path = "app.py") {
  const mentions = await mentionsIn(path, source, "icons", ALL);
  return mentions.filter(({ role }) => role === "argument").map(({ text }) =>
    text.replaceAll("\0", "{}").replaceAll("\x01", "{d}")
  );
}

Deno.test("Python's strings are read as Python reads them", () => {
  const cases = [
    [`a = "x" # "y"\nb = 'it''s'`, ["x", "its"]],
    [`"a"\n"b"`, ["a", "b"]],
    [`f("lucide:"  # why\n  "save", "c")`, ["lucide:save", "c"]],
    [String.raw`"\x41\u00e9\101\n\d" + r"\n\"" + b"no"`, ["AéA\n\\d", '\\n\\"']],
    [`'''a ' "\r\n# b'''`, ["a ' \"\n# b"]],
    [`f"{{a}} {b!r:>{w}} {c['k']:#x}"`, ["k", "{a} {} {}"]],
    [`f"{d["lucide:save"]} {f"{x}y"}" + "z"`, ["lucide:save", "{}y", "{} {}", "z"]],
    [`x if y else"{a}"`, ["{a}"]],
    [`"open\nb = "c"`, ["open", "c"]],
  ];
  for (const [source, texts] of cases) assert.deepEqual(pythonTexts(source), texts, source);
});

Deno.test("JavaScript's strings are told from its comments, patterns and JSX text", () => {
  const source = "/* 'a' */ x = /['\"]/.test(`b${f('c')}d`) / 2; // 'e'\n" +
    "<p title=\"f\">Don't {'\\u{67}'}</p>";
  assert.deepEqual(scriptTexts(source), ["c", "b{}d", "f", "g"]);
});

Deno.test("a call counts only where the imports lead to the module", async () => {
  const cases = [
    [`import icons\nicons.get_icon("a", 16)`, ["a"]],
    [`import os, app.icons as ui\nself.ui.get_image(\n  name="a")`, ["a"]],
    [`from . import (b,\n  icons as i)\ni.set_window_icon(root(1, 2), "a")`, ["a"]],
    [`from .icons import get_icon as g, names\ng("a"); get_icon("b"); x.g("c")`, ["a"]],
    [`from icons import *\ndef get_path(x): pass\nget_path("a")`, ["a"]],
    [`i = importlib.import_module("icons")\ni.get_bytes("a")`, ["a"]],
    [`import icons, photos\nphotos.get_image("a"); self.get_path("b"); load_image("c")`, []],
    [`import icons\n# icons.get_icon("a")\n"icons.get_icon('b')"`, []],
    [`import icons\nicons.get_icon("a" if on else "b")`, ["a", "b"]],
    [`import icons\nicons.get_icon("a" if on else b if c else "d")`, ["a", "{}", "d"]],
    [`import icons\nicons.get_icon(f"flag_{c}.png"); icons.get_icon("a" + b)`, [
      "flag_{}.png",
      "a{}",
    ]],
    [`import icons\nf"url({icons.get_path('a')})"`, ["a"]],
    [`import * as i from "../icons.ts"; i.getSvg(on ? "a" : 'b')`, ["a", "b"], "a.ts"],
    [
      "import { getDataUrl as u } from './icons'\n`url(${u('a')})`; u(`b${c}`)",
      ["b{}", "a"],
      "a.js",
    ],
    [`const { getBytes: b } = await import("./icons.mjs"); b("a"); b(c)`, ["a", "{}"], "a.mjs"],
  ];
  for (const [source, names, path] of cases) {
    assert.deepEqual(await argumentsIn(source, path), names, source);
  }
});

Deno.test("a loop's variable is no computed name if its list is written out", async () => {
  const call = "\n  icons.get_icon(n, 16)";
  const cases = [
    [`for n in ["a", "b",]:${call}`, ["a", "b"]],
    [`for tip, n in [("x", "a"), (f(1, 2), "b")]:${call}`, ["a", "b"]],
    [`TOOLS = (("a", save), ("b", quit))\nfor n, run in TOOLS:${call}`, ["a", "b"]],
    [`for (const [n, tip] of [["a", "x"]]) {${call}}`, ["a"], "a.js"],
    [`for n in ["a", b]:${call}`, ["a", "{}"]],
    [`for n in ["a"] + more:${call}`, ["{}"]],
    [`for n in names:${call}`, ["{}"]],
    [`for n in ["a"]:\n  n += "-off"${call}`, ["a", "{}"]],
    [`for n in ["a"]: pass\ndef show(n):${call}`, ["{}"]],
    [`TOOLS = ["a"]\nTOOLS.append(b)\nfor n in TOOLS:${call}`, ["{}"]],
  ];
  for (const [source, names, path] of cases) {
    assert.deepEqual(await argumentsIn(source, path), names, source);
  }
});

Deno.test("any text comes back from a literal, whatever stands around it", () => {
  const around = fc.array(fc.constantFrom("# it's\n", "x = y[1]\n", "b'\"'\n", "\n", "f(1,\n2)\n"));
  fc.assert(
    fc.property(around, fc.string({ unit: "grapheme" }), around, (before, text, after) => {
      const source = `${before.join("")}v = ${JSON.stringify(text)}\n${after.join("")}`;
      assert.deepEqual(pythonTexts(source), [text]);
      assert.deepEqual(scriptTexts(`/* ' */ v = ${JSON.stringify(text)} // "`), [
        text,
      ]);
    }),
    { seed: 15, numRuns: 500 },
  );
});

Deno.test("half-typed code is read to its end", async () => {
  const pieces = [
    "import icons\n",
    "for a in ",
    "A = [",
    "icons.get_icon(",
    'f"',
    "r'",
    '"""',
    "${",
    "<a>",
    "</",
    "/*",
  ];
  const piece = fc.constantFrom(...pieces, ..."\"'`{}()[]:,#\\/\n a");
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { size: "medium" }), async (parts) => {
      const source = parts.join("");
      for (const path of ["a.py", "a.ts", "a.jsx"]) {
        for (const { place } of await mentionsIn(path, source, "icons", ALL)) {
          const line = Number(place().slice(path.length + 1));
          assert.ok(line >= 1 && line <= source.split("\n").length);
        }
      }
    }),
    { seed: 15, numRuns: 1000 },
  );
  assert.equal((await mentionsIn("a.py", 'f"{'.repeat(200), "icons", ALL)).length > 0, true);
});

testWith([program("python3")], "the strings of the standard library are those of ast", async () => {
  const script = Deno.readTextFileSync(`${ROOT}tests/project/ast_strings.py`);
  const files = Object.entries(JSON.parse(await python(script)));
  assert.ok(files.length > 400);
  for (const [path, expected] of files) {
    const plain = textsOf(new Code(readSource(path), readPython)).filter((text) =>
      !text.includes("{\0}")
    );
    // The scanner has no table of the characters' names.
    if (!/\\N\{/.test(readSource(path))) assert.deepEqual(plain.sort(), expected.sort(), path);
  }
});

Deno.test("TypeScript's signs do not hide the strings after them", () => {
  const before = [
    "const f = <T,>(x: T) => x;",
    "const f = <T extends object>(x: T) => <b>{x}</b>;",
    "const f = <const T, U = T>(x: T) => x;",
    "let f: <T>(x: T) => T;",
    "const a = b! / 2, c = d()! / 3 / e[0]! < 4;",
    "const a = <T>it's</T>, b = <List extends />;",
    "function f() { return!/'/.test(x) }",
  ];
  for (const code of before) {
    assert.deepEqual(scriptTexts(`${code} g("a! / b") / 3`), ["a! / b"], code);
  }
});

Deno.test("a name is worked out through joins, formats and constants", async () => {
  const cases = [
    [`os.path.join(BASE, "icons", n + ".png")`, ["{}/icons/{}.png"]],
    [`Path(__file__).parent / "icons" / f"{n:02d}.png"`, ["{}/icons/{d}.png"]],
    [`str(HERE.joinpath("a", "b.png"))`, ["{}/a/b.png"]],
    [`resource_path("a/b.png")`, ["{}/a/b.png"]],
    [`"%d.png" % (n + 1)`, ["%d.png"]],
    [`("a" if x else "b") + "_{}.png".format(n)`, ["a_{}.png", "b_{}.png"]],
    [`SAVE`, ["art/save.png"]],
    [`Names.SAVE or f"{ART}/x.png"`, ["art/save.png", "art/x.png"]],
    [`once`, ["1.png"]],
    [`twice`, ["a", "{}"]],
    [`given`, ["b"]],
    [`LOOP`, ["{}"]],
    [`", ".join(names)`, ["{}"]],
  ];
  const file = `import icons\nART = "art"\nSAVE: str = (ART +\n  "/save.png")\nLOOP = LOOP\n` +
    `once = "1.png"\ntwice = "a"\ntwice = f()\ngiven = "b"\ndef f(given): pass\n`;
  for (const [code, names] of cases) {
    assert.deepEqual(await argumentsIn(`${file}icons.get_image(${code})`), names, code);
  }
});
