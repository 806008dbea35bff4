// Runs `generate` beside other tools on real images, and prints the tables of
// docs/internals/performance.md:
//   deno task bench [PART]...
// img2py wants a display, so the task starts this under Xvfb.
import { join } from "node:path";
import { formatBytes, formatDuration, grouped } from "../lib/base/wording.ts";
import {
  install,
  installedDeno,
  INSTALLERS,
  ours,
  oursAgain,
  peers,
  PYTHON,
  startOf,
} from "./bench/contestants.ts";
import { imports } from "./bench/imports.ts";
import { output, printTable, race, type Result } from "./bench/measure.ts";
import { qtResources } from "./bench/rcc.ts";
import { svgFolders } from "./bench/svg.ts";
import { layOut, multiply, requirePackages, type Workload, WORKLOADS } from "./bench/workloads.ts";
import { inScratchFolder, ROOT } from "./packaging/project.ts";

const PACKAGES = [
  ...["python3-pil", "pyqt5-dev-tools", "python3-wxgtk4.0", "optipng", "time", "xvfb", "xauth"],
  ...["python3-pyqt5.qtsvg", "python3-tk", "python3-venv"],
];

type Files = Record<Workload, string[]>;

const sizeOf = (path: string): number => Deno.statSync(path).size;
const cost = ({ milliseconds, megabytes }: Result): string[] => [
  formatDuration(milliseconds),
  `${Math.round(megabytes)} MB`,
];
const ratio = (a: Result, b: Result): string => `${(a.milliseconds / b.milliseconds).toFixed(2)}x`;

async function workload(name: Workload, paths: string[]): Promise<void> {
  const contestants = [...INSTALLERS.map((each) => ours(each, name)), ...peers(name, paths)];
  const repeating = INSTALLERS.map((each) => oursAgain(each, name));
  const results = await race([...contestants, ...repeating], name === "app" ? 21 : 5);
  const again = results.splice(contestants.length);
  const [baseline, pyrcc] = results.slice(INSTALLERS.length);
  const bytes = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  const against = ["Against the baseline", "Against pyrcc5"];
  const speed = (result: Result): string[] => [
    formatDuration(result.milliseconds),
    ratio(baseline, result),
    ratio(pyrcc, result),
  ];
  printTable(
    `${name}: ${grouped(paths.length)} files, ${formatBytes(bytes)}`,
    ["Program", "First run", ...against, "One file changed", ...against, "Memory", "Module"],
    results.map((result, i) => [
      result.name,
      ...speed(result),
      ...again[i] ? speed(again[i]) : ["no cache", "", ""],
      `${Math.round(Math.max(result.megabytes, again[i]?.megabytes ?? 0))} MB`,
      formatBytes(sizeOf(result.writes!)),
    ]),
  );

  await compareContent(name);
}

async function compareContent(name: Workload): Promise<void> {
  const script = join(ROOT, "scripts", "bench", "compare.py");
  const { bytes, psnr }: { bytes: number[]; psnr: (number | null)[][] } = JSON.parse(
    await output([
      "env",
      "PYTHONPATH=.",
      PYTHON,
      script,
      name,
      `pip_${name}`,
      `baseline_${name}`,
    ]),
  );
  console.log(`\nImage bytes: ours ${grouped(bytes[0])}, the baseline's ${grouped(bytes[1])}.`);
  if (psnr.length === 0) return;
  const gains = psnr.flatMap(([a, b]) => a === null ? [] : a - (b ?? Infinity));
  const [least, most] = [Math.min(...gains), Math.max(...gains)].map((gain) => gain.toFixed(2));
  console.log(
    `${
      psnr.length - gains.length
    } photos keep every pixel. The PSNR of the other ${gains.length} ` +
      `is ${least} to ${most} dB above the baseline's.`,
  );
}

async function optimize({ app }: Files): Promise<void> {
  const us = ours("pip", "app", "--optimize");
  const command = ["optipng", "-quiet", "-o2", "-strip", "all", "-dir", "optimized", ...app];
  const results = await race([us, { name: "optipng -o2", command, writes: "optimized" }], 5);
  // optipng sees equal files as two, so ours are counted that way too.
  const sum = "import pip_app as m; print(sum(len(m.get_bytes(name)) for name in m.names()))";
  const bytes = [
    Number(await output([PYTHON, "-Bc", sum])),
    app.reduce((total, path) => total + sizeOf(path.replace("app", "optimized")), 0),
  ];
  printTable(
    "--optimize on app",
    ["Program", "Time", "Memory", "Image bytes"],
    results.map((result, i) => [result.name, ...cost(result), grouped(bytes[i])]),
  );
}

async function start(): Promise<void> {
  await Deno.writeTextFile("empty.js", "");
  const results = await race([
    // Another version of Deno would empty the cache of compiled code in each round.
    { name: "An empty Deno script", command: [installedDeno(), "run", "empty.js"] },
    ...INSTALLERS.map((name) => ({
      name: `Ours from ${name}`,
      command: [...startOf(name), "--version"],
    })),
  ], 31);
  printTable(
    "--version",
    ["Program", "Time", "Memory", "Of the empty script"],
    results.map((result) => [result.name, ...cost(result), ratio(result, results[0])]),
  );
}

async function scale({ theme }: Files): Promise<void> {
  const factors = [1, 10];
  for (const times of factors) multiply(theme, times, `times${times}`);
  const results = await race(factors.map((times) => ours("pip", `times${times}`)), 3);
  printTable(
    "Ten times theme, no two files equal",
    ["Files", "Time", "Memory", "Growth"],
    results.map((result, i) => [
      grouped(theme.length * factors[i]),
      ...cost(result),
      ratio(result, results[0]),
    ]),
  );
}

const PARTS: Record<string, (files: Files) => Promise<void>> = {
  app: ({ app }) => workload("app", app),
  theme: ({ theme }) => workload("theme", theme),
  photos: ({ photos }) => workload("photos", photos),
  svg: svgFolders,
  imports,
  rcc: qtResources,
  optimize,
  start,
  scale,
};

const parts = Deno.args.length > 0 ? Deno.args : Object.keys(PARTS);
if (parts.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`usage: deno task bench [${Object.keys(PARTS).join(" | ")}]...`);
  Deno.exit(2);
}
await requirePackages(PACKAGES);

await inScratchFolder(async (folder) => {
  Deno.chdir(folder);
  Deno.env.delete("PYTHONDONTWRITEBYTECODE");
  const files = {} as Files;
  for (const name of Object.keys(WORKLOADS) as Workload[]) files[name] = await layOut(name);
  await install();
  for (const name of parts) await PARTS[name](files);
});
