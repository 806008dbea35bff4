import assert from "node:assert/strict";
import { decodeImage } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { ANIMATION, BLUE, CLEAR, gif, GREEN, png, RED, WHITE } from "../support/images.ts";
import { needs, program, run, testWith } from "../support/programs.ts";
import { DARK_INK, ICONS, LIGHT_INK, outline, svg } from "./icons.ts";
import { assertNear, frameworkOf, ON_TK, QT, runWith, TOOLKITS } from "./support.ts";

const BLACK = [0, 0, 0, 255];

for (const [toolkit, requirements] of Object.entries({ ...TOOLKITS, ...ON_TK })) {
  const framework = frameworkOf(toolkit);
  const pillow = framework === "pil" || toolkit in ON_TK;
  testWith(requirements, `${toolkit}: an icon's size, colour, twin and artwork`, async () => {
    const got = await runWith(
      {
        ...ICONS,
        "dot.png": png([[CLEAR, CLEAR, CLEAR], [CLEAR, RED, CLEAR], [CLEAR, CLEAR, CLEAR]]),
        "spin.gif": gif(...ANIMATION.size, ANIMATION.parts),
      },
      `
      icon = lambda name, side, *args, **more: shown(images.get_icon(name, side, *args, **more), side)
      corners = lambda image: [rows(image)[1][1], middle(image)]
      report({
          "kind": type(images.get_icon("block")).__name__,
          "sizes": [rgba(icon(*each))[:2] for each in [("block", 19), ("block", 150), ("wide", 40), ("save", 20), ("spin", 6)]],
          "colours": [middle(icon("block", 20, color)) for color in ("#00f", "#0000ff", (0, 0, 255), [0, 0, 255, 255], "blue")],
          "translucent": middle(icon("block", 20, "#0000ff80")),
          "badge": corners(icon("badge", 30, "blue")),
          "drawing": [corners(icon("drawing", 30, theme="dark")), corners(icon("drawing", 30, "blue"))],
          "silhouette": rows(icon("dot", 3, "blue"))[1],
          "art": [middle(icon(*each)) for each in [("save", 16), ("save", 32), ("save", 24), ("app", 16), ("app", 32), ("app", 48)]],
          "twin": middle(icon("save", 16, theme="dark")),
          "errors": [failure(lambda: images.get_icon(*each)) for each in [("blok",), ("block", (8, 8)), ("block", 8, "blu"), ("block", 8, (1, 2, 300))]],
      })`,
      { toolkit, pillow, framework },
    );
    const kinds = {
      tkinter: "PhotoImage",
      customtkinter: "CTkImage",
      qt: "QIcon",
      wx: "BitmapBundle",
      pygame: "Surface",
      pil: "Image",
    };
    assert.equal(got.kind, kinds[framework]);
    assert.deepEqual(got.sizes, [[19, 19], [150, 150], [40, 20], [20, 20], [6, 4]]);
    assert.deepEqual(got.colours, Array(5).fill(BLUE));
    assertNear(got.translucent, [0, 0, 255, 128]);
    assert.deepEqual(got.badge, [RED, BLUE]);
    assert.deepEqual(got.drawing, [[RED, BLACK], [BLUE, BLUE]]);
    assert.deepEqual(got.silhouette, [CLEAR, BLUE, CLEAR]);
    assert.deepEqual(got.art, [RED, GREEN, GREEN, RED, GREEN, BLUE]);
    assert.deepEqual(got.twin, WHITE);
    assert.match(got.errors[0], /^ValueError: No image 'blok'. Did you mean 'block.svg'/);
    assert.match(got.errors[1], /^ValueError: size must be one number/);
    for (const error of got.errors.slice(2)) assert.match(error, /^ValueError: No colour/);
  });
}

testWith(
  [needs.pillow],
  "set_theme sets the default of get_icon, and of nothing else",
  async () => {
    const got = await runWith(
      ICONS,
      `
    look = lambda **more: [middle(images.get_icon(name, **more)) for name in ("block", "badge", "save")]
    first = look()
    images.set_theme("Dark")
    dark, explicit, image = look(), look(theme="default"), middle(images.get_image("save"))
    images.set_theme(None)
    report([first, dark, explicit, look(), image])`,
      { framework: "pil" },
    );
    const light = [DARK_INK, DARK_INK, RED];
    assert.deepEqual(got, [light, [LIGHT_INK, LIGHT_INK, WHITE], light, light, RED]);
  },
);

testWith(
  [...TOOLKITS.pygame, program("rsvg-convert", "librsvg2-bin")],
  "at every size an icon's alpha is within 3 of librsvg's",
  async () => {
    const files = {
      "search.svg": outline('<circle cx="11" cy="11" r="8"/><path d="m21 21-4.3-4.3"/>'),
      "form.svg": outline(
        '<rect x="3" y="3" width="18" height="18" rx="2"/><path d="M7 8h10M7 12h10M7 16h6"/>',
      ),
      "duotone.svg": svg('<circle cx="12" cy="12" r="10" opacity=".3"/><path d="M11 6h2v12h-2z"/>'),
    };
    const sides = [16, 17, 19, 20, 22, 24, 27, 32, 37, 40, 48, 55, 64, 72, 128, 200];
    using dir = scratch(files);
    for (const sizes of [undefined, [20, 36]]) {
      const got = await runWith(
        files,
        `report({name: [list(rgba(images.get_icon(name, side))[2][3::4]) for side in ${
          JSON.stringify(sides)
        }] for name in images.names()})`,
        { toolkit: "pygame", framework: "pygame", pillow: false, sizes },
      );
      for (const name of Object.keys(files)) {
        for (const [i, side] of sides.entries()) {
          await run("rsvg-convert", ["-w", `${side}`, "-o", "a.png", name], { cwd: dir.path });
          const [{ data }] = (await decodeImage(dir.read("a.png"))).frames;
          const sum = got[name][i].reduce((sum, a, at) => sum + Math.abs(a - data[4 * at + 3]), 0);
          assert.ok(sum / side ** 2 < 3, `${name} at ${side} of ${sizes}: ${sum / side ** 2}`);
        }
      }
    }
  },
);

testWith(TOOLKITS.tkinter, "Tk's icons have the screen's scale, and change in place", async () => {
  const got = await runWith(
    { ...ICONS, "dark_wide.svg": ICONS["block.svg"] },
    `
    import tkinter as tk
    from tkinter import ttk
    root = keep[0]
    widths = []
    for dpi in (192, 144, 100, 72, 96):
        root.tk.call("tk", "scaling", dpi / 72)
        widths.append(images.get_icon("block", 20).width())
    ttk.Style().configure("Red.TButton", foreground="red")
    label = tk.Label(root, foreground="blue")
    masters = [None, root, label, ttk.Button(root, style="Red.TButton")]
    icons = [images.get_icon("block", master=master) for master in masters]
    icons += [images.get_icon("save"), images.get_icon("block", theme="light"), images.get_icon("block", color="red")]
    wide = images.get_icon("wide")
    look = lambda: [*map(middle, icons), rows(wide)[0][0], [wide.width(), wide.height()]]
    before = look()
    tk.Tk().destroy()
    other = tk.Tk()
    images.get_icon("block", master=other)
    other.destroy()
    images.set_theme("dark")
    label.configure(foreground="#00ff00")
    root.update()
    after = look()
    spec = images.get_ttk_icon("block", 20, "blue")
    button = ttk.Button(root, image=spec)
    report([widths, before, after, [middle(spec[0]), spec[1], middle(spec[2])], len(button["image"])])`,
    { toolkit: "tkinter", pillow: false },
  );
  assert.deepEqual(got, [
    [40, 30, 20, 20, 20],
    [DARK_INK, DARK_INK, BLUE, RED, RED, DARK_INK, RED, DARK_INK, [24, 12]],
    [LIGHT_INK, LIGHT_INK, GREEN, RED, WHITE, DARK_INK, RED, CLEAR, [24, 24]],
    [BLUE, "disabled", [28, 28, 28, 96]],
    3,
  ]);
});

testWith(ON_TK.ttkbootstrap, "icons follow ttkbootstrap's theme by themselves", async () => {
  const got = await runWith(
    ICONS,
    `
    import ttkbootstrap as ttk
    root = keep[0]
    label = ttk.Label(root)
    icons = [images.get_icon("block", master=label), images.get_icon("block"), images.get_icon("save")]
    def look(theme):
        root.style.theme_use(theme)
        root.update()
        text = root.winfo_rgb(root.style.lookup("TLabel", "foreground"))
        return [middle(icons[0]) == [*(level >> 8 for level in text), 255], *map(middle, icons[1:])]
    report([look("darkly"), look("flatly")])`,
    { toolkit: "ttkbootstrap" },
  );
  assert.deepEqual(got, [[true, LIGHT_INK, WHITE], [true, DARK_INK, RED]]);
});

for (const toolkit of QT) {
  testWith(TOOLKITS[toolkit], `${toolkit}'s icons follow the palette at any ratio`, async () => {
    const got = await runWith(
      ICONS,
      `
      app, gui, widgets, core = keep[0], qt("QtGui"), qt("QtWidgets"), qt("QtCore")
      def paint(target, color):
          palette = target.palette()
          for role in ("WindowText", "ButtonText"):
              palette.setColor(getattr(gui.QPalette.ColorRole, role), gui.QColor(color))
          target.setPalette(palette)
      block, save = images.get_icon("block", 20), images.get_icon("save")
      button = widgets.QToolButton()
      paint(button, "blue")
      button.setIcon(images.get_icon("block", master=button))
      look = lambda: [middle(block.pixmap(8)), middle(save.pixmap(4)), middle(button.grab())]
      paint(app, "#200000")
      light = look()
      paint(app, "#ffffe0")
      dark = look()
      import time
      painted = []
      class View(widgets.QListWidget):
          def paintEvent(self, event):
              painted.append(True)
      view = View()
      view.show()
      settle = lambda: [(time.sleep(0.01), app.processEvents()) for _ in range(500) if not painted]
      settle()
      painted.clear()
      images.set_theme("light")
      settle()
      chosen = middle(save.pixmap(4))

      canvas = gui.QPixmap(60, 60)
      canvas.fill(gui.QColor(0, 0, 0, 0))
      canvas.setDevicePixelRatio(2.5)
      painter = gui.QPainter(canvas)
      block.paint(painter, core.QRect(0, 0, 24, 24))
      painter.end()
      copy = gui.QIcon(block)
      copy.addPixmap(canvas)  # which makes Qt clone the engine
      del block
      gc.collect()
      report({
          "looks": [light, dark, chosen],
          "repaints": bool(painted),
          "edge": [pixel[3] for pixel in rows(canvas)[30][8:12]],
          "disabled": middle(copy.pixmap(core.QSize(8, 8), gui.QIcon.Mode.Disabled))[3],
          "sizes": [size.width() for size in copy.availableSizes()],
          "enlarged": save.actualSize(core.QSize(500, 500)).width() <= 48,
      })`,
      { toolkit, framework: "qt", pillow: false },
    );
    assert.deepEqual(got, {
      looks: [[[32, 0, 0, 255], RED, BLUE], [[255, 255, 224, 255], WHITE, BLUE], RED],
      repaints: true,
      edge: [0, 0, 255, 255],
      disabled: 96,
      sizes: [20, 24, 40, 48, 96],
      enlarged: true,
    });
  });
}

testWith(TOOLKITS.wx, "wx: a button's icon suits its face, not the panel behind it", async () => {
  const [inks, text] = await runWith(
    ICONS,
    `
    import wx
    panel = wx.Panel(wx.Frame(None))
    panel.SetBackgroundColour("#202020")
    panel.SetForegroundColour("white")
    painted = wx.Button(panel)
    painted.SetBackgroundColour("#202020")
    masters = wx.Button(panel), wx.ToolBar(panel), wx.Button(panel, style=wx.BORDER_NONE), painted, wx.StaticBitmap(panel)
    inks = [middle(shown(images.get_icon("block", master=each), 24)) for each in masters]
    report([inks, [*wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNTEXT)]])`,
    { toolkit: "wx", framework: "wx", pillow: false },
  );
  assert.deepEqual(inks, [text, text, LIGHT_INK, LIGHT_INK, WHITE]);
});

testWith(TOOLKITS.wx, "wx's icons take a window's text colour, and have each scale", async () => {
  const got = await runWith(
    ICONS,
    `
    import wx
    frame = wx.Frame(None)
    frame.SetForegroundColour("#ffffe0")
    icon = images.get_icon("block", 20, master=frame)
    report([
        list(icon.GetDefaultSize()),
        [shown(icon, 20, scale).Width for scale in (1, 1.5, 2)],
        middle(shown(icon, 20)),
        middle(shown(images.get_icon("save", master=frame), 16)),
        middle(shown(images.get_icon("block"), 24)) == list(wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNTEXT)),
    ])`,
    { toolkit: "wx", framework: "wx", pillow: false },
  );
  assert.deepEqual(got, [[20, 20], [20, 30, 40], [255, 255, 224, 255], WHITE, true]);
});
