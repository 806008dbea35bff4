// Where a project's Python program lies, and so where its modules belong.
import { posix } from "node:path";
import { childPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isModuleText } from "../targets/module_kind.ts";
import { isPython, listSources, readSource } from "./code/sources.ts";
import { segmentsOf } from "./path_lookup.ts";

/** Folders and files that are about a program, and no part of it. */
const ASIDE =
  /^(?:(?:docs?|documentation|screenshots?|tests?|testing|examples?|demos?|benchmarks?|wiki|website)$|readme|screen[-_ ]?shot|(?:demo|preview)[-_\d]*\.\w+$|test_.*\.py$|(?:conftest|noxfile)\.py$)/i;

/** One source file of a project. */
export interface Source {
  /** Below the project, with `/`. */
  path: string;
  text: string;
}

/** The segment that puts a path among docs, tests or screenshots, if it has one. */
export function asideIn(path: string): string | undefined {
  if (path === "setup.py") return path;
  return path.split("/").find((segment) => ASIDE.test(segment));
}

/** The code that people wrote for the program itself. */
export class Program {
  readonly sources: readonly Source[];
  readonly #project: string;
  /** Whether the project has other code too, such as tests. */
  readonly #hasAside: boolean;

  private constructor(project: string, all: readonly Source[]) {
    const own = all.filter(({ path }) => !asideIn(path));
    this.#project = project;
    this.sources = own.some(({ path }) => isPython(path)) ? own : all;
    this.#hasAside = this.sources.length < all.length;
  }

  static async read(project: string): Promise<Program> {
    const all: Source[] = [];
    for (const file of listSources([project]).files) {
      const text = readSource(file);
      const path = segmentsOf(file).slice(segmentsOf(project).length).join("/");
      if (!await isModuleText(text)) all.push({ path, text });
    }
    return new Program(project, all);
  }

  /** Its Python files. */
  python(): Source[] {
    return this.sources.filter(({ path }) => isPython(path));
  }

  /** The folders and files for `used_in`. */
  usedIn(): string[] {
    const hasCode = ({ path }: Source): boolean => !/\.(?:css|js)$/i.test(path);
    const tops = [...new Set(this.sources.filter(hasCode).map(({ path }) => path.split("/")[0]))];
    return tops.some(isPython) && !this.#hasAside ? ["."] : tops;
  }

  /**
   * The folder for a new module: beside the scripts that start the program, or in its package if that
   * is installed.
   */
  home(): string {
    const paths = this.python().map(({ path }) => path);
    const depthOf = (folder: string): number => segmentsOf(folder).length;
    const sizeOf = (folder: string): number =>
      paths.filter((path) => path.startsWith(`${folder}/`)).length;
    const folders = [...new Set(paths.map((path) => posix.dirname(path)))]
      .sort((a, b) => depthOf(a) - depthOf(b) || sizeOf(b) - sizeOf(a));
    // A folder with code and no `__init__.py` is no top of packages, but is imported itself.
    const isTopPackage = (folder: string): boolean =>
      this.#has(`${folder}/__init__.py`) &&
      (depthOf(folder) === 1 || posix.dirname(folder) === "src" && !folders.includes("src"));
    const isInstalled = this.#has("pyproject.toml") || this.#has("setup.py");
    return (isInstalled ? folders.find(isTopPackage) : undefined) ?? folders[0];
  }

  /** The statement that imports the module at this path, perhaps under a name that the code lacks. */
  importLine(module: string, names: readonly string[] = []): string {
    const packages: string[] = [];
    for (
      let at = posix.dirname(module);
      at !== "." && this.#has(`${at}/__init__.py`);
      at = posix.dirname(at)
    ) {
      packages.unshift(posix.basename(at));
    }
    const isFree = (name: string): boolean => {
      const use = new RegExp(String.raw`^[^#"'\n]*(?<![\w.])${name}\b(?!\w)`, "m");
      return !this.python().some(({ text }) => use.test(text));
    };
    const [name, alias] = [posix.basename(module, ".py"), names.find(isFree)];
    return `${packages.length > 0 ? `from ${packages.join(".")} ` : ""}import ${name}${
      alias ? ` as ${alias}` : ""
    }`;
  }

  /** Where the code expects a module of one of these names that nobody wrote, if it imports one. */
  expectedModule(names: readonly string[]): string | undefined {
    for (const { path, text } of this.python()) {
      for (
        const [, from = "", list] of text.matchAll(
          /^[ \t]*(?:from[ \t]+(\S+)[ \t]+)?import[ \t]+(.*)/gm,
        )
      ) {
        const items = list.split(",").map((item) => /[\w.]+/.exec(item)?.[0] ?? "");
        const start = from === "" || from.endsWith(".") ? from : `${from}.`;
        for (const dotted of [from, ...items.map((item) => start + item)]) {
          const module = names.includes(dotted.split(".").at(-1)!) && this.#placeOf(dotted, path);
          if (
            module && !this.sources.some((each) => each.path === module) &&
            !this.#has(`${module.slice(0, -3)}/__init__.py`)
          ) return module;
        }
      }
    }
  }

  /** The file that an import in this file leads to, in a folder that exists. */
  #placeOf(dotted: string, importer: string): string | undefined {
    const dots = /^\.*/.exec(dotted)![0].length;
    const file = `${dotted.slice(dots).replaceAll(".", "/")}.py`;
    const above = segmentsOf(importer).map((_, i) => posix.join(importer, "../".repeat(i + 1)));
    const bases = dots > 0
      ? above.slice(dots - 1, dots)
      : above.filter((folder, i) => i === above.length - 1 || !this.#has(`${folder}/__init__.py`));
    const places = bases.map((base) => posix.join(base, file));
    return places.find((place) => this.#has(place)) ??
      places.find((place) => this.#has(posix.dirname(place)));
  }

  #has(path: string): boolean {
    return statIfAny(childPath(this.#project, path)) !== undefined;
  }
}
