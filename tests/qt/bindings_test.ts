// The module of `rcc`, in the real bindings.
import assert from "node:assert/strict";
import { scratch } from "../support/folders.ts";
import {
  pypiModule,
  pypiPython,
  PYTHON,
  pythonModule,
  run,
  testWith,
} from "../support/programs.ts";
import { BINDINGS, PROJECT, PYRCC5, qrcOf, rccIn, runIn, runTool } from "./support.ts";

const FORM = `<ui version="4.0"><class>Form</class>
<widget class="QWidget" name="Form"><layout class="QVBoxLayout" name="layout">
  <item><widget class="QLabel" name="shown"><property name="pixmap">
    <pixmap resource="app.qrc">:/icons/save.png</pixmap>
  </property></widget></item>
  <item><widget class="QLabel" name="styled"><property name="minimumSize">
    <size><width>16</width><height>16</height></size>
  </property></widget></item>
</layout></widget></ui>`;

async function built(files = {}, options = {}) {
  const dir = scratch({ ...PROJECT, ...files });
  await rccIn(dir, { qrc: [dir.at("app/app.qrc")], ...options });
  return dir;
}

const ALL_DIGESTS = `report([digests(each) for each in ("C", "de", "fr_CA", "fr_FR")])`;

let ofPyrcc5;
async function digestsOfPyrcc5() {
  using dir = scratch(PROJECT);
  await runTool("pyrcc5", dir, "app/app.qrc", "-o", "app_rc.py");
  return await runIn("PyQt5", dir, `import app_rc; ${ALL_DIGESTS}`);
}

for (const [binding, needed] of Object.entries(BINDINGS)) {
  testWith(
    [...needed, PYRCC5],
    `${binding}: paths and bytes are pyrcc5's, in each language`,
    async () => {
      const expected = await (ofPyrcc5 ??= digestsOfPyrcc5());
      assert.equal(Object.keys(expected[0]).length, 14);
      assert.equal(new Set(expected.map((each) => each[":/icons/flag.png"])).size, 3);
      using dir = await built();
      assert.deepEqual(await runIn(binding, dir, `qt(); import app_rc; ${ALL_DIGESTS}`), expected);
    },
  );

  testWith(needed, `${binding}: imported first, it serves a form and a style sheet`, async () => {
    using dir = await built({ "form.ui": FORM, "more.qrc": qrcOf("<file>form.ui</file>") });
    await rccIn(dir, { qrc: [dir.at("more.qrc")], output: dir.at("more_rc.py") });
    const got = await runIn(
      binding,
      dir,
      `
      import gc, sys, app_rc, more_rc
      early = [name for name in sys.modules if name.startswith(("PyQt", "PySide"))]
      del sys.modules["more_rc"], more_rc
      gc.collect()
      widgets = qt("Widgets")
      app = widgets.QApplication([])
      app.setStyleSheet(read(":/style.qss").decode())
      form = load_form("form.ui")
      form.show()
      shown, styled = (form.findChild(widgets.QLabel, name) for name in ("shown", "styled"))
      got = dict(early=early, loader=type(qt().__loader__).__name__)
      got["colours"] = [middle(shown.grab())[1], middle(styled.grab())[1]]
      got["austrian"] = digests("de_AT") == digests("de") != digests("C")

      app_rc.qInitResources()
      app_rc.qCleanupResources()
      got["cleaned"] = list(digests())
      app_rc.qCleanupResources()
      app_rc.qInitResources()
      got["again"] = len(digests())
      report(got)`,
    );
    assert.deepEqual(got, {
      early: [],
      loader: "ExtensionFileLoader",
      colours: ["#ff0000", "#ff0000"],
      austrian: true,
      cleaned: [":/form.ui"],
      again: 15,
    });
  });
}

testWith(
  BINDINGS.PySide6,
  "-root, subfolders and `empty` give all that Qt's rcc gives",
  async () => {
    using dir = scratch({
      "app.qrc": qrcOf("<file>d</file>", '<file alias="x" empty="true">d/a</file>'),
      ...Object.fromEntries(
        ["a", "one/b", "one/two/c", ".hidden"].map((name) => [`d/${name}`, name]),
      ),
    });
    await runTool("pyside6-rcc", dir, "app.qrc", "-root", "/top", "-o", "theirs.py");
    await rccIn(dir, { root: "/top" });
    const theirs = await runIn("PySide6", dir, "import theirs; report(digests())");
    assert.deepEqual(await runIn("PySide6", dir, "import app_rc; report(digests())"), {
      ...theirs,
      ":/top/d/one/b": theirs[":/top/d/b"],
      ":/top/d/one/two/c": theirs[":/top/d/c"],
    });
  },
);

testWith(BINDINGS.PyQt6, "an empty module imports, and a damaged one says so", async () => {
  using dir = await built({ "none.qrc": "<RCC/>" });
  dir.write("app_rc.py", dir.text("app_rc.py").replace(/(_DATA = """\n).*\n/, "$1"));
  await rccIn(dir, { qrc: [dir.at("none.qrc")], output: dir.at("none_rc.py") });
  assert.deepEqual(await runIn("PyQt6", dir, "import none_rc; report(digests())"), {});
  await assert.rejects(runIn("PyQt6", dir, "import app_rc"), /resources in app_rc are damaged/);
});

testWith(
  [pythonModule("mypy", "mypy"), pypiModule("ruff")],
  "the module passes ruff, and mypy --strict for Python 3.8",
  async () => {
    using dir = await built();
    const check = (python, line) => run(python, line.split(" "), { cwd: dir.path });
    const mypy = await check(PYTHON, "-m mypy --strict --python-version 3.8 app_rc.py");
    assert.match(mypy.stdout, /^Success/);
    const ruff = await check(
      pypiPython(),
      "-m ruff check --target-version py38 --ignore-noqa --select F app_rc.py",
    );
    assert.equal(ruff.code, 0, ruff.stdout);
  },
);
