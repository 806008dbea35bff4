// The single changes to the disk that the journal is made of.
import { chmodSync, lstatSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import { isReadOnly, renameFile, writeFileAtomically } from "../../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../../lib/runtime/read_file.ts";
import { runtime } from "../../../lib/runtime/runtime.ts";
import { attempt, errorCode } from "../../../lib/runtime/system_errors.ts";
import { digestOf } from "../../../lib/output/record.ts";

/** What has this name, be it only a dangling link. */
export function entryAt(path: string): Stats | undefined {
  return attempt(path, "read", () => lstatSync(path, { throwIfNoEntry: false }));
}

/** Identifies a file's content. A stamp would not do, as a file that comes back has a new one. */
export function digestAt(path: string): string | undefined {
  return statIfAny(path) && digestOf(readFile(path));
}

/** Windows and macOS take names for the same that differ only in case, and macOS in Unicode form. */
export function folded(path: string): string {
  return path.normalize().toUpperCase().toLowerCase();
}

/** Where names ignore case, `a.png` is in the way of `A.png` only in appearance. */
export function isFreeFor(from: string, to: string): boolean {
  const other = entryAt(to);
  return !other || folded(from) === folded(to) && entryAt(from)?.ino === other.ino;
}

/** Moves a file to any folder, on any disk. */
export function moveFile(from: string, to: string): void {
  attempt(from, "move", () => {
    runtime.makeFolders(dirname(to));
    // A relative link would dangle in another folder, so its picture goes there instead.
    if (!lstatSync(from).isSymbolicLink()) {
      try {
        return renameFile(from, to);
      } catch (error) {
        if (errorCode(error) !== "EXDEV") throw error;
      }
    }
    copyFile(from, to);
    runtime.remove(from);
  });
}

export function copyFile(from: string, to: string): void {
  overwrite(to, readFile(from));
}

/** A read-only file is replaced too, and stays read-only. */
export function overwrite(path: string, bytes: Uint8Array): void {
  if (!isReadOnly(path)) return void writeFileAtomically(path, bytes);
  const { mode } = runtime.stat(path);
  attempt(path, "write", () => chmodSync(path, mode | 0o200));
  try {
    writeFileAtomically(path, bytes);
  } finally {
    chmodSync(path, mode);
  }
}
