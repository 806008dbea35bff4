import assert from "node:assert/strict";
import { rcc } from "../../lib/qt/rcc.ts";
import { BLUE, busy, GREEN, RED, solid } from "../support/images.ts";
import {
  program,
  pypiModule,
  pypiPython,
  PYTHON,
  python,
  pythonModule,
  ROOT,
  run,
} from "../support/programs.ts";

/** What each binding needs. They run on Qt's offscreen platform. */
export const BINDINGS = {
  PyQt5: [pythonModule("PyQt5", "python3-pyqt5")],
  PyQt6: [pythonModule("PyQt6.uic", "pyqt6-dev-tools")],
  PySide2: [pythonModule("PySide2", "python3-pyside2.qtuitools")],
  PySide6: [pypiModule("PySide6")],
};

export const PYRCC5 = program("pyrcc5", "pyqt5-dev-tools");
export const TOOLS = { pyrcc5: "pyrcc5", "pyside6-rcc": `${ROOT}.venv/current/bin/pyside6-rcc` };

/** Runs one of Qt's own tools in a scratch folder. */
export async function runTool(tool, dir, ...args) {
  const { code, stderr } = await run(TOOLS[tool], args, {
    cwd: dir.path,
    env: { LC_ALL: "C.UTF-8" },
  });
  assert.equal(code, 0, stderr);
}

/** Runs Python code that has all of probe.py, in a scratch folder. Gives what it passed to `report`. */
export async function runIn(binding, dir, code) {
  const indent = /^\n( *)/.exec(code)?.[1] ?? "";
  const source = `from probe import *\n${code.replaceAll(`\n${indent}`, "\n")}`;
  const output = await python(source, [binding], {
    cwd: dir.path,
    interpreter: binding === "PySide6" ? pypiPython() : PYTHON,
    env: { QT_QPA_PLATFORM: "offscreen", PYTHONPATH: `${ROOT}tests/qt`, LC_ALL: "C.UTF-8" },
  });
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}

export const rccIn = (dir, options = {}) =>
  rcc({ qrc: [dir.at("app.qrc")], output: dir.at("app_rc.py"), ...options });

/** A .qrc file whose lines are these, so that the first is line 2. */
export const qrcOf = (...lines) => `<RCC><qresource>\n${lines.join("\n")}\n</qresource></RCC>\n`;

/** A project that pyrcc5 and Qt's rcc both get right. `Aa` and `BQ` have one hash. */
export const PROJECT = {
  "app/app.qrc": `<!DOCTYPE RCC><RCC version="1.0">
<qresource prefix="/icons">
  <file alias="save.png">art/red.png</file>
  <file alias="save@2x.png">art/large.png</file>
  <file>art/red.png</file>
  <file>./art/größe 大 😀.png</file>
  <file alias="a &amp; &quot;b&quot;.png">art/red.png</file>
  <file alias="flag.png">art/red.png</file>
  <file>../shared/photo.bin</file>
</qresource>
<qresource prefix="icons/" lang="de"><file alias="flag.png">art/green.png</file></qresource>
<qresource prefix="/icons" lang="fr_CA"><file alias="flag.png">art/blue.png</file></qresource>
<qresource>
  <file>style.qss</file>
  <file alias="plain.qss" threshold="100">style.qss</file>
  <file>empty.txt</file>
  <file>fonts</file>
  <file alias="Aa">fonts/a.ttf</file>
  <file alias="BQ">fonts/b.ttf</file>
</qresource>
</RCC>`,
  "app/art/red.png": solid(RED, 16),
  "app/art/large.png": solid(BLUE, 32),
  "app/art/green.png": solid(GREEN, 16),
  "app/art/blue.png": solid(BLUE, 16),
  "app/art/größe 大 😀.png": solid(GREEN, 3),
  "app/style.qss": "#styled { image: url(:/icons/save.png) }\r\n".repeat(40),
  "app/empty.txt": "",
  "app/fonts/a.ttf": Uint8Array.from({ length: 256 }, (_, i) => i),
  "app/fonts/b.ttf": '"""\\\n\'',
  "shared/photo.bin": Uint8Array.from(busy(300, 300).frames[0].data),
};
