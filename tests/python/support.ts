import assert from "node:assert/strict";
import { generateIn, withImages } from "../support/modules.ts";
import {
  needs,
  pypiModule,
  pypiPython,
  python,
  pythonModule,
  ROOT,
  xvfb,
} from "../support/programs.ts";

/** What each toolkit needs. Those of FROM_PYPI run in an environment; the rest are Debian's. */
export const TOOLKITS = {
  tkinter: [needs.xvfb, needs.tk],
  PyQt5: [needs.xvfb, pythonModule("PyQt5", "python3-pyqt5")],
  PyQt6: [needs.xvfb, pythonModule("PyQt6", "python3-pyqt6")],
  PySide6: [needs.xvfb, pypiModule("PySide6")],
  wx: [needs.xvfb, pythonModule("wx", "python3-wxgtk4.0")],
  pygame: [pythonModule("pygame", "python3-pygame")],
  "pygame-ce": [pypiModule("pygame")],
  pil: [needs.pillow],
  "pil from PyPI": [pypiModule("PIL")],
};

/** Toolkits that build on Tk. */
export const ON_TK = {
  "customtkinter 6": [needs.xvfb, pypiModule("customtkinter")],
  "customtkinter 5": [needs.xvfb, pypiModule("customtkinter", "customtkinter5")],
  ttkbootstrap: [needs.xvfb, pypiModule("ttkbootstrap")],
};

const FROM_PYPI = {
  PySide6: "current",
  "pygame-ce": "current",
  "pil from PyPI": "current",
  "customtkinter 6": "current",
  "customtkinter 5": "customtkinter5",
  ttkbootstrap: "current",
};

export const QT = ["PyQt5", "PyQt6", "PySide6"];

export function frameworkOf(toolkit) {
  if (QT.includes(toolkit)) return "qt";
  return toolkit === "ttkbootstrap" ? "tkinter" : /^\w+/.exec(toolkit)[0];
}

export function assertNear(actual, expected, tolerance = 1) {
  const [a, b] = [actual.flat(Infinity), expected.flat(Infinity)];
  const isNear = a.length === b.length &&
    a.every((value, i) => Math.abs(value - b[i]) <= tolerance);
  if (!isNear) assert.deepEqual(actual, expected);
}

/**
 * Generates a module, deletes its images, and runs Python code that has it as `images` and has all
 * of probe.py. Gives what the code passed to `report`.
 */
export async function runWith(
  files,
  code,
  { toolkit, pillow = true, starts = true, env, options: more, ...options } = {},
) {
  using dir = withImages(files);
  await generateIn(dir, { ...options, ...more });
  Deno.removeSync(dir.at("in"), { recursive: true });
  const hasWindows = (TOOLKITS[toolkit] ?? ON_TK[toolkit])?.includes(needs.xvfb);
  await using screen = hasWindows ? await xvfb() : undefined;
  const indent = /^\n( *)/.exec(code)?.[1] ?? "";
  const source = [
    "import gc, sys",
    pillow ? "" : "sys.modules['PIL'] = None",
    "from probe import *",
    "import images",
    toolkit && starts
      ? `framework = "${frameworkOf(toolkit)}"; start("${/^\w+/.exec(toolkit)[0]}")`
      : "",
    code.replaceAll(`\n${indent}`, "\n"),
  ].join("\n");
  const output = await python(source, [], {
    cwd: dir.path,
    interpreter: FROM_PYPI[toolkit] && pypiPython(FROM_PYPI[toolkit]),
    // CustomTkinter copies its fonts into the home folder at each start, which would crash
    // another test that has them open.
    env: { HOME: dir.path, DISPLAY: "", ...screen?.env, PYTHONPATH: `${ROOT}tests/python`, ...env },
  });
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}
