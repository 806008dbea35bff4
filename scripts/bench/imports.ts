// What a module costs the program that uses it. The working folder has the workloads `app` and `theme`.
import { globSync } from "node:fs";
import { formatBytes } from "../../lib/base/wording.ts";
import { ROOT } from "../packaging/project.ts";
import { PYTHON, startOf } from "./contestants.ts";
import { output, printTable } from "./measure.ts";

const ROUNDS = 21;
const PEERS_PYTHON = "peers/bin/python";
const PEERS = [
  "qtawesome",
  "tkinter-icons[lucide]",
  "PySide6-Essentials",
  "ttkbootstrap",
  "superqt",
  "fonticon-materialdesignicons7",
];

const NEW_CACHE = 'import os; os.environ["XDG_CACHE_HOME"] += str(os.getpid())';

/** Names that both Lucide and Material Design Icons have. */
const ICONS = ("folder home printer calendar camera check star heart bell lock menu pencil play " +
  "pause plus minus download upload link eye").split(" ");

/** Python that is timed after some that is not. */
interface Timed {
  name: string;
  before?: string;
  code: string;
  python?: string;
}

/** Each program's median time inside a new process, with `.pyc` files, and its peak memory. */
async function timeInside(programs: Timed[]): Promise<{ ms: number; megabytes: number }[]> {
  const runs: number[][][] = programs.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, { before = "", code, python = PYTHON }] of programs.entries()) {
      const script = `import time\n${before}\nstarted = time.perf_counter()\n${code}
print(1000 * (time.perf_counter() - started), open("/proc/self/status").read().split("VmHWM:")[1].split()[0])`;
      const figures = (await output([python, "-c", script])).trim().split(" ").map(Number);
      if (round > 0) runs[index].push(figures);
    }
  }
  return runs.map((figures) => {
    const [ms, kibibytes] = figures.sort((a, b) => a[0] - b[0])[ROUNDS >> 1];
    return { ms, megabytes: kibibytes * 1024 / 1e6 };
  });
}

const generate = (...args: string[]): Promise<string> =>
  output([...startOf("pip"), "generate", "--no-cache", ...args]);

async function importing(): Promise<void> {
  const modules = [
    ["app", "app_module.py"],
    ["app", "app_slim.py", "--slim"],
    ["theme", "theme_module.py"],
    ["theme", "theme_package/"],
  ];
  const programs: Timed[] = [{ name: "import tkinter", code: "import tkinter" }];
  for (const [folder, path, ...flags] of modules) {
    await generate("--folder", folder, "--output", path, ...flags);
    const names = globSync("*", { cwd: folder }).sort();
    const module = path.replace(/\.py$|\/$/, "");
    programs.push({
      name: [`${folder} as ${path.endsWith("/") ? "a package" : "one file"}`, ...flags].join(", "),
      code: `import ${module}; ${module}.get_bytes("${names[names.length >> 1]}")`,
    });
  }
  const results = await timeInside(programs);
  printTable(
    "Importing a module and getting one image's bytes",
    ["Module", "Time", "Of import tkinter", "Memory of the process"],
    results.map(({ ms, megabytes }, i) => [
      programs[i].name,
      `${ms.toFixed(1)} ms`,
      (ms / results[0].ms).toFixed(2),
      `${Math.round(megabytes)} MB`,
    ]),
  );
}

/** The bytes of these packages of the peers' environment, without compiled Python. */
function shipped(...folders: string[]): number {
  return globSync(folders.map((folder) => `peers/lib/*/site-packages/${folder}/**`))
    .filter((path) => !path.endsWith(".pyc"))
    .map((path) => Deno.statSync(path))
    .reduce((sum, { isFile, size }) => sum + (isFile ? size : 0), 0);
}

async function twentyIcons(): Promise<void> {
  await output([PYTHON, "-m", "venv", "peers"]);
  await output([PEERS_PYTHON, "-m", "pip", "install", "--quiet", ...PEERS, ROOT]);
  Deno.env.set("XDG_CACHE_HOME", `${Deno.cwd()}/cache`);
  await Deno.writeTextFile("uses.py", JSON.stringify(ICONS.map((name) => `lucide:${name}`)));
  for (const framework of ["tkinter", "qt"]) {
    const path = `icons_${framework}.py`;
    await generate("--used-in", "uses.py", "--output", path, "--framework", framework, "--slim");
  }

  const names = JSON.stringify(ICONS);
  const inTk = (name: string, imports: string, icon: string): Timed => ({
    name,
    python: PEERS_PYTHON,
    before: "import tkinter as tk; root = tk.Tk(); root.update()",
    code: `${imports}\nicons = [${icon} for name in ${names}]
for icon in icons: tk.Label(root, image=icon).pack(side="left")\nroot.update()`,
  });
  const inQt = (name: string, imports: string, icon: string): Timed => ({
    name,
    python: PEERS_PYTHON,
    before: `from PySide6 import QtCore, QtGui, QtWidgets
app = QtWidgets.QApplication([]); bar = QtWidgets.QToolBar(); bar.resize(900, 40); bar.grab()`,
    code: `${imports}\nfor name in ${names}: bar.addAction(${icon}, "")\nbar.grab()`,
  });
  const programs = [
    inTk("Ours in Tk", "import icons_tkinter as m", 'm.get_icon("lucide:" + name, 24)'),
    inTk(
      "Ours in Tk, with no build",
      "import gui_image_studio as m",
      'm.get_icon("lucide:" + name, 24)',
    ),
    inTk(
      "The same, drawn for the first time",
      `${NEW_CACHE}; import gui_image_studio as m`,
      'm.get_icon("lucide:" + name, 24)',
    ),
    inTk(
      "tkinter-icons",
      "import tkinter_icons as m",
      "m.LucideIcon(name.replace('home', 'house'), 24).image",
    ),
    // Its own users have imported it and made its style already.
    {
      ...inTk("ttkbootstrap", "", "m.Icon(BOOTSTRAP.get(name, name), 24)"),
      before: `import tkinter as tk, ttkbootstrap as m; root = m.Window(); root.update()
BOOTSTRAP = {"home": "house", "menu": "list", "minus": "dash"}`,
    },
    inQt("Ours in PySide6", "import icons_qt as m", 'm.get_icon("lucide:" + name)'),
    inQt(
      "Ours in PySide6, with no build",
      "import gui_image_studio as m",
      'm.get_icon("lucide:" + name)',
    ),
    inQt("qtawesome", "import qtawesome as m", 'm.icon("mdi6." + name)'),
    inQt(
      "superqt",
      "from superqt import fonticon as m; from fonticon_mdi7 import MDI7",
      "m.icon(getattr(MDI7, name))",
    ),
  ];
  const bytes = [
    Deno.statSync("icons_tkinter.py").size,
    undefined,
    undefined,
    shipped("tkinter_icons", "tkinter_icons_lucide", "PIL", "pillow.libs"),
    shipped("ttkbootstrap/assets/icons", "PIL", "pillow.libs"),
    Deno.statSync("icons_qt.py").size,
    undefined,
    shipped("qtawesome", "qtpy"),
    shipped("superqt", "fonticon_mdi7", "qtpy", "pygments"),
  ];
  printTable(
    "Twenty icons on screen, from the import on, in a toolkit that has started",
    ["Program", "Time", "Bytes shipped, with what it needs"],
    (await timeInside(programs)).map(({ ms }, i) => [
      programs[i].name,
      `${ms.toFixed(0)} ms`,
      bytes[i] ? formatBytes(bytes[i]) : "",
    ]),
  );
}

/** Prints the tables. It needs a display, and PyPI for the peers. */
export async function imports(): Promise<void> {
  await importing();
  await twentyIcons();
}
