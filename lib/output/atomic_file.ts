import { toBase64 } from "../base/bytes.ts";
import { FileError } from "../base/errors.ts";
import { childPath, isAbsolutePath, splitPath } from "../runtime/paths.ts";
import { fill, statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { attempt, errorCode, quietly } from "../runtime/system_errors.ts";
import type { FileInfo, OpenFile } from "../runtime/types.ts";
import { windowsNameFault } from "../runtime/windows_names.ts";
import { writeAll } from "../runtime/write_file.ts";

const TEMPORARY_NAME = /^\.gui-image-studio-[0-9a-z]+\.tmp$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const MOST_LINKS = 40;
/** The milliseconds between the tries of a rename on Windows: about two and a half seconds in all. */
const RENAME_PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];
/** How Deno and Node report a file that another program has open. */
const IN_USE = ["EACCES", "EPERM", "EBUSY"];

/**
 * A file that is written beside its place and then renamed, so that a failure, a kill or a full disk
 * leaves the old one whole. Its folder is created. Call `commit` at the end, and `discard` in a
 * `finally`. Commands write through a `Batch`, which adds the rules on what may be replaced.
 */
export class AtomicFile {
  readonly path: string;
  /** A rename would replace a device such as /dev/null, or a pipe, with a regular file. */
  readonly #isDevice: boolean;
  /** Where the content ends up: a link stays a link, and the file behind it is replaced. */
  readonly #target: string;
  #temporary: string | undefined;
  #file: OpenFile | undefined;
  #size = 0;
  #isClosed = false;
  /** The stamp of the file in its place, if that had the same content. */
  #sameAs: string | undefined;

  constructor(path: string) {
    this.path = path;
    const old = statIfAny(path);
    if (old?.kind === "folder" || /[\\/]$/.test(path)) {
      throw new FileError(path, "cannot write: it is a folder, not a file");
    }
    const isNul = runtime.windows && /^nul$/i.test(path);
    if (runtime.windows && !isNul) checkNewNames(path);
    this.#isDevice = isNul || old?.kind === "other";
    if (this.#isDevice) this.#target = isNul ? "\\\\.\\nul" : path;
    else if (old === undefined) this.#target = endOfLinks(path);
    else this.#target = attempt(path, "write", () => runtime.realPath(path));
  }

  write(bytes: Uint8Array): void {
    attempt(this.path, "write", () => {
      writeAll(this.#file ??= this.#open(), bytes);
      this.#size += bytes.length;
    });
  }

  /** Ends the writing, and tells whether the content is new. All that is slow is done by then. */
  close(): boolean {
    if (!this.#isClosed) {
      attempt(this.path, "write", () => {
        const file = this.#file ??= this.#open();
        const [temporary, old] = [this.#temporary, statIfAny(this.#target)];
        if (temporary !== undefined && old) {
          const isSame = old.size === this.#size && sameContent(temporary, this.#target);
          if (isSame) this.#sameAs = old.stamp;
          else {
            // Without this, a power cut just after the rename could lose both versions.
            file.sync();
            copyAccess(old, temporary);
          }
        }
        this.#file = undefined;
        file.close();
      });
      this.#isClosed = true;
    }
    return this.#sameAs === undefined || this.#sameAs !== statIfAny(this.#target)?.stamp;
  }

  /** Puts the file in its place, unless that holds the same bytes. Tells whether it did. */
  commit(): boolean {
    const isNew = this.close();
    const temporary = this.#temporary;
    if (isNew && temporary !== undefined) {
      attempt(this.path, "write", () => renameFile(temporary, this.#target));
      this.#temporary = undefined;
    }
    this.discard();
    return isNew;
  }

  /** Removes whatever was not committed. */
  discard(): void {
    quietly(() => this.#file?.close());
    quietly(() => this.#temporary !== undefined && runtime.remove(this.#temporary));
    this.#file = this.#temporary = undefined;
  }

  #open(): OpenFile {
    if (this.#isDevice) return runtime.open(this.#target, "write");
    const { folder } = splitPath(this.#target);
    if (folder !== "") runtime.makeFolders(folder);
    const temporary = childPath(
      folder,
      `.gui-image-studio-${Math.random().toString(36).slice(2)}.tmp`,
    );
    const file = runtime.open(temporary, "create");
    this.#temporary = temporary;
    return file;
  }
}

/** Writes a whole file as an {@link AtomicFile}, and tells whether its content changed. */
export function writeFileAtomically(path: string, content: Uint8Array | string): boolean {
  const file = new AtomicFile(path);
  try {
    file.write(typeof content === "string" ? new TextEncoder().encode(content) : content);
    return file.commit();
  } finally {
    file.discard();
  }
}

/**
 * Renames a file. Windows refuses that while a program has either file open, as virus scanners and
 * indexers do for a moment after a write, so there it is tried again, and then fails with `EBUSY`.
 */
export function renameFile(from: string, to: string): void {
  for (let tries = 0;; tries++) {
    try {
      return runtime.rename(from, to);
    } catch (error) {
      if (!runtime.windows || !IN_USE.includes(errorCode(error) ?? "")) throw error;
      if (isReadOnly(to)) throw new Error("it is read-only", { cause: error });
      if (tries === RENAME_PAUSES.length) throw Object.assign(error as Error, { code: "EBUSY" });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSES[tries]);
    }
  }
}

/** Removes the temporary files that killed runs left beside this file, once no run can still be using them. */
export function removeAbandonedFiles(path: string): void {
  const { folder } = splitPath(path);
  quietly(() => {
    for (const { name } of runtime.readFolder(folder || ".")) {
      if (!TEMPORARY_NAME.test(name)) continue;
      const temporary = childPath(folder, name);
      if (Date.now() - runtime.stat(temporary).modified > ABANDONED_AFTER_MS) {
        runtime.remove(temporary);
      }
    }
  });
}

/** Whether there is a file that is marked as not to be written. The mark counts for root too. */
export function isReadOnly(path: string): boolean {
  const info = statIfAny(path);
  return info?.kind === "file" && (info.mode & 0o200) === 0;
}

/** Gives a new file the owner, the group and the mode of the one that it replaces, as far as we may. */
function copyAccess({ uid, gid, mode }: FileInfo, path: string): void {
  if (runtime.windows) return;
  // Only root may give a file away, but any member of a group may set that.
  quietly(() => runtime.chown(path, runtime.stat(path).uid, gid));
  quietly(() => runtime.chmod(path, mode & 0o777));
  quietly(() => runtime.chown(path, uid, gid));
}

/** Throws if Windows cannot give the file, or a folder that is made for it, its name. */
function checkNewNames(path: string): void {
  // A path into \\.\ means a device or a pipe, and one into \\?\ asks for no rules on names.
  if (/^\\\\[.?]\\/.test(path)) return;
  const drive = /^[a-z]:/i.exec(path)?.[0] ?? "";
  const names = path.slice(drive.length).split(/[\\/]/);
  for (const [index, name] of names.entries()) {
    const fault = windowsNameFault(name);
    if (fault === undefined) continue;
    // Windows 11 allows some of these names, so what is there already may stay.
    const kind = statIfAny(drive + names.slice(0, index + 1).join("\\"))?.kind;
    if (kind !== "file" && kind !== "folder") throw new FileError(path, `cannot write: ${fault}`);
  }
}

/** The missing file that a dangling link leads to, or the path itself if it is no link. */
function endOfLinks(path: string): string {
  let end = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    try {
      const next = runtime.readLink(end);
      end = isAbsolutePath(next) ? next : splitPath(end).folder + next;
    } catch {
      return end;
    }
  }
  throw new FileError(path, "cannot write: its links form a loop");
}

function sameContent(pathA: string, pathB: string): boolean {
  const files: OpenFile[] = [];
  try {
    for (const path of [pathA, pathB]) files.push(runtime.open(path, "read"));
    const buffers = files.map(() => new Uint8Array(48 * 1024));
    while (true) {
      const [a, b] = files.map((file, i) => buffers[i].subarray(0, fill(file, buffers[i])));
      // Text is compared by native code, while a loop of ours would have to warm up first.
      if (toBase64(a) !== toBase64(b)) return false;
      if (a.length === 0) return true;
    }
  } catch {
    return false;
  } finally {
    for (const file of files) file.close();
  }
}
