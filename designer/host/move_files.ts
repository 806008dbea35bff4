// Renaming and copying in the folder. Nothing here ever replaces a file.
import { lstatSync } from "node:fs";
import { dirname } from "node:path";
import { FileError } from "../../lib/base/errors.ts";
import { renameFile, writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { splitExtension } from "../../lib/runtime/paths.ts";
import { readFile } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt, errorCode } from "../../lib/runtime/system_errors.ts";
import { kindOfPath, withKind } from "../protocol/file_kinds.ts";
import type { StampedFile } from "../protocol/messages.ts";
import type { Request } from "../protocol/requests.ts";
import { checkImagePath, readImageFile, stamped } from "./image_files.ts";
import { linkedFiles } from "./linked_files.ts";

/** What has this name, be it only a dangling link. */
function entryAt(path: string) {
  return attempt(path, "read", () => lstatSync(path, { throwIfNoEntry: false }));
}

export function checkFree(path: string): void {
  if (entryAt(path)) throw new FileError(path, "a file of that name exists already");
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
    writeFileAtomically(to, readFile(from));
    runtime.remove(from);
  });
}

/** Windows and macOS take names for the same that differ only in case, and macOS in Unicode form. */
function folded(path: string): string {
  return path.normalize().toUpperCase().toLowerCase();
}

/** Renames all of the files or none. Gives each one's stamp from before, and the file as it is now. */
export function renameImages(
  { moves }: Request<"renameImages">,
): { before: StampedFile; after: StampedFile }[] {
  for (const [index, { from, to }] of moves.entries()) {
    [from, to].forEach(checkImagePath);
    if (kindOfPath(from) !== kindOfPath(to)) {
      throw new FileError(to, "renaming does not change the format; use Export for that");
    }
    if (moves.findIndex((move) => folded(move.to) === folded(to)) < index) {
      throw new FileError(to, "two files would get this name");
    }
    // Where names ignore case, `a.png` is in the way of `A.png` only in appearance.
    const isItself = folded(from) === folded(to) &&
      entryAt(from)?.ino === entryAt(to)?.ino;
    if (!isItself) checkFree(to);
  }
  const before = moves.map(({ from }) => stamped(from));
  const done: typeof moves[number][] = [];
  try {
    for (const move of moves) {
      attempt(move.from, "rename", () => renameFile(move.from, move.to));
      done.push(move);
    }
  } catch (error) {
    for (const { from, to } of done) renameFile(to, from);
    throw error;
  }
  return moves.map(({ to }, index) => ({ before: before[index], after: stamped(to) }));
}

/** Copies `save@2x.png` to `save_copy@2x.png`, or to the first free `save_copy2@2x.png` and so on. */
export async function duplicateImage(path: string): Promise<string> {
  const bytes = await readImageFile(path);
  const { stem, extension } = splitExtension(path);
  const variant = /@[\d.]+x$/i.exec(stem)?.[0] ?? "";
  for (let number = 1;; number++) {
    const suffix = `_copy${number > 1 ? number : ""}${variant}${extension}`;
    const copy = stem.slice(0, stem.length - variant.length) + suffix;
    if (entryAt(copy)) continue;
    const layers = linkedFiles(path)?.project;
    const layersCopy = withKind(copy, "ora");
    if (layers && entryAt(layersCopy)) continue;
    writeFileAtomically(copy, bytes);
    if (layers && layers !== path) writeFileAtomically(layersCopy, readFile(layers));
    return copy;
  }
}
