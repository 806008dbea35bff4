// Deleted images: a folder each, with the file itself and a note of where it was.
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { FileError } from "../../lib/base/errors.ts";
import { writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import { paletteKindOf } from "../protocol/file_kinds.ts";
import type { DeletedImage } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { checkImagePath, stamped } from "./image_files.ts";
import { checkFree, moveFile } from "./move_files.ts";

const VERSION = 1;
const NOTE = "deleted.json";

export class Trash {
  readonly #folder: string;

  constructor(stateFolder: string) {
    this.#folder = join(stateFolder, "deleted");
  }

  /** Deletes an image, and gives the id to restore it by. */
  put(path: string): string {
    checkImagePath(path);
    return this.#add(path, moveFile);
  }

  /** The same for a file that is about to be replaced. It stays, so that it keeps its permissions. */
  putCopy(path: string): string {
    return this.#add(path, (from, to) => writeFileAtomically(to, readFile(from)));
  }

  /**
   * Undoes a change to many files. What it wrote goes, to the deleted images if it has changed since,
   * and what it deleted or replaced comes back. Gives the paths of those.
   */
  takeBack({ written, deleted }: Request<"takeBack">): string[] {
    // Before anything is removed, all that should come back must still be there.
    const returning = deleted.map((id) => this.#find(id).path);
    for (const { path, stamp } of written) {
      checkImagePath(path);
      const now = statIfAny(path)?.stamp;
      if (now === undefined) continue;
      if (now !== stamp) this.putCopy(path);
      if (!returning.includes(path)) attempt(path, "remove", () => runtime.remove(path));
    }
    for (const [index, id] of deleted.entries()) {
      const path = returning[index];
      if (!written.some((file) => file.path === path)) this.restore(id, true);
      else this.#copyBack(this.#find(id));
    }
    return returning;
  }

  #copyBack({ id, path, kept }: DeletedImage): void {
    writeFileAtomically(path, readFile(kept.path));
    this.forget(id);
  }

  #find(id: string): DeletedImage {
    const image = this.#read(id);
    if (!image) throw new FileError(join(this.#folder, id), "the deleted image is no longer kept");
    if (!paletteKindOf(image.path)) checkImagePath(image.path);
    return image;
  }

  #add(path: string, transfer: (from: string, to: string) => void): string {
    const id = randomUUID();
    const folder = join(this.#folder, id);
    attempt(folder, "create", () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    try {
      const note = { version: VERSION, path, deletedAt: Date.now() };
      writeFileAtomically(join(folder, NOTE), `${JSON.stringify(note)}\n`);
      transfer(path, join(folder, basename(path)));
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

  /** Puts an image back where it was. With `swap`, a file that has its name is deleted in turn. */
  restore(id: string, swap = false): string {
    const image = this.#find(id);
    if (swap && statIfAny(image.path)) {
      this.putCopy(image.path);
      this.#copyBack(image);
    } else {
      checkFree(image.path);
      moveFile(image.kept.path, image.path);
      this.forget(id);
    }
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
