// Folders of SVG icons, beside Qt's renderer. It needs npm, and Debian's python3-pyqt5.qtsvg.
import { copyFileSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { formatBytes, formatDuration } from "../../lib/base/wording.ts";
import { ROOT } from "../packaging/project.ts";
import { ours, PYTHON } from "./contestants.ts";
import { output, printTable, race } from "./measure.ts";

const PACKAGES = ["lucide-static@1.94.0", "@fortawesome/fontawesome-free@7.3.1"];
const FOLDERS = [
  { name: "lucide", source: "lucide-static/icons", flags: [] },
  {
    name: "awesome",
    source: "@fortawesome/fontawesome-free/svgs/regular",
    flags: ["--sizes", "24"],
  },
];
const MOST_FILES = 500;
const ROUNDS = 11;

/** Prints the table. The working folder is a scratch one, in which `install` has run. */
export async function svgFolders(): Promise<void> {
  await output(["npm", "install", "--ignore-scripts", "--prefix", "packs", ...PACKAGES]);
  const rows: string[][] = [];
  for (const { name, source, flags } of FOLDERS) {
    const from = join("packs", "node_modules", source);
    const files = readdirSync(from).sort().slice(0, MOST_FILES);
    mkdirSync(name);
    for (const file of files) copyFileSync(join(from, file), join(name, file));

    const results = await race([
      ours("pip", name, ...flags),
      ours("npm", name, ...flags),
      { name: "Qt 5", command: [PYTHON, join(ROOT, "scripts", "bench", "qt_icons.py"), name] },
    ], ROUNDS);
    rows.push(...results.map(({ name: program, milliseconds, megabytes, writes }) => [
      [`${name}, ${files.length} files`, ...flags].join(" "),
      program,
      formatDuration(milliseconds),
      `${Math.round(megabytes)} MB`,
      `${(results.at(-1)!.milliseconds / milliseconds).toFixed(2)}x`,
      writes ? formatBytes(statSync(writes).size) : "",
    ]));
  }
  printTable("SVG folders", ["Folder", "Program", "Time", "Memory", "Against Qt", "Module"], rows);
}
