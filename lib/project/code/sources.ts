// Which files hold a program's own code.
import { FileError } from "../../base/errors.ts";
import { decodeFileText } from "../../base/text.ts";
import { compareText } from "../../resources/names.ts";
import { childPath, splitPath } from "../../runtime/paths.ts";
import { readWhole, statIfAny } from "../../runtime/read_file.ts";
import { runtime } from "../../runtime/runtime.ts";
import { attempt } from "../../runtime/system_errors.ts";

const SOURCE = /\.(?:pyw?|[mc]?[jt]s|[jt]sx|[qc]ss|ui|qml|kv)$/i;
const DECLARATIONS = /\.d\.[mc]?ts$/i;
const OTHERS_CODE = ["node_modules", "site-packages", "dist-packages", "__pycache__"];
/** What a virtual environment holds, whatever it is called. */
const OF_AN_ENVIRONMENT = ["pyvenv.cfg", "conda-meta"];
/** Beside one of these, `build` and `dist` hold copies of the code as it once was. */
const OF_A_PROJECT = /^(?:pyproject\.toml|setup\.py|package\.json|.*\.spec)$/;

/** The source files below some paths, in a fixed order, and the folders that were read. */
export function listSources(roots: readonly string[]): { files: string[]; folders: string[] } {
  const files = new Set<string>();
  const folders: string[] = [];
  const visited = new Set<string>();

  function visit(folder: string, isRoot: boolean): void {
    const real = attempt(folder, "read", () => runtime.realPath(folder));
    if (visited.has(real)) return;
    const entries = attempt(folder, "read", () => runtime.readFolder(folder));
    const names = entries.map(({ name }) => name);
    if (!isRoot && names.some((name) => OF_AN_ENVIRONMENT.includes(name))) return;
    visited.add(real);
    folders.push(folder);
    const isProject = names.some((name) => OF_A_PROJECT.test(name));
    for (const { name, kind } of entries.sort((a, b) => compareText(a.name, b.name))) {
      if (name.startsWith(".")) continue;
      const path = childPath(folder === "." ? "" : folder, name);
      const followed = kind === "link" ? statIfAny(path)?.kind : kind;
      if (followed === "file" && isSource(name)) files.add(path);
      if (followed !== "folder" || OTHERS_CODE.includes(name)) continue;
      const holdsCopies = isProject && (name === "build" || name === "dist") &&
        !statIfAny(childPath(path, "__init__.py"));
      if (!holdsCopies) visit(path, false);
    }
  }

  for (const root of roots) {
    const { kind } = attempt(root, "read", () => runtime.stat(root));
    if (kind === "folder") visit(root, true);
    else if (kind === "file" && SOURCE.test(root)) {
      files.add(root);
      folders.push(splitPath(root).folder || ".");
    } else {throw new FileError(
        root,
        "not a folder, or a Python, TypeScript, JavaScript, QML, Kivy, .ui, .qss or .css file",
      );}
  }
  return { files: [...files], folders };
}

/** Whether a file may name images: code, a style sheet or a form. */
export function isSource(path: string): boolean {
  return SOURCE.test(path) && !DECLARATIONS.test(path);
}

/** Whether a source file is in Python. */
export function isPython(path: string): boolean {
  return /\.pyw?$/i.test(path);
}

/** The text of a source file. Python may name another encoding than UTF-8 in its first two lines. */
export function readSource(path: string): string {
  const bytes = readWhole(path);
  const start = isPython(path) ? String.fromCharCode(...bytes.subarray(0, 400)) : "";
  const declared = /^(?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(start)?.[1];
  return decodeFileText(bytes, { declared });
}
