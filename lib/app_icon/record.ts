// The record of what was written into a folder, by which a later run tells its files from a user's.
import { createHash } from "node:crypto";
import { FileError } from "../base/errors.ts";
import { decodeFileText } from "../base/text.ts";
import { writeFileAtomically } from "../runtime/atomic_file.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";

const FILE_NAME = ".app-icon.json";
const VERSION = 1;

/** The SHA-256 of each file, by its path within the folder. */
export type Digests = Map<string, string>;

export function digestOf(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A record that is missing or damaged vouches for no file. */
export function readRecord(folder: string): Digests {
  const path = childPath(folder, FILE_NAME);
  if (statIfAny(path)?.kind !== "file") return new Map();
  let record: { version?: number; files?: Record<string, string> } | null;
  try {
    record = JSON.parse(decodeFileText(readFile(path)));
  } catch (error) {
    if (error instanceof SyntaxError) return new Map();
    throw error;
  }
  if ((record?.version ?? 0) > VERSION) {
    throw new FileError(
      path,
      "a newer GUI Image Studio wrote it; upgrade, or choose another folder",
    );
  }
  return new Map(Object.entries(record?.files ?? {}));
}

export function writeRecord(folder: string, digests: Digests): void {
  const record = { version: VERSION, files: Object.fromEntries(digests) };
  writeFileAtomically(childPath(folder, FILE_NAME), `${JSON.stringify(record, null, 2)}\n`);
}
