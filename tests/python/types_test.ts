import assert from "node:assert/strict";
import { generate } from "../../mod.ts";
import { withImages } from "../support/modules.ts";
import { pypiModule, pypiPython, run, testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";

const CHECKERS = {
  mypy: ["--strict", "--cache-dir=/dev/null", "."],
  pyright: ["--pythonpath", pypiPython(), "."],
};

async function writeModules(dir) {
  dir.write("code/qt.py", 'from PySide6 import QtWidgets\n"block"');
  const modules = {
    for_tk: {},
    for_qt: { framework: "qt", usedIn: [dir.at("code")] },
    // The environment has no wx. Each copy of the whole code takes seconds to check, so these are slim.
    for_wx: { framework: "wx", slim: true },
    stubbed: { framework: "qt", stub: true, slim: true },
    apart: { runtime: dir.at("app/shared.py") },
    "package/apart": { runtime: dir.at("app/package/shared.py") },
  };
  dir.write("app/package/__init__.py", "");
  for (const [name, options] of Object.entries(modules)) {
    await generate({ folder: dir.at("in"), output: dir.at(`app/${name}.py`), ...options });
  }
}

for (const [checker, args] of Object.entries(CHECKERS)) {
  testWith(
    [pypiModule(checker), pypiModule("PySide6")],
    `${checker} knows what get_icon gives`,
    async () => {
      using dir = withImages(ICONS);
      await writeModules(dir);
      dir.write(
        "app/app.py",
        `from PySide6 import QtCore, QtWidgets
import for_qt, for_tk, for_wx, stubbed
reveal_type(for_tk.get_icon("block"))
reveal_type(for_qt.get_icon("block", QtCore.QSize(9, 9), QtCore.Qt.GlobalColor.red))
reveal_type(stubbed.get_icon("block"))
reveal_type(stubbed.get_icon("block", framework="tkinter"))
QtWidgets.QPushButton().setIcon(for_qt.get_icon("block"))
QtWidgets.QPushButton().setIcon(stubbed.get_icon("block"))
for_wx.get_icon("block").GetDefaultSize()
QtWidgets.QPushButton().setIcon(for_tk.get_icon("block"))
import apart, package.apart
reveal_type(apart.get_icon("block"))
reveal_type(package.apart.get_icon("block", framework="tkinter"))
`,
      );
      const env = { PYRIGHT_PYTHON_IGNORE_WARNINGS: "1" };
      const { stdout } = await run(pypiPython(), ["-m", checker, ...args], {
        cwd: dir.at("app"),
        env,
      });
      assert.deepEqual(stdout.match(/(?<=[Tt]ype .*is "[\w.]*?)\w+(?="$)/gm), [
        "PhotoImage",
        "QIcon",
        "QIcon",
        "PhotoImage",
        "PhotoImage",
        "PhotoImage",
      ], stdout);
      const errors = stdout.match(/\w+\.pyi?:\d+(?=(:\d+ -|:) error)/g);
      assert.deepEqual([...new Set(errors)], ["app.py:10"], stdout);
    },
  );
}

Deno.test("a module imports for its types no toolkit that a freezer should leave out", async () => {
  using dir = withImages(ICONS);
  await writeModules(dir);
  await generate({ folder: dir.at("in"), output: dir.at("app/for_any_qt.py"), framework: "qt" });
  const imported = (name) =>
    dir.text(`app/${name}.py`).match(/(?<=^ *from )\S+(?= .* as _\w+_icon)/gm);
  assert.deepEqual(["for_tk", "for_qt", "for_any_qt"].map(imported), [["tkinter"], [
    "PySide6.QtGui",
  ], null]);
});
