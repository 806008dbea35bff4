// Finds what a source file calls a generated module and its functions.
import { type Code, STRING } from "./pieces.ts";
import { pythonImports } from "./python_imports.ts";

/** The pattern of an identifier. */
export const NAME = String.raw`(?<![\p{L}\p{N}_$])[\p{L}_$][\p{L}\p{N}_$]*`;

const SCRIPT_IMPORT = new RegExp(
  String.raw`\bimport\b([^;()${STRING}]*?)\bfrom\s*(?=${STRING})`,
  "g",
);
const LOADED = new RegExp(
  String.raw`(${NAME}|\{[^{}]*\})\s*=\s*(?:await\s+)?(?:importlib\.)?` +
    String.raw`(?:import_module|import|require)\s*\(\s*(?=${STRING})`,
  "gu",
);

/** The installed package, which has the icon functions of a module. */
export const PACKAGE = "gui_image_studio";

/** What a file has imported of one module. */
export interface Imported {
  /** The names that stand for the module. */
  modules: Set<string>;
  /** The function that each other name stands for. */
  functions: Map<string, string>;
  /** Whether it has `from module import *`. */
  all: boolean;
}

/** What a file imports of the module with this name, in any package or folder. */
export function importsOf(code: Code, module: string): Imported {
  const { text } = code;
  const imported: Imported = { modules: new Set([module]), functions: new Map(), all: false };
  const isModule = (path = ""): boolean =>
    path.replace(/\.[mc]?[jt]s$/, "").split(/[./]/).at(-1) === module;
  const isModuleAt = (offset: number): boolean =>
    isModule(code.literalAt(offset)?.pieces.join("?"));
  const takeItem = (name: string, local: string): void => {
    if (name !== "*") imported.functions.set(local, name);
    else if (local !== "*") imported.modules.add(local);
    else imported.all = true;
  };
  const take = (list: string): void => {
    for (const [name, local] of itemsOf(list)) takeItem(name, local);
  };

  for (const { from, name, local } of pythonImports(code)) {
    if (isModule(from)) takeItem(name, local);
    if (isModule(name)) imported.modules.add(local);
  }
  for (const match of text.matchAll(SCRIPT_IMPORT)) {
    if (isModuleAt(match.index + match[0].length)) take(match[1]);
  }
  for (
    const match of /(?:import|import_module|require)\s*\(/.test(text) ? text.matchAll(LOADED) : []
  ) {
    if (!isModuleAt(match.index + match[0].length)) continue;
    if (match[1].startsWith("{")) take(match[1]);
    else imported.modules.add(match[1]);
  }
  return imported;
}

/** Each of `a`, `a as b` and `a: b` as a name and what it is called here. */
function itemsOf(list: string): string[][] {
  return list.replace(/[\s(){}\\]+/g, " ").split(",").map((item) => {
    const [name, local = name] = item.trim().split(/ as | ?: ?/);
    return [name, local];
  });
}
