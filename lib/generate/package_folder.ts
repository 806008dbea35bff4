// The files that a package has beside its `__init__.py`.
import { rmdirSync } from "node:fs";
import { FileError } from "../base/errors.ts";
import { writeFileAtomically } from "../runtime/atomic_file.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { attempt } from "../runtime/system_errors.ts";
import { PackageTexts, TEXTS_FILE } from "../targets/python/package.ts";
import { isReplaceable } from "./output_guard.ts";

/** Writes a package's new files beside the old ones, and then removes either the one or the other. */
export class PackageFolder {
  /** Whether any file was written or removed. */
  changed = false;
  readonly texts = new PackageTexts((name, content) => this.#write(name, content));

  readonly #folder: string;
  readonly #existed: boolean;
  readonly #current = new Set<string>();
  #added: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
    const kind = statIfAny(folder.slice(0, -1))?.kind;
    if (kind && kind !== "folder") throw new FileError(folder, "cannot write: it is not a folder");
    this.#existed = kind !== undefined;
  }

  #write(name: string, content: Uint8Array): void {
    const path = childPath(this.#folder, name);
    if (!statIfAny(path)) this.#added.push(path);
    if (writeFileAtomically(path, content)) this.changed = true;
    this.#current.add(name);
  }

  /** Once `__init__.py` is in its place: removes what it no longer names. */
  async keep(isNewIndex: boolean): Promise<void> {
    this.#added = [];
    const stale = await staleFiles(this.#folder, this.#current);
    // Python would take a compiled `__init__` of the same second and length for the new one.
    const stems = [...stale, ...isNewIndex ? ["__init__.py"] : []]
      .map((path) => splitPath(path).name.slice(0, -"py".length));
    const cache = childPath(this.#folder, "__pycache__");
    const compiled = namesIn(cache).filter((name) => stems.some((stem) => name.startsWith(stem)));
    for (const path of [...compiled.map((name) => childPath(cache, name)), ...stale]) remove(path);
    this.changed ||= stale.length > 0;
  }

  /** Takes back whatever was not kept. */
  discard(): void {
    for (const path of this.#added) if (statIfAny(path)) remove(path);
    if (this.#existed || !statIfAny(this.#folder) || namesIn(this.#folder).length > 0) return;
    attempt(this.#folder, "write", () => rmdirSync(this.#folder));
  }
}

/** The paths of our files of texts that are not among these names. */
export async function staleFiles(folder: string, current: ReadonlySet<string>): Promise<string[]> {
  const stale: string[] = [];
  for (const name of namesIn(folder)) {
    const path = childPath(folder, name);
    if (TEXTS_FILE.test(name) && !current.has(name) && await isReplaceable(path)) stale.push(path);
  }
  return stale;
}

function namesIn(folder: string): string[] {
  if (statIfAny(folder)?.kind !== "folder") return [];
  return attempt(folder, "read", () => runtime.readFolder(folder)).map(({ name }) => name);
}

function remove(path: string): void {
  attempt(path, "write", () => runtime.remove(path));
}
