import assert from "node:assert/strict";
import fc from "fast-check";
import { isReplaceable } from "../../lib/output/guard.ts";
import { MODULE } from "../../lib/targets/module_kind.ts";
import { formatQrc, parseQrc } from "../../lib/qt/qrc.ts";
import { checkRcc } from "../../lib/qt/rcc.ts";
import { readAnyModule } from "../../lib/qt/read_module.ts";
import { describeResource } from "../../lib/qt/resource.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { generateIn } from "../support/modules.ts";
import { testWith } from "../support/programs.ts";
import { BINDINGS, PYRCC5, qrcOf, rccIn, runTool } from "./support.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
const latin1 = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));

/** The text of each file of the module, by its name in Qt. */
function textsOf(dir) {
  const { resources } = readAnyModule(dir.at("app_rc.py"));
  const decoder = new TextDecoder();
  return Object.fromEntries(resources.map((r) => [describeResource(r), decoder.decode(r.bytes)]));
}

const linesOf = (problems, dir) =>
  problems.map(({ path, message }) => `${path}: ${message}`.replaceAll(`${dir.path}/`, ""));

Deno.test("a .qrc file reads the same however it was saved", async () => {
  const text =
    `<RCC>\n<qresource prefix="p">\n  <file>sub/größe.txt</file>\n</qresource>\n</RCC>\n`;
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;
  const variants = [
    `\ufeff${text}`,
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    utf16(`\ufeff${declared("UTF-16")}`),
    utf16(text),
    latin1(declared("ISO-8859-1")),
    `\n${declared("UTF-8")}\x1a`,
    `<!-- Icons -->\n<!DOCTYPE RCC>${text}`,
    text.replace("sub/", ".\\sub\\"),
    text.replace("  <", "\u00a0\u00a0<"),
    text.replace("sub/größe.txt", "\n  sub/gr&#246;<!-- sharp s --><![CDATA[ße]]>.txt\n"),
    text.replace('"p"', "'\\p\\'"),
  ];
  using dir = scratch({ "app.qrc": text, "sub/größe.txt": "hello" });
  await rccIn(dir);
  assert.deepEqual(textsOf(dir), { ":/p/sub/größe.txt": "hello" });
  assert.ok(dir.read("app_rc.py").every((byte) => byte < 128));
  for (const variant of variants) {
    dir.write("app.qrc", variant);
    // Nor does a file's time count.
    Deno.utimeSync(dir.at("sub/größe.txt"), variant.length, variant.length);
    const { changed, warnings } = await rccIn(dir);
    assert.deepEqual({ changed, warnings }, { changed: false, warnings: [] }, `${variant}`);
  }
});

Deno.test("every mistake is named with its line, and the module stays as it was", async () => {
  using dir = scratch({ "app.qrc": qrcOf("<file>art/save.txt</file>"), "art/save.txt": "" });
  await rccIn(dir);
  const before = dir.text("app_rc.py");
  dir.write(
    "app.qrc",
    latin1(qrcOf(
      "<file>art/Save.txt</file>",
      "<file>arts/save.txt</file>",
      "<file>art/*.txt</file>",
      '<file compress="most">art/save.txt</file>',
      "<File>art/save.txt</File>",
      "<file>größe.txt</file>",
      "<file>app_rc.py</file>",
      '<file alias="/">art/save.txt</file>',
      '<file alias="a">art/save.txt</file><file alias="a/b">art/save.txt</file>',
    )),
  );
  dir.write("arts.txt", "no folder");
  dir.write("open.qrc", "<RCC>\n<qresource>\n</RCC>");
  dir.write("form.ui", "\n<ui/>");
  const qrc = ["app.qrc", "open.qrc", "form.ui", "gone.qrc"].map((name) => dir.at(name));
  const error = await rccIn(dir, { qrc }).catch((error) => error);
  const missing = "cannot read: no such file or folder";
  assert.deepEqual(linesOf(error.problems, dir), [
    `app.qrc:2: art/Save.txt: ${missing} (did you mean "save.txt"?)`,
    `app.qrc:3: arts/save.txt: ${missing} (did you mean "art"?)`,
    `app.qrc:4: art/*.txt: ${missing}; a .qrc file takes a folder, but no wildcards`,
    'app.qrc:5: compress: "most" is not a whole number from -1 to 22',
    "app.qrc:6: expected <file> inside <qresource>, but found <File>",
    "app.qrc:7: this name is not in UTF-8; save the file as UTF-8",
    "app.qrc:8: app_rc.py: it is the output too",
    "app.qrc:9: art/save.txt: its alias names no file",
    "open.qrc:3: not valid XML: missing end tag for element qresource",
    "form.ui:2: not a .qrc file: expected <RCC>, but found <ui>",
    `gone.qrc: ${missing}`,
    "app.qrc:10: :/a would be both a file and a folder",
  ]);
  assert.equal(dir.text("app_rc.py"), before);
  assert.deepEqual(dir.list().filter((name) => name.startsWith(".")), []);
});

Deno.test("what has no effect is warned of, and the last of two files wins as in Qt", async () => {
  using dir = scratch({
    "app.qrc": qrcOf(
      "<file>a</file>",
      '<file alais="x">b</file>',
      "c",
      "<file/>",
      "<file>a</file>",
    ),
    "more.qrc": qrcOf('<file alias="a">b</file>'),
    "a": "first",
    "b": "last",
  });
  const { warnings } = await rccIn(dir, { qrc: [dir.at("app.qrc"), dir.at("more.qrc")] });
  assert.deepEqual(linesOf(warnings, dir), [
    'app.qrc:3: <file> has no attribute "alais" (did you mean "alias"?)',
    "app.qrc:4: text outside <file> is left out",
    "app.qrc:5: this <file> names no file",
    "more.qrc:2: :/a replaces the one of app.qrc:6",
  ]);
  assert.deepEqual(textsOf(dir), { ":/a": "last", ":/b": "last" });
});

Deno.test("a folder gives neither the module itself nor a circle of links", async () => {
  using dir = scratch({ "app.qrc": qrcOf("<file>.</file>"), "a": "top", "sub/a": "below" });
  Deno.symlinkSync(dir.path, dir.at("sub/up"));
  await rccIn(dir);
  dir.write("__pycache__/app_rc.pyc", "cached");
  assert.equal((await rccIn(dir)).changed, false);
  assert.deepEqual(textsOf(dir), {
    ":/a": "top",
    ":/app.qrc": dir.text("app.qrc"),
    ":/sub/a": "below",
  });
});

Deno.test("the options and each file's attributes decide what is compressed", async () => {
  const noise = Array.from({ length: 300 }, (_, i) => (i * 7919 % 1009).toString(36)).join("");
  using dir = scratch({
    "app.qrc": qrcOf(
      "<file>long</file>",
      "<file>noise</file>",
      '<file alias="level0" compress="0">long</file>',
      '<file alias="none" compression-algorithm="none">long</file>',
      '<file alias="eager" compress="9" threshold="5">noise</file>',
    ),
    long: "abc".repeat(500),
    noise,
  });
  const compressed = async (options) => {
    await rccIn(dir, options);
    assert.equal(textsOf(dir)[":/eager"], noise);
    const rows = [...dir.text("app_rc.py").matchAll(/^ {4}\("\/(\w+)", "", \(?"\/?(\w+)"/gm)];
    const ways = Object.fromEntries(rows.map(([, name, way]) => [name, way]));
    return Object.keys(ways).filter((name) => (ways[ways[name]] ?? ways[name]) === "zlib");
  };
  assert.deepEqual(await compressed({}), ["eager", "long"]);
  assert.deepEqual(await compressed({ threshold: 0 }), ["eager", "long", "noise"]);
  assert.deepEqual(await compressed({ compress: 0 }), ["eager"]);
  assert.deepEqual(await compressed({ compressAlgo: "none" }), []);
  assert.deepEqual(await compressed({ noCompress: true }), []);
});

Deno.test("a check names what differs, and passes a module with CRLF", async () => {
  using dir = scratch({ "app.qrc": qrcOf("<file>d</file>"), "d/a": "a", "d/b": "b" });
  const check = (more) =>
    checkRcc({ qrc: [dir.at("app.qrc")], output: dir.at("app_rc.py"), ...more });
  assert.equal((await check()).reason, "it does not exist");
  await rccIn(dir);
  dir.write("app_rc.py", dir.text("app_rc.py").replaceAll("\n", "\r\n"));
  assert.equal((await check()).upToDate, true);
  dir.write("app_rc.py", `${dir.text("app_rc.py")}print()\n`);
  assert.match((await check()).reason, /it was edited/);
  Deno.renameSync(dir.at("d/b"), dir.at("d/c"));
  dir.write("d/a", "A");
  const { upToDate, added, changed, removed } = await check();
  assert.deepEqual([upToDate, added, changed, removed], [false, [":/d/c"], [":/d/a"], [":/d/b"]]);
});

testWith(
  [PYRCC5, ...BINDINGS.PySide6],
  "either command replaces a generated module of any kind, but nobody's code",
  async () => {
    using dir = scratch({
      "app.qrc": qrcOf("<file>in</file>"),
      "in/a.png": solid(RED),
      "in/q": '"',
    });
    const output = dir.at("app_rc.py");
    for (const tool of ["pyrcc5", "pyside6-rcc"]) {
      await runTool(tool, dir, "app.qrc", "-o", "app_rc.py");
      const theirs = dir.text("app_rc.py");
      const verdicts = [];
      const imports =
        "try:\n  from PyQt6 import QtCore\nexcept ImportError:\n  from qtpy import QtCore";
      for (
        const text of [
          theirs.replaceAll("\n", "\r\n"),
          theirs.replace(/^#.*/gm, "").replace(/^from .*/m, imports),
          theirs.slice(0, 400),
          `${theirs}\ndef icon(name): pass\n`,
          theirs.replace("\nqt_resource_name", "\nSIZE = 16\nqt_resource_name"),
          "# Resource object code is loaded here.\nimport resources_rc\n",
        ]
      ) {
        dir.write("edited.py", text);
        verdicts.push(await isReplaceable(dir.at("edited.py"), MODULE));
      }
      assert.deepEqual(verdicts, [true, true, true, false, false, false], tool);
      assert.equal((await rccIn(dir)).changed, true);
      assert.equal((await generateIn(dir, { output: "app_rc.py" })).changed, true);
      assert.equal((await rccIn(dir)).changed, true);
    }
    dir.write("app_rc.py", "print('mine')\n");
    await assert.rejects(rccIn(dir), /not a generated module/);
    await assert.rejects(rccIn(dir, { output: dir.at("app.qrc") }), /not a generated module/);
    assert.equal(Deno.readTextFileSync(output), "print('mine')\n");
    assert.equal((await rccIn(dir, { force: true })).changed, true);
  },
);

Deno.test("any names survive a .qrc file, and any damage to it is a fault with a line", () => {
  const name = fc.string({ unit: "grapheme", minLength: 1 })
    .filter((text) => !/[\\/\ufffd]|^\.\.?$/.test(text) && text.trim() === text);
  const entry = fc.record({ path: name.map((text) => `/${text}`), file: name });
  const damage = fc.tuple(fc.nat(), fc.nat(20), fc.string({ unit: "binary-ascii" }));
  fc.assert(
    fc.property(fc.array(entry), damage, (given, [start, length, inserted]) => {
      const entries = given.map((each) => ({ ...each, language: "de" }));
      const text = formatQrc(entries);
      const read = parseQrc(utf8(text)).entries;
      assert.deepEqual(read.map(({ path, file, language }) => ({ path, file, language })), entries);
      assert.deepEqual(read.map(({ line }) => line), entries.map((_, index) => index + 3));

      const at = start % text.length;
      const damaged = text.slice(0, at) + inserted + text.slice(at + length);
      for (const { line } of parseQrc(utf8(damaged)).faults) {
        assert.ok(line >= 1 && line <= damaged.split(/[\r\n]/).length);
      }
    }),
    { seed: 16, numRuns: 300 },
  );
});
