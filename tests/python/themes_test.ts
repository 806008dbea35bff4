// With the themes that people use, an icon shows on what its widget really draws, in every state.
import assert from "node:assert/strict";
import { pypiModule, testWith } from "../support/programs.ts";
import { ICONS } from "./icons.ts";
import { ON_TK, runWith, TOOLKITS } from "./support.ts";

/** From a screenshot of a widget: how far the grey of its icon is from that of its background. */
const GAP = `
      def gap(picture):
          grey = picture.convert("L")
          middle = grey.width // 2, grey.height // 2
          return abs(grey.getpixel(middle) - grey.getpixel((middle[0] + 10, middle[1])))
      gaps = {}`;
const LEAST_GAP = 40;

const TTK_THEMES = {
  ttkbootstrap: ["import ttkbootstrap", "ttkbootstrap.Style().theme_use", ["darkly", "flatly"], [
    "primary.TButton",
    "info.Outline.TButton",
  ]],
  sv_ttk: ["import sv_ttk", "sv_ttk.set_theme", ["dark", "light"], ["TButton", "Accent.TButton"]],
  ttkthemes: [
    "import ttkthemes",
    "ttkthemes.ThemedStyle().set_theme",
    ["equilux", "arc", "black"],
    ["TButton", "Toolbutton"],
  ],
};

for (const [name, [opening, use, themes, styles]] of Object.entries(TTK_THEMES)) {
  testWith(
    [...ON_TK.ttkbootstrap, pypiModule(name)],
    `icons show in ${name}'s themes`,
    async () => {
      const [gaps, plain] = await runWith(
        ICONS,
        `${GAP}
      import tkinter
      from tkinter import ttk
      from PIL import ImageGrab
      ${opening}
      root = ${name === "ttkbootstrap" ? "ttkbootstrap.Window()" : "tkinter.Tk()"}
      root.geometry("+0+0")
      use, kind = ${use}, ${name === "ttkbootstrap" ? name : "ttk"}.Button
      use("${themes.at(-1)}")
      buttons = [kind(root, style=style) for style in ${JSON.stringify(styles)}]
      for button in buttons:
          images.set_icon(button, "block", 18)
          button.pack(ipadx=20, fill="x")
      icon, plain = images.get_icon("block"), []
      for theme in ${JSON.stringify(themes)}:
          use(theme)
          for state in ([], ["active", "hover"], ["active", "hover", "pressed"], ["selected"]):
              for button in buttons:
                  ttk.Style().configure(button["style"], anchor="center")
                  button.state(["!active", "!hover", "!pressed", "!selected", *state])
                  root.update()
                  root.winfo_pointerx()  # waits until the server has drawn
                  x, y = button.winfo_rootx(), button.winfo_rooty()
                  box = (x, y, x + button.winfo_width(), y + button.winfo_height())
                  gaps[f"{theme} {button['style']} {state}"] = gap(ImageGrab.grab(box))
          plain.append(middle(icon)[0])
      report([gaps, plain])`,
        { toolkit: "ttkbootstrap", starts: false },
      );
      assert.deepEqual(Object.entries(gaps).filter(([, gap]) => gap < LEAST_GAP), []);
      assert.deepEqual(plain, [240, 28, 240].slice(0, themes.length));
    },
  );
}

testWith(
  [...TOOLKITS.PySide6, pypiModule("qdarkstyle")],
  "icons show in QDarkStyle's themes",
  async () => {
    const gaps = await runWith(
      ICONS,
      `${GAP}
      import qdarkstyle
      from PIL import Image
      widgets = qt("QtWidgets")
      own, plain = widgets.QPushButton(), widgets.QPushButton()
      images.set_icon(own, "block", 18)
      plain.setIcon(images.get_icon("block"))
      for palette in (qdarkstyle.DarkPalette, qdarkstyle.LightPalette):
          keep[0].setStyleSheet(qdarkstyle.load_stylesheet(palette=palette))
          for index, button in enumerate((own, plain)):
              for down in (False, True):
                  button.resize(80, 40)
                  button.setDown(down)
                  width, height, data = rgba(button.grab())
                  gaps[f"{palette.ID} {index} {down}"] = gap(Image.frombytes("RGBA", (width, height), data))
      report(gaps)`,
      { toolkit: "PySide6", framework: "qt" },
    );
    assert.equal(Object.keys(gaps).length, 8);
    assert.deepEqual(Object.entries(gaps).filter(([, gap]) => gap < LEAST_GAP), []);
  },
);
