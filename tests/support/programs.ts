// Finds and runs the outside programs that tests need.
import { fileURLToPath } from "node:url";
import "./environment.ts";

const inCi = Boolean(Deno.env.get("CI"));
const text = new TextDecoder();

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const CORPUS = Deno.env.get("GUI_IMAGE_STUDIO_CORPUS");

const outputs = new Map();

/** What a probe prints, if it succeeds. Each is run once. */
function outputOf(command, args) {
  const key = JSON.stringify([command, args]);
  if (!outputs.has(key)) outputs.set(key, runProbe(command, args));
  return outputs.get(key);
}

function runProbe(command, args) {
  try {
    const { success, stdout } = new Deno.Command(command, { args }).outputSync();
    return success ? text.decode(stdout).trim() : undefined;
  } catch {
    return undefined;
  }
}

export const which = (name) => outputOf("sh", ["-c", 'command -v "$0"', name]);

// Debian's toolkits belong to the system's Python, which need not be the first on PATH.
export const PYTHON = Deno.env.get("GUI_IMAGE_STUDIO_PYTHON") ??
  outputOf("sh", ["-c", "command -pv python3"]) ?? "python3";

const requirement = (install, isMet) => ({ install, isMet });

export const program = (name, debianPackage = name) =>
  requirement(`apt-get install ${debianPackage}`, () => which(name) !== undefined);

const TK = ["_tkinter", "tkinter"];

/**
 * What the tests import of a package, where having the package does not mean that this works: Debian
 * splits some, and those from PyPI need the system's libraries.
 */
const IMPORTED = {
  PyQt5: ["PyQt5.QtWidgets"],
  PyQt6: ["PyQt6.QtWidgets"],
  "PyQt6.uic": ["PyQt6.QtWidgets"],
  PySide2: ["PySide2.QtWidgets", "PySide2.QtUiTools"],
  PySide6: ["PySide6.QtWidgets"],
  qdarkstyle: ["PySide6.QtWidgets"],
  _tkinter: TK,
  customtkinter: TK,
  ttkbootstrap: TK,
  sv_ttk: TK,
  ttkthemes: TK,
  FreeSimpleGUI: TK,
};

const FIND_MODULE = "import importlib.util as u, sys; [*map(__import__, sys.argv[2:])]; " +
  "sys.exit(u.find_spec(sys.argv[1]) is None)";
const hasModule = (python, name) =>
  outputOf(python, ["-c", FIND_MODULE, name, ...IMPORTED[name] ?? []]) !== undefined;

export const pythonModule = (name, debianPackage) =>
  requirement(`apt-get install ${debianPackage}`, () => hasModule(PYTHON, name));

/** The Python of an environment that `deno task test:environments` fills from PyPI. */
export const pypiPython = (environment = "current") => `${ROOT}.venv/${environment}/bin/python`;

export const pypiModule = (name, environment) =>
  requirement("deno task test:environments", () => hasModule(pypiPython(environment), name));

export const debianPackage = (name) =>
  requirement(`apt-get install ${name}`, () => outputOf("dpkg", ["-L", name]) !== undefined);

/** The shell is Chromium without the browser's own interface, and takes far less time. */
export const findChromium = () => which("chromium-headless-shell") ?? which("chromium");

export const needs = {
  xvfb: program("Xvfb", "xvfb"),
  chromium: requirement(
    "apt-get install chromium-headless-shell",
    () => findChromium() !== undefined,
  ),
  imagemagick: program("identify", "imagemagick"),
  tk: pythonModule("_tkinter", "python3-tk"),
  pillow: pythonModule("PIL", "python3-pil"),
  corpus: {
    install: "set GUI_IMAGE_STUDIO_CORPUS to the folder of conformance images",
    isMet: () => CORPUS !== undefined,
    optional: true,
  },
};

/** A test that is skipped where something it needs is missing, but fails for that in CI. */
export function testWith(requirements, name, fn) {
  const missing = requirements.filter((each) => !each.isMet());
  if (missing.length === 0) return Deno.test(name, fn);
  const advice = missing.map((each) => each.install).join("; ");
  if (inCi && missing.some((each) => !each.optional)) {
    return Deno.test(name, () => {
      throw new Error(`a program is missing: ${advice}`);
    });
  }
  Deno.test({ name: `${name} (skipped: ${advice})`, ignore: true, fn });
}

/** Runs a program to its end. */
export async function run(command, args, options = {}) {
  const { code, stdout, stderr } = await new Deno.Command(command, {
    args,
    stdin: "null",
    ...options,
    env: { NO_COLOR: "1", PYTHONDONTWRITEBYTECODE: "1", ...options.env },
  }).output();
  return { code, stdout: text.decode(stdout), stderr: text.decode(stderr) };
}

export const CLI_ARGS = ["run", "-A", "--quiet", `${ROOT}cli/main.ts`];

/** Runs our own command line. */
export const cli = (args, options) => run(Deno.execPath(), [...CLI_ARGS, ...args], options);

/** Runs Python source, and gives what it printed. A failure throws with the traceback. */
export async function python(source, args = [], { interpreter = PYTHON, ...options } = {}) {
  const { code, stdout, stderr } = await run(interpreter, ["-c", source, ...args], options);
  if (code !== 0) throw new Error(`Python ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts a private X server: `await using screen = await xvfb()`, then pass `screen.env`. */
export async function xvfb(size = "1280x800") {
  const server = new Deno.Command("Xvfb", {
    args: ["-displayfd", "1", "-screen", "0", `${size}x24`, "-nolisten", "tcp", "-noreset"],
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const reader = server.stdout.getReader();
  let number = "";
  while (!number.includes("\n")) {
    const { value, done } = await reader.read();
    if (done) throw new Error("Xvfb did not start");
    number += text.decode(value);
  }
  return {
    env: { DISPLAY: `:${number.trim()}` },
    async [Symbol.asyncDispose]() {
      server.kill();
      await reader.cancel();
      await server.status;
    },
  };
}
