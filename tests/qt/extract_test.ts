// `extract` and `inspect` on the modules of pyrcc5, Qt's rcc, img2py and `rcc`.
import assert from "node:assert/strict";
import fc from "fast-check";
import { extract } from "../../lib/extract/extract.ts";
import { inspect } from "../../lib/inspect/inspect.ts";
import { readBytesLiteral } from "../../lib/qt/bytes_literal.ts";
import { parseQtModule, readAnyModule } from "../../lib/qt/read_module.ts";
import { LiteralError } from "../../lib/targets/literal.ts";
import { scratch } from "../support/folders.ts";
import { GREEN, RED, solid } from "../support/images.ts";
import { needs, python, pythonModule, testWith, xvfb } from "../support/programs.ts";
import { BINDINGS, PROJECT, PYRCC5, qrcOf, rccIn, runIn, runTool } from "./support.ts";

const bytesOf = (content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

const MAKERS = {
  "rcc": [[], "de", (dir) => rccIn(dir, { qrc: [dir.at("app/app.qrc")] })],
  // It reads `lang="de"` as German in Germany.
  "pyrcc5": [[PYRCC5], "de_DE", (dir) => runTool("pyrcc5", dir, "app/app.qrc", "-o", "app_rc.py")],
  ...Object.fromEntries([[], ["--compress-algo", "zlib", "--format-version", "1"]].map((flags) => [
    ["pyside6-rcc", ...flags].join(" "),
    [
      BINDINGS.PySide6,
      "de",
      (dir) => runTool("pyside6-rcc", dir, "app/app.qrc", "-o", "app_rc.py", ...flags),
    ],
  ])),
};

for (const [maker, [needed, german, make]] of Object.entries(MAKERS)) {
  testWith(
    needed,
    `${maker}: every file comes back, with a .qrc file for the same resources`,
    async () => {
      using dir = scratch(PROJECT);
      await make(dir);
      const module = dir.at("app_rc.py");
      const { files, qrc, warnings } = await extract({ module, output: dir.at("out") });
      assert.deepEqual([files.length, qrc, warnings], [17, "app.qrc", []]);
      for (
        const [file, original] of Object.entries({
          "icons/art/größe 大 😀.png": "app/art/größe 大 😀.png",
          "icons/shared/photo.bin": "shared/photo.bin",
          [`lang-${german}/icons/flag.png`]: "app/art/green.png",
          "lang-fr_CA/icons/flag.png": "app/art/blue.png",
          "style.qss": "app/style.qss",
          "empty.txt": "app/empty.txt",
          "fonts/a.ttf": "app/fonts/a.ttf",
          "BQ": "app/fonts/b.ttf",
        })
      ) assert.deepEqual(dir.read(`out/${file}`), bytesOf(PROJECT[original]), file);

      await rccIn(dir, { qrc: [dir.at("out/app.qrc")], output: dir.at("again_rc.py") });
      const [before, after] = [module, dir.at("again_rc.py")].map((path) =>
        new Map(readAnyModule(path).resources.map((r) => [r.path + r.language, r.bytes.toBase64()]))
      );
      assert.deepEqual(after, before);

      const { images, others, problems } = await inspect(module, {});
      assert.deepEqual([images.length, others.length, problems], [8, 8, []]);
      const flag = images.find(({ facts }) => facts.name === ":/icons/flag.png (fr_CA)");
      assert.equal(flag.facts.width, 16);
      assert.deepEqual(others.at(-1), {
        name: ":/style.qss",
        bytes: PROJECT["app/style.qss"].length,
      });
    },
  );
}

for (const [tool, binding] of [["pyrcc5", "PyQt5"], ["pyside6-rcc", "PySide6"]]) {
  testWith(
    [PYRCC5, ...BINDINGS[binding]],
    `${tool}: each locale of its Qt is read back`,
    async () => {
      using dir = scratch({ a: "" });
      const names = await runIn(
        binding,
        dir,
        `
      L = qt().QLocale
      every = L.matchingLocales(L.Language.AnyLanguage, L.Script.AnyScript, L.Country.AnyCountry)
      report(sorted({each.name() for each in every if L(each.name()).name() == each.name()} - {"C"}))`,
      );
      // Later releases of Qt add languages of three letters.
      const known = names.filter((name) => /^[a-z]{2}_/.test(name));
      assert.ok(known.length > 400);
      const groups = known.map((name) =>
        `<qresource lang="${name}"><file alias="${name}">a</file></qresource>`
      );
      dir.write("app.qrc", `<RCC>${groups.join("")}</RCC>`);
      await runTool(tool, dir, "app.qrc", "-o", "app_rc.py");
      const { resources } = readAnyModule(dir.at("app_rc.py"));
      assert.deepEqual(resources.filter(({ path, language }) => path !== `/${language}`), []);
      assert.equal(resources.length, known.length);
    },
  );
}

Deno.test("paths that no disk could hold get other names, and keep their own as aliases", async () => {
  const aliases = [
    "A.txt",
    "a.txt",
    "Dir/x",
    "dir/x",
    ".git/config",
    "app.qrc",
    " a",
    "x".repeat(300),
  ];
  using dir = scratch({
    "app.qrc": qrcOf(...aliases.map((alias, index) => `<file alias="${alias}">${index}</file>`)),
    ...Object.fromEntries(aliases.map((alias, index) => [index, alias])),
  });
  await rccIn(dir);
  const { files, qrc } = await extract({ module: dir.at("app_rc.py"), output: dir.at("out") });
  const expected = "_a _git/config A.txt Dir/x a-2.txt app.qrc dir-2/x".split(" ");
  assert.deepEqual(files, [...expected, "x".repeat(200), "app-2.qrc"]);
  assert.equal((await rccIn(dir, { qrc: [dir.at("out", qrc)] })).changed, false);

  dir.write("evil_rc.py", dir.text("app_rc.py").replace('"/A.txt", ""', '"/../../up", "/../.."'));
  await extract({ module: dir.at("evil_rc.py"), output: dir.at("deep/er/out") });
  assert.deepEqual([dir.list("deep"), dir.list("deep/er")], [["er"], ["out"]]);
  dir.write("new_rc.py", dir.text("app_rc.py").replace("format 1", "format 2"));
  assert.throws(() => readAnyModule(dir.at("new_rc.py")), /needs a newer GUI Image Studio/);
});

testWith(
  [PYRCC5, ...BINDINGS.PySide6],
  "a damaged Qt module is refused or read, never a crash",
  async () => {
    using dir = scratch({ ...PROJECT, "shared/photo.bin": "small" });
    for (const [, , make] of Object.values(MAKERS)) {
      await make(dir);
      const text = dir.text("app_rc.py");
      const cut = text.slice(0, text.search(/^(qt_resource_name|_FILES)/m) - 20);
      assert.throws(() => parseQtModule(cut), /cut short|end of the file/);
      const edit = fc.tuple(
        fc.nat(text.length),
        fc.nat(4),
        fc.constantFrom("", "0", "f", "\\xff", '"'),
      );
      fc.assert(
        fc.property(edit, ([at, length, inserted]) => {
          try {
            parseQtModule(text.slice(0, at) + inserted + text.slice(at + length));
          } catch (error) {
            if (!(error instanceof LiteralError)) throw error;
          }
        }),
        { seed: 16, numRuns: 300 },
      );
    }
  },
);

testWith([pythonModule("ast", "python3")], "bytes are read as Python writes them", async () => {
  const samples = fc.sample(fc.uint8Array({ maxLength: 300, size: "max" }), {
    seed: 16,
    numRuns: 50,
  });
  const code = "import sys\nfor each in sys.argv[1:]: print(repr(bytes.fromhex(each)))";
  const lines = (await python(code, samples.map((bytes) => bytes.toHex()))).trim().split("\n");
  assert.deepEqual(lines.map((line) => readBytesLiteral(line, 0)), samples);
  assert.deepEqual([...readBytesLiteral(`(\n b"\\0\\101\\\r\n"\n b'''\\q'''\n)`, 0)], [
    0,
    65,
    92,
    113,
  ]);
});

testWith(
  [needs.xvfb, pythonModule("wx", "python3-wxgtk4.0")],
  "the images of img2py come back, in its present form and its old one",
  async () => {
    const [red, green] = [solid(RED, 40), solid(GREEN, 3)];
    using dir = scratch({ "save.png": red, "b.png": green });
    await using screen = await xvfb();
    await python(
      `import base64, zlib
from wx.tools.img2py import img2py
img2py("save.png", "images.py", functionCompatible=True)
img2py("b.png", "images.py", append=True, catalog=True, imgName="16-go up")
old = zlib.compress(open("b.png", "rb").read())
open("images.py", "a").write(f"def getOldData():\\n    return zlib.decompress(\\n{repr(old)[1:]} )\\n")
text = base64.b64encode(open("b.png", "rb").read())
open("images.py", "a").write(f"catalog['DE'] = PyEmbeddedImage({text})\\n")
open("images.py", "a").write("raise SystemExit\\n")`,
      [],
      { cwd: dir.path, env: screen.env },
    );
    const { files } = await extract({ module: dir.at("images.py"), output: dir.at("out") });
    assert.deepEqual(files, ["save.png", "16-go up.png", "DE.png", "Old.png"]);
    assert.deepEqual(files.map((name) => dir.read(`out/${name}`)), [red, green, green, green]);
    const { images } = await inspect(dir.at("images.py"), {});
    assert.deepEqual(images.map(({ facts }) => facts.width), [40, 3, 3, 3]);
  },
);
