// The record of what was written into a folder, by which a later run tells its files from a user's.
import { readRecordFile } from "../output/record.ts";
import { childPath } from "../runtime/paths.ts";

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

/** A record that is missing or damaged vouches for no file. */
export function readRecord(folder: string): IconRecord {
  type Table = Record<string, string>;
  const record = readRecordFile<{ files: Table; pending: Table }>(recordPath(folder), VERSION);
  const [files, pending] = [record.files, record.pending].map((table) =>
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
