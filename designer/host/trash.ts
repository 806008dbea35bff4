// Deleted images: a folder each, with the file itself and a note of where it was.
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import { type DeletedFile, MOST_DELETED_BYTES } from "../protocol/messages.ts";
import { stamped } from "./image_files.ts";

const VERSION = 1;
const NOTE = "deleted.json";

/** A deleted file. Releases before the journal noted no digest. */
export interface Backup extends DeletedFile {
  size: number;
  digest?: string;
}

export class Trash {
  readonly #folder: string;
  readonly #mostBytes: number;
  /** A note never changes, so each is read once. */
  readonly #known = new Map<string, Backup>();
  readonly #unlisted = new Set<string>();

  constructor(stateFolder: string, mostBytes = MOST_DELETED_BYTES) {
    [this.#folder, this.#mostBytes] = [join(stateFolder, "deleted"), mostBytes];
  }

  /** Keeps a file, which `transfer` moves or copies to its place here. Gives its id. */
  backUp(path: string, digest: string, transfer: (from: string, to: string) => void): string {
    const id = randomUUID();
    const folder = join(this.#folder, id);
    attempt(folder, "create", () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    try {
      const note = { version: VERSION, path, deletedAt: Date.now(), digest };
      writeFileAtomically(join(folder, NOTE), `${JSON.stringify(note)}\n`);
      transfer(path, join(folder, basename(path)));
    } catch (error) {
      this.forget(id);
      throw error;
    }
    return id;
  }

  /** The latest first. */
  list(): Backup[] {
    if (!statIfAny(this.#folder)) return [];
    return runtime.readFolder(this.#folder)
      .flatMap(({ name }) => this.#known.get(name) ?? this.#read(name) ?? [])
      .sort((a, b) => b.deletedAt - a.deletedAt);
  }

  /** Keeps a file only for Undo: the user is not shown it, and it goes when the process ends. */
  unlist(id: string): void {
    this.#unlisted.add(id);
  }

  isListed({ id }: Backup): boolean {
    return !this.#unlisted.has(id);
  }

  close(): void {
    for (const id of this.#unlisted) this.forget(id);
  }

  forget(id: string): void {
    const folder = join(this.#folder, id);
    this.#known.delete(id);
    this.#unlisted.delete(id);
    attempt(folder, "remove", () => rmSync(folder, { recursive: true, force: true }));
  }

  /** Forgets the oldest files that are beyond the limit, but none that was deleted since a time. */
  trim(since: number): void {
    let bytes = 0;
    for (const { id, size, deletedAt } of this.list()) {
      if ((bytes += size) > this.#mostBytes && deletedAt < since) this.forget(id);
    }
  }

  #read(id: string): Backup | undefined {
    try {
      const note = readFile(join(this.#folder, id, NOTE));
      const { version, path, deletedAt, digest } = JSON.parse(new TextDecoder().decode(note));
      if (version !== VERSION) return undefined;
      const backup = stamped(join(this.#folder, id, basename(path)));
      const file = { id, path, deletedAt, digest, backup, size: runtime.stat(backup.path).size };
      this.#known.set(id, file);
      return file;
    } catch {
      return undefined;
    }
  }
}
