// Programs that PyInstaller or cx_Freeze has frozen, run where neither their source nor their images are.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { encodeImage, generate, rcc } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, busy, RED, solid } from "../support/images.ts";
import { needs, pypiModule, pypiPython, testWith, xvfb } from "../support/programs.ts";
import { must, originalModule, writePythonPackage } from "./support.ts";

const PROGRAMS = {
  tk: `
import tkinter as tk
import icons
root = tk.Tk()
label = tk.Label(root, image=icons.get_image("save.png"))
label.pack()
root.update()
print(root.tk.call(label["image"], "get", 0, 0))`,

  ctk: `
import customtkinter as ctk
from app import icons
ctk.set_appearance_mode("dark")
root = ctk.CTk()
label = ctk.CTkLabel(root, text="", image=icons.get_image("save.png", "customtkinter", 20))
label.pack()
root.update()
print(root.tk.call(label._label["image"], "get", 19, 19))`,

  qt: `
import app_rc
from PySide6 import QtCore, QtWidgets
import gui_image_studio
app = QtWidgets.QApplication([])
label = QtWidgets.QLabel()
label.setPixmap(gui_image_studio.get_image("save.png", "qt"))
label.show()
frames = gui_image_studio.get_image("animation.gif", "qt", animated=True)["animated_frames"]
print(label.grab().toImage().pixelColor(16, 16).name(), len(frames))
print(QtCore.QFile(":/note.txt").size())
QtCore.QLocale.setDefault(QtCore.QLocale("de"))
print(QtCore.QFile(":/note.txt").size())`,
};

/** A generated package spreads these over several files, which PyInstaller must find by itself. */
const MANY = await Promise.all(
  Array.from({ length: 60 }, (_, i) => encodeImage(busy(64, 64, i), "png")),
);
const READ_PACKAGE = "\nimport art; print(sum(len(art.get_bytes(name)) for name in art.names()))";

/** In one run, the second program reuses what PyInstaller learnt of the standard library. */
const SPEC = `
for name, excludes in [("ctk", []), ("qt", []), ("tk", ["PIL"])]:
    # Nothing uses setuptools, which takes long to analyse.
    found = Analysis([name + "_program.py"], excludes=["setuptools", *excludes])
    program = EXE(PYZ(found.pure), found.scripts, exclude_binaries=True, name=name)
    COLLECT(program, found.binaries, found.datas, name=name)
`;

testWith(
  [needs.xvfb, ...["PyInstaller", "customtkinter", "PySide6"].map((name) => pypiModule(name))],
  "frozen Tk, CustomTkinter and PySide6 programs show their images",
  async (t) => {
    using dir = scratch({
      "source/icons/save.png": solid(RED),
      "source/icons/dark_save.png": solid(BLUE),
      "source/embedded_images.py": originalModule({ default: { "save.png": solid(BLUE) } }),
      "source/all.spec": SPEC,
      "source/app.qrc": '<RCC><qresource><file>note.txt</file></qresource><qresource lang="de">' +
        '<file alias="note.txt">de.txt</file></qresource></RCC>',
      "source/note.txt": "note",
      "source/de.txt": "Notiz",
      ...Object.fromEntries(MANY.map((file, i) => [`source/many/${i}.png`, file])),
    });
    for (const [name, code] of Object.entries(PROGRAMS)) {
      dir.write(`source/${name}_program.py`, code);
    }
    dir.write("source/tk_program.py", PROGRAMS.tk + READ_PACKAGE);
    dir.write("source/app/__init__.py", "");
    // A loose script and a package, each with a runtime. The tutorial freezes a module without one.
    for (const place of ["source", "source/app"]) {
      const [output, runtime] = [dir.at(place, "icons.py"), dir.at(place, "images_runtime.py")];
      await generate({ folder: dir.at("source/icons"), output, runtime });
    }
    await generate({ folder: dir.at("source/many"), output: dir.at("source/art/"), slim: true });
    await rcc({ qrc: [dir.at("source/app.qrc")], output: dir.at("source/app_rc.py") });
    await writePythonPackage(dir.at("source"));
    await using screen = await xvfb();
    await must(pypiPython(), ["-m", "PyInstaller", "--distpath", dir.at("dist"), "all.spec"], {
      cwd: dir.at("source"),
      env: { ...screen.env, PYINSTALLER_CONFIG_DIR: dir.at("cache") },
    });
    Deno.removeSync(dir.at("source"), { recursive: true });

    const bytes = MANY.reduce((sum, { length }) => sum + length, 0);
    const shows = (name, expected) => async () =>
      assert.equal(await must(dir.at("dist", name, name), [], { env: screen.env }), expected);
    await t.step("Tk without Pillow, and a package", shows("tk", `(255, 0, 0)\n${bytes}\n`));
    await t.step("CustomTkinter", shows("ctk", "(0, 0, 255)\n"));
    await t.step("PySide6, with get_image and rcc's module", shows("qt", "#0000ff 12\n4\n5\n"));
  },
);

testWith(
  [needs.xvfb, pypiModule("cx_Freeze"), pypiModule("PIL")],
  "cx_Freeze packs neither Pillow nor Qt with --no-pillow",
  async () => {
    using dir = scratch({
      "source/art/save.png": solid(RED),
      "source/art/hit.ogg": "OggS",
      "source/app.py": `${
        PROGRAMS.tk.replace("save.png", "art/save.png")
      }\nprint(icons.open_file("hit.ogg").read())`,
    });
    await generate({
      folder: dir.at("source/art"),
      output: dir.at("source/icons.py"),
      files: ["*.ogg"],
      pillow: false,
    });
    await using screen = await xvfb();
    const PATH = `${dirname(pypiPython())}:${Deno.env.get("PATH")}`;
    await must(pypiPython(), [
      "-m",
      "cx_Freeze",
      "--script",
      "app.py",
      "--target-dir",
      dir.at("dist"),
    ], {
      cwd: dir.at("source"),
      env: { ...screen.env, PATH },
    });
    Deno.removeSync(dir.at("source"), { recursive: true });
    assert.equal(
      await must(dir.at("dist", "app"), [], { env: screen.env }),
      "(255, 0, 0)\nb'OggS'\n",
    );
    assert.deepEqual(
      dir.list("dist/lib").filter((name) => /^(PIL|PySide6|pygame|tkinter)$/.test(name)),
      ["tkinter"],
    );
  },
);
