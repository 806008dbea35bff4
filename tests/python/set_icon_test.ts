import assert from "node:assert/strict";
import { decodeImage, encodeImage } from "../../mod.ts";
import { apng, BLUE, gif, GREEN, RED, solid, WHITE } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { needs, testWith } from "../support/programs.ts";
import { DARK_INK, ICONS, LIGHT_INK } from "./icons.ts";
import { ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const FILES = {
  ...ICONS,
  "sepia_save.png": solid(BLUE, 16),
  "spin.gif": gif(1, 1, [RED, GREEN, BLUE].map((colour) => ({ rows: [[colour]], delay: 20 })), {
    repeats: 0,
  }),
};
const YELLOW = [255, 255, 0, 255];
const NAVY = [0, 0, 128, 255];

/** Given `widget`, `picture()`, `wait()` and `destroy()`, this finds what an animation does. */
const PLAY = `
      import time
      def seen(until):
          found, end = set(), time.time() + 0.3
          while time.time() < end or len(found) < until and time.time() < end + 20:
              wait()
              found.add(tuple(picture()))
          return sorted(found)
      images.set_icon(widget, "spin", 8)
      played = [seen(3)]
      images.set_icon(widget, "save", 16)
      played.append(seen(1))
      images.set_icon(widget, "spin", 8)
      errors = []
      sys.excepthook = lambda *error: errors.append(repr(error))
      destroy()
      picture = list
      seen(1)
      played.append(errors)`;
const PLAYED = [[BLUE, GREEN, RED], [RED], []];

const IN_TK = `
      import tkinter as tk
      from tkinter import ttk
      root = keep[0]
      root.report_callback_exception = lambda *error: sys.excepthook(*error)`;

testWith(
  TOOLKITS.tkinter,
  "set_icon in Tk and ttk: ink, states, themes and animation",
  async () => {
    const got = await runWith(
      FILES,
      `${IN_TK}
      button = tk.Button(root, text="a", background="#202020", activebackground="white", name="a{b")
      button.pack()
      images.set_icon(button, "block", 20)
      root.update()
      classic = [tk_shown(button), button["compound"]]
      button.event_generate("<Enter>")
      classic.append(tk_shown(button))
      check = tk.Checkbutton(root)
      images.set_icon(check, "block", on="save")
      classic.append(tk_shown(check, "selectimage"))

      style = ttk.Style()
      style.configure("A.TButton", foreground="#000080", background="white")
      themed = ttk.Button(root, style="A.TButton")
      images.set_icon(themed, "block", on="save")
      style.map("A.TButton", foreground=[("pressed", "yellow"), ("active", "white")], background=[("active", "black")])
      style.theme_use(style.theme_use())
      root.update()
      def in_state(*state):
          themed.state(["!active", "!pressed", "!selected", "!disabled", *state])
          return tk_shown(themed)
      states = [in_state(), in_state("active"), in_state("active", "pressed"), in_state("selected"), in_state("disabled")[3]]
      refusals = [failure(lambda: images.set_icon(*each, **more)) for each, more in [((tk.Frame(class_="Treeview"), "save"), {}), ((tk.Label(), "save"), {"on": "block"})]]

      widget, wait = ttk.Label(root), root.update
      picture, destroy = lambda: tk_shown(widget), widget.destroy${PLAY}
      report([classic, states, refusals, played])`,
      { toolkit: "tkinter", pillow: false },
    );
    assert.deepEqual(got[0], [LIGHT_INK, "left", [0, 0, 0, 255], RED]);
    assert.deepEqual(got[1], [NAVY, WHITE, YELLOW, RED, 96]);
    assert.match(got[2][0], /^TypeError: set_icon\(\) cannot put an icon on/);
    assert.match(got[2][1], /^TypeError: on= is the icon of the checked state/);
    assert.deepEqual(got[3], PLAYED);
  },
);

for (const toolkit of ["customtkinter 6", "customtkinter 5"]) {
  const run = (code) =>
    runWith(FILES, `${IN_TK}\n      import customtkinter as ctk${code}`, {
      toolkit,
      framework: "customtkinter",
      themes: ["dark", "sepia"],
    });

  testWith(
    ON_TK[toolkit],
    `set_icon in ${toolkit}: ink, states, themes and animation`,
    async () => {
      const got = await run(`
      ctk.set_appearance_mode("light")
      button = ctk.CTkButton(root)
      images.set_icon(button, "block", 20)
      text = [level >> 8 for level in root.winfo_rgb(button.cget("text_color")[0])]
      looks = [tk_shown(button._image_label) == [*text, 255]]
      button.configure(text_color=("yellow", "white"))
      looks.append(tk_shown(button._image_label))
      plain = images.get_icon("block", framework="tkinter")
      ctk.set_appearance_mode("dark")
      root.update()
      looks += [tk_shown(button._image_label), middle(plain)]
      button.configure(state="disabled")
      looks.append(tk_shown(button._image_label)[3])
      held = images.get_icon("save")
      ctk.CTkLabel(root, image=held).destroy()
      label = ctk.CTkLabel(root, image=held)
      images.set_theme("sepia")
      looks.append(tk_shown(label._label))
      images.set_theme(None)

      ctk.set_appearance_mode("light")
      widget, wait = ctk.CTkLabel(root), root.update
      picture, destroy = lambda: tk_shown(widget._label), widget.destroy${PLAY}
      report([looks, played])`);
      assert.deepEqual(got, [[true, YELLOW, WHITE, LIGHT_INK, 96, BLUE], PLAYED]);
    },
  );

  testWith(
    ON_TK[toolkit],
    `${toolkit}: an image serves a second root, and outlives the first`,
    async () => {
      const got = await run(`
      ctk.set_appearance_mode("light")
      held = [images.get_icon("block"), images.get_image("save", size=16)]
      shown_in = lambda root: [tk_shown(ctk.CTkLabel(root, image=image)._label) for image in held]
      second = ctk.CTk()
      looks = [shown_in(root), shown_in(second)]
      root.destroy()
      second.destroy()
      images.set_theme("sepia")
      report([*looks, shown_in(ctk.CTk())])`);
      assert.deepEqual(got, Array(3).fill([DARK_INK, GREEN]));
    },
  );
}

for (const toolkit of QT) {
  testWith(
    TOOLKITS[toolkit],
    `set_icon in ${toolkit}: ink, states, themes and animation`,
    async () => {
      const got = await runWith(
        FILES,
        `
      app, gui, widgets, core = keep[0], qt("QtGui"), qt("QtWidgets"), qt("QtCore")
      window = widgets.QWidget()
      label, action = widgets.QLabel(window), widgets.QToolBar(window).addAction("a")
      box = widgets.QDialogButtonBox(widgets.QDialogButtonBox.StandardButton.Ok, window)
      images.set_icon(box.buttons()[0], "block", 30, on="save")
      images.set_icon(label, "block", 20)
      images.set_icon(action, "save")
      gc.collect()
      window.setStyleSheet("QLabel { color: #000080 } QPushButton { color: yellow; background: black }")
      label.ensurePolished()
      button = box.buttons()[0]
      looks = [middle(label.pixmap()), middle(button.icon().pixmap(16)), button.iconSize().width()]
      looks.append(middle(button.icon().pixmap(core.QSize(16, 16), gui.QIcon.Mode.Normal, gui.QIcon.State.On)))
      images.set_icon(label, "save")
      images.set_theme("dark")
      looks += [middle(label.pixmap()), middle(action.icon().pixmap(16))]
      label.setText("mine")
      images.set_theme(None)
      looks.append(label.text())

      widget, picture = widgets.QLabel(window), lambda: middle(widget.pixmap())
      wait = lambda: app.processEvents() or app.sendPostedEvents(None, getattr(core.QEvent.Type.DeferredDelete, "value", 52))
      destroy = widget.deleteLater${PLAY}
      report([looks, played])`,
        { toolkit, pillow: false },
      );
      assert.deepEqual(got, [[NAVY, YELLOW, 30, WHITE, WHITE, WHITE, "mine"], PLAYED]);
    },
  );
}

testWith(TOOLKITS.wx, "set_icon in wx: ink, states, themes and animation", async () => {
  const got = await runWith(
    FILES,
    `
      import wx
      frame = wx.Frame(None)
      toggle, menu, bar = wx.ToggleButton(frame, label="a"), wx.Menu(), frame.CreateToolBar()
      toggle.SetForegroundColour("#000080")
      images.set_icon(toggle, "block", 20, on="save")
      menu.Append(1, "first")
      images.set_icon(menu.Append(2, "second"), "save")
      images.set_icon(menu.Append(3, "third"), "save")
      images.set_icon(bar.AddTool(4, "tool", wx.Bitmap(16, 16)), "save")
      menu.Delete(3)
      gc.collect()
      looks = [middle(toggle.GetBitmap()), middle(toggle.GetBitmapPressed()), middle(toggle.GetBitmapDisabled())[3]]
      images.set_theme("dark")
      looks += [middle(menu.FindItemById(2).GetBitmap()), middle(bar.FindById(4).GetNormalBitmap())]
      looks.append(middle(shown(images.get_icon("block", framework="wx", master=menu.FindItemById(1)), 24)))
      images.set_theme(None)
      toggle.SetForegroundColour("#ffff00")
      toggle.GetEventHandler().ProcessEvent(wx.SysColourChangedEvent())
      keep[0].ProcessPendingEvents()
      looks += [middle(toggle.GetBitmap()), [item.GetId() for item in menu.GetMenuItems()]]

      loop = wx.GUIEventLoop()
      activator = wx.EventLoopActivator(loop)
      widget, wait = wx.StaticBitmap(frame), loop.Yield
      picture, destroy = lambda: middle(widget.GetBitmap()), widget.Destroy${PLAY}
      report([looks, played])`,
    { toolkit: "wx", pillow: false },
  );
  assert.deepEqual(got, [[NAVY, GREEN, 96, WHITE, WHITE, LIGHT_INK, YELLOW, [1, 2]], PLAYED]);
});

Deno.test("with --used-in, a module has set_icon for the toolkits that the code imports", async () => {
  const cases = [
    ["import os, tkinter as tk", "Tk"],
    ["import wx.adv; import os", "Wx"],
    ["from customtkinter import CTk", "Tk,Ctk"],
    ["from PyQt5.QtGui import QIcon\nimport PIL  # import wx", "Qt"],
    ["from pyqtgraph import Qt", "Tk,Qt,Wx,Ctk"],
  ];
  for (const [code, expected] of cases) {
    using dir = withImages(ICONS);
    dir.write("app.py", `${code}\n"block"\n`);
    await generateIn(dir, { usedIn: [dir.at("app.py")] });
    assert.equal(
      `${dir.text("images.py").match(/(?<=^class _)[A-Z][a-z]+(?=Binding\(_Icon)/gm)}`,
      expected,
    );
    assert.ok(!dir.text("images.py").includes("def _play("));
  }
});

testWith(
  [...TOOLKITS.tkinter, needs.pillow],
  "an animation plays as often as it says",
  async () => {
    const frames = [RED, GREEN, BLUE].map((colour) => ({ rows: [[colour]], delay: 20 }));
    const files = {
      "once.gif": gif(1, 1, frames),
      "twice.gif": gif(1, 1, frames, { repeats: 1 }),
      "once.png": apng(1, 1, frames, { plays: 1 }),
      "endless.png": apng(1, 1, frames),
    };
    const once = await decodeImage(files["once.png"]);
    files["once.webp"] = await encodeImage(once, "webp", { lossless: true });
    const got = await runWith(
      files,
      `${IN_TK}
      timers, found = [], {}
      images._TkBinding.later = lambda self, milliseconds, call: timers.append(call)
      for name in images.names():
          label = tk.Label(root)
          images.set_icon(label, name, 8)
          found[name] = [tk_shown(label)]
          while timers and len(found[name]) < 9:
              timers.pop()()
              found[name] += [tk_shown(label)] * bool(timers)
          timers.clear()
      report(found)`,
      { toolkit: "tkinter" },
    );
    const times = (count) => Array(count).fill([RED, GREEN, BLUE]).flat();
    assert.deepEqual(got, {
      "once.gif": times(1),
      "once.png": times(1),
      "once.webp": times(1),
      "twice.gif": times(2),
      "endless.png": times(3),
    });
  },
);
