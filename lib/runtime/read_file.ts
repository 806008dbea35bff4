import { FileError, LimitError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { runtime } from "./runtime.ts";
import { attempt } from "./system_errors.ts";
import type { FileInfo, OpenFile } from "./types.ts";

// Most images fit in here, which saves a `stat` for each.
let probe: Uint8Array<ArrayBuffer> | undefined;

/** Reads until the buffer is full or the file ends, and gives the number of bytes read. */
export function fill(file: OpenFile, buffer: Uint8Array): number {
  let length = 0;
  while (length < buffer.length) {
    const count = file.read(length === 0 ? buffer : buffer.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return length;
}

/**
 * The content of a regular file. Throws a `FileError` that says why it cannot be read.
 *
 * @param checkSize Sees the size of a large file before the memory is taken, and throws to refuse it.
 * @param reusable Where a small file may stay, rather than get memory of its own.
 */
export function readFile(
  path: string,
  checkSize?: (bytes: number) => void,
  reusable?: Uint8Array<ArrayBuffer>,
): Uint8Array<ArrayBuffer> {
  const file = attempt(path, "read", () => runtime.open(path, "read"));
  try {
    const start = reusable ?? (probe ??= new Uint8Array(128 * 1024));
    const length = attempt(path, "read", () => fill(file, start));
    if (length < start.length) {
      return reusable ? reusable.subarray(0, length) : start.slice(0, length);
    }

    const { size } = attempt(path, "read", () => runtime.stat(path));
    checkSize?.(size);
    const bytes = new Uint8Array(Math.max(size, length));
    bytes.set(start);
    const rest = attempt(path, "read", () => fill(file, bytes.subarray(length)));
    return bytes.subarray(0, length + rest);
  } finally {
    file.close();
  }
}

/** The first bytes of a regular file, up to this many. */
export function readStart(path: string, length: number): Uint8Array {
  return attempt(path, "read", () => {
    const file = runtime.open(path, "read");
    try {
      const start = new Uint8Array(length);
      return start.subarray(0, fill(file, start));
    } finally {
      file.close();
    }
  });
}

/** What is at this path, or nothing if it cannot be reached. */
export function statIfAny(path: string): FileInfo | undefined {
  try {
    return runtime.stat(path);
  } catch {
    return undefined;
  }
}

/** The names in a folder, or none if there is no folder at this path. */
export function namesIn(folder: string): string[] {
  if (statIfAny(folder || ".")?.kind !== "folder") return [];
  return attempt(folder, "read", () => runtime.readFolder(folder || ".")).map(({ name }) => name);
}

/** A file's content. One that is past the limit for a file is a `FileError`, which names it. */
export function readWhole(path: string): Uint8Array {
  try {
    return readFile(path, checkFileSize);
  } catch (error) {
    throw error instanceof LimitError ? new FileError(path, error.message) : error;
  }
}
