// The record of what was written into a folder, by which a later run tells its files from a user's.
import { createHash } from "node:crypto";
import { FileError } from "../base/errors.ts";
import { decodeFileText } from "../base/text.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";

const FILE_NAME = ".app-icon.json";
const VERSION = 1;

/** The SHA-256 of each file, by its path within the folder. */
export type Digests = Map<string, string>;

/** What a folder's record says. */
export interface IconRecord {
  files: Digests;
  /** What a run was about to write. It stays only if that run was stopped on the way. */
  pending: Digests;
}

export function recordPath(folder: string): string {
  return childPath(folder, FILE_NAME);
}

export function digestOf(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A record that is missing or damaged vouches for no file. */
export function readRecord(folder: string): IconRecord {
  const path = recordPath(folder);
  type Table = Record<string, string>;
  let record: { version?: number; files?: Table; pending?: Table } | null = null;
  try {
    if (statIfAny(path)?.kind === "file") record = JSON.parse(decodeFileText(readFile(path)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if ((record?.version ?? 0) > VERSION) {
    throw new FileError(
      path,
      "a newer GUI Image Studio wrote it; upgrade, or choose another folder",
    );
  }
  const [files, pending] = [record?.files, record?.pending].map((table) =>
    new Map(Object.entries(table ?? {}))
  );
  return { files, pending };
}

export function recordText(files: Digests, pending?: Digests): string {
  const record = {
    version: VERSION,
    files: Object.fromEntries(files),
    pending: pending && Object.fromEntries(pending),
  };
  return `${JSON.stringify(record, null, 2)}\n`;
}
