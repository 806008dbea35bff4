// The one way in which a command changes files.
import { FileError } from "../base/errors.ts";
import { splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { attempt, quietly } from "../runtime/system_errors.ts";
import { AtomicFile, isReadOnly, removeAbandonedFiles } from "./atomic_file.ts";
import { outdateCompiled } from "./python.ts";

/** Why a read-only file is left alone. */
const READ_ONLY = {
  reason: "it is read-only",
  remedy: { option: "force", text: "--force replaces it" },
};

/** Where a file's bytes go. They are only valid during the call. */
export interface Sink {
  write(bytes: Uint8Array): void;
}

/**
 * Files that change together. Each is written beside its place, and nothing is replaced or removed
 * before `commit`, which only renames and so takes a moment. {@link inBatch} makes one.
 */
export class Batch {
  readonly #force: boolean;
  #files: AtomicFile[] = [];
  #obsolete: string[] = [];
  /** The folders of all files so far. */
  readonly #folders = new Set<string>();
  /** Those that were made for them, the outer ones first. */
  readonly #newFolders: string[] = [];

  /** @param force Whether read-only files may be replaced. */
  constructor(force = false) {
    this.#force = force;
  }

  /** Adds a file that is written piece by piece. */
  open(path: string): AtomicFile {
    const file = new AtomicFile(path);
    this.#files.push(file);
    const { folder } = splitPath(path);
    if (!this.#folders.has(folder)) {
      this.#folders.add(folder);
      this.#newFolders.push(...missingFolders(folder));
      removeAbandonedFiles(path);
    }
    return file;
  }

  /** Adds a whole file, and tells whether its content is new. */
  add(path: string, content: Uint8Array | string): boolean {
    const file = this.open(path);
    file.write(typeof content === "string" ? new TextEncoder().encode(content) : content);
    return file.close();
  }

  /** Has a file removed once the others are in their places. */
  remove(path: string): void {
    this.#obsolete.push(path);
  }

  /**
   * Makes the changes so far, and gives their paths. New files go first, as one may be the copy of a file that is replaced.
   *
   * @param last A file that the others are found through.
   */
  commit(last?: AtomicFile): string[] {
    const turnOf = (file: AtomicFile): number => file === last ? 2 : statIfAny(file.path) ? 1 : 0;
    const turns = new Map(this.#files.map((file) => [file, turnOf(file)]));
    const files = this.#files.toSorted((a, b) => turns.get(a)! - turns.get(b)!);
    const paths = [
      ...files.filter((file) => file.close()).map(({ path }) => path),
      ...this.#obsolete,
    ];
    const readOnly = this.#force ? undefined : paths.find(isReadOnly);
    if (readOnly !== undefined) throw new FileError(readOnly, READ_ONLY);

    const changed: string[] = [];
    const change = (path: string, make: () => boolean): void => {
      const old = statIfAny(path);
      if (!unprotected(path, make)) return;
      changed.push(path);
      outdateCompiled(path, old);
    };
    try {
      for (const file of files) change(file.path, () => file.commit());
      for (const path of this.#obsolete) change(path, () => removeIfAny(path));
    } catch (error) {
      if (!(error instanceof FileError) || changed.length === 0) throw error;
      const reason = [`${error.reason}; only these files were changed:`, ...changed].join("\n  ");
      throw new FileError(error.path, reason, { cause: error });
    }
    [this.#files, this.#obsolete] = [[], []];
    return changed;
  }

  /** Takes back whatever was not committed, and the folders that were made for it alone. */
  discard(): void {
    for (const file of this.#files.splice(0)) file.discard();
    for (const folder of this.#newFolders.splice(0).reverse()) {
      quietly(() => runtime.removeFolder(folder));
    }
  }
}

/** Does some work with a batch. What it has not committed by its end is taken back. */
export async function inBatch<T>(
  force: boolean | undefined,
  work: (batch: Batch) => Promise<T> | T,
): Promise<T> {
  const batch = new Batch(force);
  try {
    return await work(batch);
  } finally {
    batch.discard();
  }
}

/** A folder and those above it, as far as they do not exist; the outermost first. */
function missingFolders(folder: string): string[] {
  const { folder: above, name } = splitPath(folder);
  // With a separator at its end, the path of a file leads nowhere.
  return name === "" || statIfAny(above + name) ? [] : [...missingFolders(above), folder];
}

/** Windows neither replaces nor removes a read-only file, so there the mark is lifted meanwhile. */
function unprotected(path: string, change: () => boolean): boolean {
  if (!runtime.windows || !isReadOnly(path)) return change();
  quietly(() => runtime.chmod(path, 0o666));
  try {
    return change();
  } finally {
    quietly(() => runtime.chmod(path, 0o444));
  }
}

function removeIfAny(path: string): boolean {
  if (!statIfAny(path)) return false;
  attempt(path, "write", () => runtime.remove(path));
  return true;
}
