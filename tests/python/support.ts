import { generateIn, withImages } from "../support/modules.ts";
import { needs, python, pythonModule, ROOT, xvfb } from "../support/programs.ts";

export const TOOLKITS = {
  tkinter: [needs.xvfb, needs.tk],
  PyQt5: [needs.xvfb, pythonModule("PyQt5", "python3-pyqt5")],
  PyQt6: [needs.xvfb, pythonModule("PyQt6", "python3-pyqt6")],
  wx: [needs.xvfb, pythonModule("wx", "python3-wxgtk4.0")],
  pygame: [pythonModule("pygame", "python3-pygame")],
  pil: [needs.pillow],
};

/**
 * Generates a module, deletes its images, and runs Python code that has it as `images` and has all
 * of probe.py. Gives what the code passed to `report`.
 */
export async function runWith(files, code, { toolkit, pillow = true, env, ...options } = {}) {
  using dir = withImages(files);
  await generateIn(dir, options);
  Deno.removeSync(dir.at("in"), { recursive: true });
  await using screen = TOOLKITS[toolkit]?.includes(needs.xvfb) ? await xvfb() : undefined;
  const indent = /^\n( *)/.exec(code)?.[1] ?? "";
  const source = [
    "import gc, sys",
    pillow ? "" : "sys.modules['PIL'] = None",
    "from probe import *",
    "import images",
    toolkit ? `framework = start(${JSON.stringify(toolkit)})` : "",
    code.replaceAll(`\n${indent}`, "\n"),
  ].join("\n");
  const output = await python(source, [], {
    cwd: dir.path,
    env: { DISPLAY: "", ...screen?.env, PYTHONPATH: `${ROOT}tests/python`, ...env },
  });
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}
