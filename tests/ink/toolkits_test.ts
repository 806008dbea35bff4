// What get_icon makes of one-colour icons, by what each toolkit knows of the background.
import assert from "node:assert/strict";
import { DARK_INK, LIGHT_INK } from "../python/icons.ts";
import { assertNear, frameworkOf, ON_TK, QT, runWith, TOOLKITS } from "../python/support.ts";
import { RED, WHITE } from "../support/images.ts";
import { needs, testWith } from "../support/programs.ts";
import { BLACK, block, blockSvg, SELF_DESCRIBING } from "./icons.ts";

const FILES = { "black.png": block(BLACK), "white.svg": blockSvg("#fff"), "red.png": block(RED) };
const AS_DRAWN = [BLACK, WHITE, RED];
const LOOK = `
      look = lambda mode="light", **more: [middle(shown(images.get_icon(name, 16, **more), 16, 1, mode)) for name in ("black", "white", "red")]`;
const YELLOW = [255, 255, 0, 255];
const NAVY = [0, 0, 128, 255];

const run = (toolkit, code) => {
  const framework = frameworkOf(toolkit);
  return runWith(FILES, LOOK + code, {
    toolkit,
    framework,
    pillow: framework === "pil" || toolkit in ON_TK,
  });
};

for (const [toolkit, requirements] of Object.entries(TOOLKITS)) {
  testWith(
    requirements,
    `${toolkit}: a grey icon takes the ink where a theme would hide it`,
    async () => {
      const got = await run(
        toolkit,
        `
      looks = [look(), look(theme="dark"), look(theme="light")]
      images.set_theme("dark")
      report([*looks, look(), middle(images.get_image("black"))])`,
      );
      const [onDark, onLight] = [[LIGHT_INK, WHITE, RED], [BLACK, DARK_INK, RED]];
      // Where the toolkit's own text suits the background, that is the ink.
      assertNear(got, [AS_DRAWN, onDark, onLight, onDark, BLACK], 28);
    },
  );
}

testWith(
  TOOLKITS.tkinter,
  "tkinter: a widget's background counts, and a dark window's",
  async () => {
    const got = await run(
      "tkinter",
      `
      import tkinter
      from tkinter import ttk
      ttk.Style().configure("Side.TLabel", background="#222", foreground="yellow")
      looks = [look(master=each) for each in (tkinter.Label(bg="white", fg="#000080"), ttk.Label(style="Side.TLabel"), tkinter.Frame(bg="#222"))]
      keep[0].configure(bg="#222")
      report([*looks, look()])`,
    );
    const onDark = [LIGHT_INK, WHITE, RED];
    assert.deepEqual(got, [[BLACK, NAVY, RED], [YELLOW, WHITE, RED], onDark, onDark]);
  },
);

for (const toolkit of QT) {
  testWith(
    TOOLKITS[toolkit],
    `${toolkit}: a light palette darkens an icon only for a widget`,
    async () => {
      const got = await run(
        toolkit,
        `
      gui = qt("QtGui")
      def palette(text, background):
          colors = [gui.QBrush(gui.QColor(each)) for each in (text, background, background, background, background, text, text, background, background)]
          return gui.QPalette(*colors)
      keep[0].setPalette(palette("#000080", "white"))
      label = qt("QtWidgets").QLabel()
      looks = [look(), look(master=label)]
      earlier = images.get_icon("black", 16)
      keep[0].setPalette(palette("yellow", "#222"))
      report([*looks, look(), middle(shown(earlier, 16))])`,
      );
      assert.deepEqual(got, [AS_DRAWN, [BLACK, NAVY, RED], [YELLOW, WHITE, RED], YELLOW]);
    },
  );
}

testWith(TOOLKITS.wx, "wx: a widget's colours count", async () => {
  const got = await run(
    "wx",
    `
      import wx
      def on(text, background):
          panel = wx.Panel(wx.Frame(None))
          panel.SetForegroundColour(text)
          panel.SetBackgroundColour(background)
          return look(master=panel)
      report([on("#000080", "#ffffff"), on("#ffff00", "#222222")])`,
  );
  assert.deepEqual(got, [[BLACK, NAVY, RED], [YELLOW, WHITE, RED]]);
});

for (const toolkit of ["customtkinter 6", "customtkinter 5"]) {
  testWith(
    ON_TK[toolkit],
    `${toolkit}: the light mode darkens an icon only for a light widget`,
    async () => {
      const got = await run(
        toolkit,
        `
      import customtkinter as ctk
      label = ctk.CTkLabel(keep[0], text_color=("#000080", "#ffff00"))
      button = ctk.CTkButton(keep[0], fg_color="#123", text_color="#ffff00")
      report([look(), look("dark"), look(master=label), look("dark", master=label), look(master=button)])`,
      );
      const onDark = [YELLOW, WHITE, RED];
      assert.deepEqual(got, [
        AS_DRAWN,
        [LIGHT_INK, WHITE, RED],
        [BLACK, NAVY, RED],
        onDark,
        onDark,
      ]);
    },
  );
}

testWith([needs.pillow], "what an SVG says of the dark holds, and its colours stay", async () => {
  const got = await runWith(
    SELF_DESCRIBING,
    `
    parts = lambda image: [middle(image), rows(image)[1][1]]
    looks = lambda name: [parts(each) for each in (images.get_icon(name), images.get_icon(name, theme="dark"), images.get_image(name))]
    report({name: looks(name) for name in images.names()})`,
    { framework: "pil" },
  );
  const drawn = [[17, 17, 17, 255], RED];
  assert.deepEqual(got, {
    "function.svg": [drawn, [WHITE, RED], drawn],
    "media.svg": [drawn, [WHITE, RED], drawn],
    "kde.svg": [drawn, [LIGHT_INK, RED], drawn],
    "gnome-symbolic.svg": [drawn, [LIGHT_INK, RED], drawn],
  });
});

testWith(
  [needs.pillow],
  "--ink paints on a known background only, and --no-ink never",
  async () => {
    const got = await runWith(
      { ...FILES, "plain.svg": blockSvg("currentColor") },
      `${LOOK}
      report([look(), look(theme="dark"), look(theme="light"), middle(images.get_icon("plain", theme="dark"))])`,
      { framework: "pil", ink: ["red"], noInk: ["black", "plain"] },
    );
    assert.deepEqual(got, [
      AS_DRAWN,
      [BLACK, WHITE, LIGHT_INK],
      [BLACK, DARK_INK, DARK_INK],
      BLACK,
    ]);
  },
);
