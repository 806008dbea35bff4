// Unsaved documents, one file each, named for the process and the page that they belong to.
import { mkdirSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { FileError, StudioError } from "../../lib/base/errors.ts";
import { AtomicFile, removeAbandonedFiles } from "../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt, errorCode } from "../../lib/runtime/system_errors.ts";
import type { Recoverable } from "../protocol/messages.ts";
import { checkSnapshot, type Snapshot } from "../protocol/requests.ts";
import { pack, unpack } from "../protocol/wire.ts";
import { smallPicture } from "./codec_jobs.ts";

/**
 * Version 2 added the sizes of an icon and the file of the layers. Version 3 added the place of each
 * cel, and what the document knows of its file. All are optional, so the older versions read as 3.
 */
const VERSION = 3;
const FIRST_LINE = /^GUI Image Studio recovery (\d+)\n/;
const FILE_NAME = /^((\d+)-(\w+)-\d+)\.recovery$/;
const HEARTBEAT_MS = 20_000;

export class Recovery {
  readonly #folder: string;
  readonly #isOpen: (page: string) => boolean;
  /** Process numbers are used again, so a running designer also keeps its files' times fresh. */
  readonly #heartbeat = setInterval(() => this.#touch(), HEARTBEAT_MS);

  constructor(stateFolder: string, isOpen: (page: string) => boolean) {
    this.#folder = join(stateFolder, "recovery");
    this.#isOpen = isOpen;
  }

  /** The id under which a document of one of this process's pages is kept. */
  static idOf(page: string, document: number): string {
    return `${process.pid}-${page}-${document}`;
  }

  autosave(id: string, snapshot: Snapshot): void {
    const folder = this.#folder;
    attempt(folder, "create", () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    const file = new AtomicFile(this.#pathOf(id));
    try {
      file.write(new TextEncoder().encode(`GUI Image Studio recovery ${VERSION}\n`));
      for (const part of pack(snapshot)) file.write(part);
      file.commit();
    } finally {
      file.discard();
    }
  }

  read(id: string): Snapshot {
    const path = this.#pathOf(id);
    const bytes = readFile(path);
    const line = FIRST_LINE.exec(String.fromCharCode(...bytes.subarray(0, 40)));
    try {
      if (Number(line?.[1]) > VERSION) throw new StudioError("kept by a newer GUI Image Studio");
      return checkSnapshot(unpack(bytes.subarray(line?.[0].length)));
    } catch (error) {
      throw error instanceof StudioError ? new FileError(path, error.message) : error;
    }
  }

  discard(id: string): void {
    const path = this.#pathOf(id);
    attempt(path, "remove", () => rmSync(path, { force: true }));
  }

  /** The work that no open page has, the latest first. */
  list(): Recoverable[] {
    removeAbandonedFiles(this.#pathOf(""));
    return this.#files()
      .filter(({ pid, page, savedAt }) =>
        pid === process.pid
          ? !this.#isOpen(page)
          : !isRunning(pid) || Date.now() - savedAt > 3 * HEARTBEAT_MS
      )
      .sort((a, b) => b.savedAt - a.savedAt)
      .map(({ id, savedAt }) => {
        try {
          const { name, project } = this.read(id);
          return { id, savedAt, name, picture: smallPicture(project) };
        } catch (error) {
          if (!(error instanceof FileError)) throw error;
          return { id, savedAt, name: `${id}.recovery`, problem: error.reason };
        }
      });
  }

  close(): void {
    clearInterval(this.#heartbeat);
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${id}.recovery`);
  }

  #files(): { id: string; pid: number; page: string; savedAt: number }[] {
    if (!statIfAny(this.#folder)) return [];
    return runtime.readFolder(this.#folder).flatMap(({ name }) => {
      const [, id, pid, page] = FILE_NAME.exec(name) ?? [];
      const info = statIfAny(join(this.#folder, name));
      return id && info ? [{ id, pid: Number(pid), page, savedAt: info.modified }] : [];
    });
  }

  #touch(): void {
    const now = new Date();
    try {
      for (const { id, pid, page } of this.#files()) {
        if (pid === process.pid && this.#isOpen(page)) utimesSync(this.#pathOf(id), now, now);
      }
    } catch {
      // At worst another designer offers the same work too.
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    // Where we may not ask, the heartbeat decides.
    return errorCode(error) !== "ESRCH";
  }
}
