// The one door to the user's files: only images, projects and palettes pass it, in either direction.
import { isAbsolute } from "node:path";
import { FileError, ImageError } from "../../lib/base/errors.ts";
import { checkFileSize } from "../../lib/base/limits.ts";
import { detectFormat } from "../../lib/codecs/detect.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import {
  type FileKind,
  isWritable,
  kindOfPath,
  labelOfKind,
  paletteKindOf,
} from "../protocol/file_kinds.ts";
import type { StampedFile } from "../protocol/messages.ts";
import { isArchive, readEntries } from "./openraster/archive.ts";
import { paletteIn, readPalette } from "./palettes.ts";

/** Refuses a path unless it is named as an image or a project, and nothing else is there. */
export function checkImagePath(path: string): void {
  if (!isAbsolute(path)) throw new FileError(path, "not an absolute path");
  if (!kindOfPath(path)) throw new FileError(path, "not an image or a project, by its extension");
  if ((statIfAny(path)?.kind ?? "file") !== "file") throw new FileError(path, "not a regular file");
}

export function stamped(path: string): StampedFile {
  return { path, stamp: attempt(path, "read", () => runtime.stat(path).stamp) };
}

/** Does some work on a file's content, and puts the file's name before a codec's complaint. */
export async function naming<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ImageError ? new FileError(path, error.message) : error;
  }
}

/** The bytes of a file whose name and content both say that it is an image or a project. */
export function readImageFile(path: string): Promise<Uint8Array<ArrayBuffer>> {
  return naming(path, () => {
    checkImagePath(path);
    const bytes = readFile(path, checkFileSize);
    kindOfContent(bytes);
    return bytes;
  });
}

export function checkFolder(folder: string): void {
  if (!isAbsolute(folder) || statIfAny(folder)?.kind !== "folder") {
    throw new FileError(folder, "no such folder");
  }
}

/** Refuses bytes that are not what the path's name says, and a path that leads to something else. */
export function checkContent(path: string, bytes: Uint8Array): Promise<void> {
  return naming(path, () => (paletteKindOf(path) ? checkPalette : checkImage)(path, bytes));
}

function checkImage(path: string, bytes: Uint8Array): void {
  checkImagePath(path);
  const kind = kindOfContent(bytes);
  if (kind !== "svg" && !isWritable(kind) || kind !== kindOfPath(path)) {
    throw new FileError(path, `cannot write ${labelOfKind(kind)} data under this name`);
  }
  if (statIfAny(path) && !kindOfPath(runtime.realPath(path))) {
    throw new FileError(path, "a link to a file that is not an image or a project");
  }
}

/** Firmware is called `.hex` too, so only a palette is replaced by one. */
function checkPalette(path: string, bytes: Uint8Array): void {
  if (!isAbsolute(path)) throw new FileError(path, "not an absolute path");
  paletteIn(path, bytes);
  if (statIfAny(path)) readPalette(path);
}

function kindOfContent(bytes: Uint8Array): FileKind {
  const isProject = isArchive(bytes) && readEntries(bytes, ["stack.xml"]).size > 0;
  return isProject ? "ora" : detectFormat(bytes);
}
