// The record of the twins that were written into a folder, by which a later run tells them from a
// user's own files.
import { digestOf, readRecordFile } from "../output/record.ts";
import { compareText } from "../resources/names.ts";
import { CONVENTIONS, darkTwinPath } from "../resources/twin_paths.ts";
import { childPath } from "../runtime/paths.ts";

const FILE_NAME = ".dark-twins.json";
const VERSION = 1;

/** One twin as it was written, and the original that it was made from. */
export interface Entry {
  /** The twin's path within the folder. */
  twin: string;
  twinDigest: string;
  originalDigest: string;
}

/** By the original's path within the folder. */
export type TwinsRecord = Map<string, Entry>;

export function recordPath(folder: string): string {
  return childPath(folder, FILE_NAME);
}

/** Git changes the line ends of an SVG on Windows, and that is no edit. */
export function contentDigest(content: Uint8Array): string {
  return digestOf(content.filter((byte, at) => byte !== 0x0d || content[at + 1] !== 0x0a));
}

/** A record that is missing or damaged vouches for no file, and none can lead out of the folder. */
export function readRecord(folder: string): TwinsRecord {
  const { files } = readRecordFile<{ files: Record<string, Entry> }>(recordPath(folder), VERSION);
  return new Map(
    Object.entries(files ?? {}).filter(([original, entry]) =>
      CONVENTIONS.some((convention) => darkTwinPath(original, convention) === entry?.twin)
    ),
  );
}

export function recordText(record: TwinsRecord): string {
  const files = Object.fromEntries([...record].sort(([a], [b]) => compareText(a, b)));
  return `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`;
}
