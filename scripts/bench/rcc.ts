// `rcc` beside Qt's own tools, on a whole icon theme. pyside6-rcc comes from the tests' environment.
import { join } from "node:path";
import { formatBytes, formatDuration } from "../../lib/base/wording.ts";
import { ROOT } from "../packaging/project.ts";
import { PYTHON, startOf } from "./contestants.ts";
import { printTable, race } from "./measure.ts";

const ROUNDS = 5;

const TOOLS = {
  "Ours from pip": [...startOf("pip"), "rcc"],
  "Ours from npm": [...startOf("npm"), "rcc"],
  "pyrcc5": ["pyrcc5"],
  "pyside6-rcc": [join(ROOT, ".venv", "current", "bin", "pyside6-rcc")],
};

/** Prints the tables. The working folder has `theme`, and `install` has run in it. */
export async function qtResources(): Promise<void> {
  const written = await race(
    Object.entries(TOOLS).map(([name, start], index) => {
      const writes = `module${index}.py`;
      return { name, writes, command: [...start, "theme.qrc", "-o", writes] };
    }),
    ROUNDS,
  );
  const [ours, , pyrcc] = written;
  printTable(
    "rcc on theme",
    ["Program", "Time", "Against pyrcc5", "Memory", "Module"],
    written.map(({ name, milliseconds, megabytes, writes }) => [
      name,
      formatDuration(milliseconds),
      `${(pyrcc.milliseconds / milliseconds).toFixed(1)}x`,
      formatBytes(megabytes * 1e6),
      formatBytes(Deno.statSync(writes!).size),
    ]),
  );

  const imported = await race(
    [ours, pyrcc].flatMap(({ name, writes }) => {
      const command = [PYTHON, "-c", `import PyQt5.QtCore, ${writes!.slice(0, -3)}`];
      return [
        { name: `${name}, no .pyc`, command, writes: "__pycache__" },
        { name: `${name}, with .pyc`, command },
      ];
    }),
    ROUNDS,
  );
  printTable(
    "Importing it, with PyQt5",
    ["Module of", "Time", "Peak memory"],
    imported.map(({ name, milliseconds, megabytes }) => [
      name.replace(" from pip", ""),
      formatDuration(milliseconds),
      formatBytes(megabytes * 1e6),
    ]),
  );
}
