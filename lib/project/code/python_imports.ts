// Reads the import statements of Python.
import { Code } from "./pieces.ts";
import { readPython } from "./python.ts";

const STATEMENT =
  /(?:^|[;:])[ \t]*(?:lazy[ \t]+)?(?:from[ \t]+([^\s;]+)[ \t\\\r\n]+)?import\b([ \t]*\([^)]*|(?:\\\r?\n|[^\n;])*)/gm;

/** One name that a statement imports. */
export interface PythonImport {
  /** What follows `from`, with its dots; empty if the statement has no `from`. */
  from: string;
  /** A dotted name, or `*`. */
  name: string;
  /** What the file calls it. */
  local: string;
  /** The two together: `.ui.icons` for `from .ui import icons`. */
  path: string;
}

/** All that a file imports, anywhere in it. */
export function pythonImports(file: Code | string): PythonImport[] {
  const { text } = typeof file === "string" ? new Code(file, readPython) : file;
  return [...text.matchAll(STATEMENT)].flatMap(([, from = "", list]) =>
    list.replace(/[\s()\\]+/g, " ").split(",").map((item) => item.trim()).filter(Boolean).map(
      (item) => {
        const [name, local = name] = item.split(" as ");
        return { from, name, local, path: /^\.*$/.test(from) ? from + name : `${from}.${name}` };
      },
    )
  );
}

/** Those of some top-level packages that a file imports. Most files are ruled out without reading them. */
export function packagesImportedBy(source: string, packages: readonly string[]): string[] {
  const named = packages.filter((name) => source.includes(name));
  const paths = named.length > 0 ? pythonImports(source).map(({ path }) => path.split(".")[0]) : [];
  return named.filter((name) => paths.includes(name));
}
