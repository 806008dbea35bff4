// The lines of a program that spell out the path of an embedded folder, each with its replacement.
import { posix } from "node:path";
import { type PathExpression, pathExpressionAt } from "../project/code/path_expression.ts";
import { Code, lineAt, type Span } from "../project/code/pieces.ts";
import { readPython } from "../project/code/python.ts";
import { packagesImportedBy } from "../project/code/python_imports.ts";
import { segmentsOf } from "../project/path_lookup.ts";
import type { Program, Source } from "../project/program.ts";
import { quote } from "../targets/quote.ts";
import { type AssetFolder, isBelow, isDocument } from "./asset_folders.ts";

/** A line for which a temporary folder is no replacement. */
const CHANGES_FILES =
  /\b(?:mkdir|makedirs|rmtree|remove|unlink|rename|save|write_text|write_bytes)\(|\bopen\(.*["'][wax][bt+]*["']/;
/** A script that imports one of these builds the program, and needs the real files. */
const BUILD_TOOLS = ["setuptools", "distutils", "py2exe", "cx_Freeze", "PyInstaller"];

/** Some lines of a file, and the text to put in their place. */
export interface Change {
  path: string;
  line: number;
  lastLine: number;
  replacement: string;
}

/** What goes into the module. */
export interface Embedded {
  /** The entry's folder. All paths are below the project. */
  root: string;
  folders: readonly AssetFolder[];
  files: readonly string[];
  /** What the code will call the module. */
  module: string;
}

/** A folder, or a file that lies among code, whose name the code may spell out. */
interface Target {
  path: string;
  /** The Python expression for its new path. */
  expression: string;
}

/** Finds them by their strings alone, so it may miss some and is only advice. */
export function linesToChange(program: Program, embedded: Embedded): Change[] {
  const targets = targetsOf(embedded);
  const names = [...new Set(targets.map(({ path }) => posix.basename(path)))];
  return program.python()
    .filter(({ path, text }) =>
      names.some((name) => text.includes(name)) && !targets.some((each) => isBelow(path, each.path))
    )
    .filter(({ text }) => packagesImportedBy(text, BUILD_TOOLS).length === 0)
    .flatMap((source) => changesIn(source, editsIn(source, targets, embedded.files)));
}

function targetsOf({ root, folders, module }: Embedded): Target[] {
  const whole = (path: string): string =>
    `${module}.get_folder() / ${quote(posix.relative(root, path))}`;
  return folders.flatMap(({ path, hasCode, files }) => {
    if (hasCode) return files.map((file) => ({ path: file, expression: whole(file) }));
    // A form or a map may refer to the other folders.
    if (path !== root && files.some(isDocument)) return { path, expression: whole(path) };
    return {
      path,
      expression: `${module}.get_folder(${
        quote(posix.relative(root, path) || posix.basename(path))
      })`,
    };
  });
}

function editsIn(
  { path, text }: Source,
  targets: readonly Target[],
  files: readonly string[],
): (Span & { text: string })[] {
  // Of two folders with one name, the code means the one that is nearer to it.
  const nearness = (target: Target): number =>
    isBelow(path, posix.dirname(target.path)) ? target.path.length : 0;
  const nearest = targets.toSorted((a, b) => nearness(b) - nearness(a));
  const code = new Code(text, readPython);
  const literals: Span[] = [];
  code.eachString((literal) => literals.push(literal), true);
  const edits: (Span & { text: string })[] = [];
  for (const literal of literals) {
    for (const target of literal.start >= (edits.at(-1)?.end ?? 0) ? nearest : []) {
      const found = pathExpressionAt(code, literal, posix.basename(target.path));
      if (!found || !leadsTo(found, target.path, files)) continue;
      const [line] = /.*/.exec(text.slice(text.lastIndexOf("\n", literal.start) + 1))!;
      if (CHANGES_FILES.test(line)) continue;
      edits.push({ ...found.span, text: found.rewritten(target.expression) });
      break;
    }
  }
  return edits;
}

/** Whether what an expression spells out fits a target. One that ends in a folder may be of any other with that name. */
function leadsTo(
  { before, after, startsAtProgram }: PathExpression,
  target: string,
  files: readonly string[],
): boolean {
  const written = [target, ...segmentsOf(after)].join("/").toLowerCase();
  return `/${target}`.endsWith(["", ...segmentsOf(before), posix.basename(target)].join("/")) &&
    files.some((file) =>
      startsAtProgram ? file.toLowerCase().startsWith(written) : file.toLowerCase() === written
    );
}

/** Puts the edits into their lines. Those that share a line make one change. */
function changesIn({ path, text }: Source, edits: readonly (Span & { text: string })[]): Change[] {
  const changes: Change[] = [];
  let [replacement, first] = ["", 0];
  edits.forEach(({ start, end, text: expression }, i) => {
    if (replacement === "") {
      first = start;
      replacement = text.slice(text.lastIndexOf("\n", start) + 1, start);
    }
    const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
    const next = Math.min(edits[i + 1]?.start ?? Infinity, lineEnd);
    replacement += expression + text.slice(end, next);
    if (next < lineEnd) return;
    changes.push({ path, line: lineAt(text, first), lastLine: lineAt(text, end), replacement });
    replacement = "";
  });
  return changes;
}
