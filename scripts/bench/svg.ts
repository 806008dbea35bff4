// Folders of SVG icons, beside Qt's renderer. It needs npm, and Debian's python3-pyqt5.qtsvg.
import { copyFileSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { formatBytes, formatDuration } from "../../lib/base/wording.ts";
import { ROOT } from "../packaging/project.ts";
import { ours, oursAgain, PYTHON } from "./contestants.ts";
import { output, printTable, race, type Result } from "./measure.ts";

const PACKAGES = ["lucide-static@1.94.0", "@fortawesome/fontawesome-free@7.3.1"];
const MOST_FILES = 500;
const ROUNDS = 11;
const CORPUS = Deno.env.get("GUI_IMAGE_STUDIO_CORPUS");

/** Folders that are each a job, and whose times are summed. */
interface Workload {
  name: string;
  folders: string[];
}

function workloads(): Workload[] {
  const inPack = (path: string): string[] => [join("packs", "node_modules", path)];
  const apps = CORPUS && join(CORPUS, "apps");
  return [
    { name: "lucide", folders: inPack("lucide-static/icons") },
    { name: "awesome", folders: inPack("@fortawesome/fontawesome-free/svgs/regular") },
    { name: "tango", folders: ["/usr/share/icons/Tango/scalable/devices"] },
    ...apps ? [{ name: "apps", folders: readdirSync(apps).map((app) => join(apps, app)) }] : [],
  ];
}

/** Prints the table. The working folder is a scratch one, in which `install` has run. */
export async function svgFolders(): Promise<void> {
  await output(["npm", "install", "--ignore-scripts", "--prefix", "packs", ...PACKAGES]);
  const rows: string[][] = [];
  for (const { name, folders } of workloads()) {
    const races: Result[][] = [];
    const laterRaces: Result[][] = [];
    const moduleBytes: number[][] = [];
    let fileCount = 0;
    for (const from of folders) {
      const folder = `${name}_${basename(from)}`;
      fileCount += copySvgs(from, folder);
      const [first, repeating] = [ours, oursAgain].map((run) => [
        run("pip", folder),
        run("pip", folder, "--sizes", "24"),
        run("npm", folder, "--sizes", "24"),
      ]);
      const results = await race([
        ...first,
        ...repeating,
        { name: "Qt 5", command: [PYTHON, join(ROOT, "scripts", "bench", "qt_icons.py"), folder] },
      ], ROUNDS);
      laterRaces.push(results.splice(first.length, repeating.length));
      races.push(results);
      moduleBytes.push(results.map(({ writes }) => writes ? statSync(writes).size : 0));
    }

    const sum = (values: number[]): number => values.reduce((a, b) => a + b);
    const timeOf = (all: Result[][], i: number): number =>
      sum(all.map((results) => results.at(i)!.milliseconds));
    const speed = (time: number): string[] => [
      formatDuration(time),
      `${(timeOf(races, -1) / time).toFixed(2)}x`,
    ];
    rows.push(...races[0].map(({ name: program, command, writes }, i) => [
      `${name}, ${fileCount} files`,
      command.includes("--sizes") ? `${program}, --sizes 24` : program,
      ...speed(timeOf(races, i)),
      ...laterRaces[0][i] ? speed(timeOf(laterRaces, i)) : ["no cache", ""],
      `${
        Math.round(Math.max(...[...races, ...laterRaces].map((all) => all[i]?.megabytes ?? 0)))
      } MB`,
      writes ? formatBytes(sum(moduleBytes.map((sizes) => sizes[i]))) : "",
    ]));
  }
  const times = ["First run", "Against Qt", "One file changed", "Against Qt"];
  printTable("SVG folders", ["Folder", "Program", ...times, "Memory", "Module"], rows);
}

/** Makes a flat folder of the first SVGs in and below another, and counts them. */
function copySvgs(from: string, to: string): number {
  const files = readdirSync(from, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".svg")).sort().slice(0, MOST_FILES);
  mkdirSync(to);
  for (const file of files) copyFileSync(join(from, file), join(to, file.replaceAll("/", "-")));
  return files.length;
}
