// Deleted images: a folder each, with the file itself and a note of where it was.
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { FileError } from "../../lib/base/errors.ts";
import { writeFileAtomically } from "../../lib/runtime/atomic_file.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import type { DeletedImage } from "../protocol/messages.ts";
import { checkImagePath, stamped } from "./image_files.ts";
import { checkFree, moveFile } from "./move_files.ts";

const VERSION = 1;
const NOTE = "deleted.json";

export class Trash {
  readonly #folder: string;

  constructor(stateFolder: string) {
    this.#folder = join(stateFolder, "deleted");
  }

  /** Gives the id to restore it by. */
  put(path: string): string {
    checkImagePath(path);
    const id = randomUUID();
    const folder = join(this.#folder, id);
    attempt(folder, "create", () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    try {
      const note = { version: VERSION, path, deletedAt: Date.now() };
      writeFileAtomically(join(folder, NOTE), `${JSON.stringify(note)}\n`);
      moveFile(path, join(folder, basename(path)));
    } catch (error) {
      this.forget(id);
      throw error;
    }
    return id;
  }

  /** The latest first. */
  list(): DeletedImage[] {
    if (!statIfAny(this.#folder)) return [];
    return runtime.readFolder(this.#folder)
      .flatMap(({ name }) => this.#read(name) ?? [])
      .sort((a, b) => b.deletedAt - a.deletedAt);
  }

  /** Puts an image back where it was, unless that name has been taken since. */
  restore(id: string): string {
    const image = this.#read(id);
    if (!image) throw new FileError(join(this.#folder, id), "the deleted image is no longer kept");
    checkImagePath(image.path);
    checkFree(image.path);
    moveFile(image.kept.path, image.path);
    this.forget(id);
    return image.path;
  }

  forget(id: string): void {
    const folder = join(this.#folder, id);
    attempt(folder, "remove", () => rmSync(folder, { recursive: true, force: true }));
  }

  #read(id: string): DeletedImage | undefined {
    try {
      const note = readFile(join(this.#folder, id, NOTE));
      const { version, path, deletedAt } = JSON.parse(new TextDecoder().decode(note));
      if (version !== VERSION) return undefined;
      return { id, path, deletedAt, kept: stamped(join(this.#folder, id, basename(path))) };
    } catch {
      return undefined;
    }
  }
}
