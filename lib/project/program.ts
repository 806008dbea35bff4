// Where a project's Python program lies, and so where its modules belong.
import { posix } from "node:path";
import { childPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { groupBy } from "../base/group_by.ts";
import { isModuleText } from "../targets/module_kind.ts";
import { TOOLKIT_PACKAGES } from "../targets/python/icon_types.ts";
import { packagesImportedBy, type PythonImport, pythonImports } from "./code/python_imports.ts";
import { isPython, listSources, readSource } from "./code/sources.ts";
import { segmentsOf } from "./path_lookup.ts";

/** Folders and files that are about a program, and no part of it. */
const ASIDE =
  /^(?:(?:docs?|documentation|screenshots?|tests?|testing|examples?|demos?|benchmarks?|wiki|website|packaging|install(?:er)?|pyinstaller|contrib|sphinx)$|readme|screen[-_ ]?shot|(?:demo|preview)[-_\d]*\.\w+$|test_.*\.py$|(?:conftest|noxfile)\.py$)/i;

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

const PACKAGING_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];
/** The first name of an entry point's module, as in `app = "app.main:run"`. */
const ENTRY_POINT = /[\w-]["']?\s*=\s*["']?(\w+)[\w.]*:[a-z_]/gi;

/** The code that people wrote for the program itself. */
export class Program {
  /** Without tests, docs and the like, unless the rest imports them. */
  readonly sources: readonly Source[];
  /** The paths of the modules that Qt's resource compilers wrote. */
  readonly qtModules: readonly string[];
  /** The text of the files that tell pip how to install it. */
  readonly packaging: string;
  readonly #project: string;
  readonly #imports = new Map<Source, PythonImport[]>();

  private constructor(project: string, all: readonly Source[], qtModules: readonly string[]) {
    [this.#project, this.qtModules] = [project, qtModules];
    const own = new Set(all.filter(({ path }) => !asideIn(path)));
    const aside = groupBy(
      all.filter((each) => !own.has(each) && each.path !== "setup.py"),
      asideModule,
    );
    for (const source of own) {
      const here = posix.dirname(source.path).split("/");
      for (const { path } of this.importsOf(source)) {
        const dotted = path.split(".").filter(Boolean);
        for (const run of [dotted, [...here, ...dotted]].flatMap(runsOfNames)) {
          for (const each of aside.get(run) ?? []) own.add(each);
        }
      }
    }
    const hasOwn = [...own].some(({ path }) => isPython(path));
    this.sources = hasOwn ? all.filter((each) => own.has(each)) : all;
    this.packaging = PACKAGING_FILES.filter((name) => this.#has(name))
      .map((name) => `${readSource(childPath(project, name))}\n`).join("");
  }

  static async read(project: string): Promise<Program> {
    const [all, qtModules]: [Source[], string[]] = [[], []];
    for (const file of listSources([project]).files) {
      const text = readSource(file);
      const path = segmentsOf(file).slice(segmentsOf(project).length).join("/");
      if (!await isModuleText(text)) all.push({ path, text });
      else if (/^qt_resource_data ?=/m.test(text)) qtModules.push(path);
    }
    return new Program(project, all, qtModules);
  }

  /** Its Python files. */
  python(): Source[] {
    return this.sources.filter(({ path }) => isPython(path));
  }

  importsOf(source: Source): PythonImport[] {
    if (!this.#imports.has(source)) {
      this.#imports.set(source, isPython(source.path) ? pythonImports(source.text) : []);
    }
    return this.#imports.get(source)!;
  }

  /**
   * The folder for a new module: beside the script that starts the program, or in its package if that
   * is installed.
   */
  home(): string {
    const depthOf = (folder: string): number => segmentsOf(folder).length;
    const byFolder = groupBy(this.python(), ({ path }) => posix.dirname(path));
    const sizes = new Map(
      [...byFolder.keys()].map((folder) => [folder, this.#below(folder).length]),
    );
    const folders = [...byFolder.keys()].sort((a, b) =>
      depthOf(a) - depthOf(b) || sizes.get(b)! - sizes.get(a)!
    );
    // A folder with code and no `__init__.py` is no top of packages, but is imported itself.
    const packages = folders.filter((folder) =>
      this.packaging !== "" && this.#has(`${folder}/__init__.py`) &&
      (depthOf(folder) === 1 || posix.dirname(folder) === "src" && !folders.includes("src"))
    );
    const entries = [...this.packaging.matchAll(ENTRY_POINT)].map(([, name]) => name);
    const started = packages.find((folder) => entries.includes(posix.basename(folder)));
    // Packages that import the loose modules beside them are only parts of the program.
    const areParts = packages.some((folder) => this.#importsFrom(this.#below(folder), ".", true));
    const isProgram = (folder: string): boolean =>
      this.#importsFrom(byFolder.get(folder)!, folder) ||
      byFolder.get(folder)!.some(({ text }) =>
        packagesImportedBy(text, TOOLKIT_PACKAGES).length > 0
      );
    return started ?? (areParts ? undefined : packages[0]) ?? folders.find(isProgram) ?? folders[0];
  }

  /** The first of some names that the code does not use. */
  freeName(names: readonly string[]): string | undefined {
    return names.find((name) => {
      const use = new RegExp(String.raw`^[^#"'\n]*(?<![\w.])${name}\b(?!\w)`, "m");
      return !this.python().some(({ text }) => text.includes(name) && use.test(text));
    });
  }

  /** The statement that imports the module or the package at this path. */
  importLine(module: string, alias?: string): string {
    const packages = this.packagesOf(module);
    const from = packages.length > 0 ? `from ${packages.join(".")} ` : "";
    return `${from}import ${posix.basename(module, ".py")}${alias ? ` as ${alias}` : ""}`;
  }

  /** The packages that the module at this path is imported from, the outermost first. */
  packagesOf(module: string): string[] {
    const packages: string[] = [];
    // Code that imports the files beside it by their bare names is started from that folder.
    const isPackage = (folder: string): boolean =>
      this.#has(`${folder}/__init__.py`) && (this.packaging !== "" ||
        !this.#importsFrom(
          this.python().filter(({ path }) => posix.dirname(path) === folder),
          folder,
          true,
        ));
    for (let at = posix.dirname(module); at !== "." && isPackage(at); at = posix.dirname(at)) {
      packages.unshift(posix.basename(at));
    }
    return packages;
  }

  /** Where the code expects a module of one of these names that nobody wrote, if it imports one. */
  expectedModule(names: readonly string[]): string | undefined {
    for (const source of this.python()) {
      for (const dotted of this.importsOf(source).flatMap(({ from, path }) => [from, path])) {
        const module = names.includes(dotted.split(".").at(-1)!) &&
          this.#placeOf(dotted, source.path);
        if (
          module && !this.sources.some((each) => each.path === module) &&
          !this.#has(`${module.slice(0, -3)}/__init__.py`)
        ) return module;
      }
    }
  }

  #below(folder: string): Source[] {
    return this.python().filter(({ path }) => path.startsWith(`${folder}/`));
  }

  /** Whether some files import a module in a folder by its bare name, or unless `onlyFiles`, a subfolder. */
  #importsFrom(sources: readonly Source[], folder: string, onlyFiles = false): boolean {
    const names = new Set(
      sources.flatMap((each) => this.importsOf(each)).map(({ path }) => path.split(".")[0]),
    );
    return this.python().some(({ path }) => {
      const [first, ...more] = posix.relative(folder, path).split("/");
      return names.has(first.replace(/\.py$/, "")) && !(onlyFiles && more.length > 0);
    });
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

/** The dotted name of a file from the segment on that sets it aside: `demo.main` for `app/demo/main.py`. */
function asideModule({ path }: Source): string {
  const segments = path.replace(/(?:\/__init__)?\.py$/, "").split("/");
  return segments.slice(segments.indexOf(asideIn(path)!.replace(/\.py$/, ""))).join(".");
}

/** Every run of neighbours among some names, with dots between them. */
function runsOfNames(names: readonly string[]): string[] {
  return names.flatMap((_, start) =>
    names.slice(start).map((_, i) => names.slice(start, start + i + 1).join("."))
  );
}
