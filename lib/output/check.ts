// Tells whether a generated module is what a run would write, for every command that makes one.
import { equalBytes } from "../base/bytes.ts";
import { FileError } from "../base/errors.ts";
import { decodeFileText } from "../base/text.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import type { ModuleFiles, ModulePlace, Summary } from "./module.ts";
import { shadowWarnings } from "./python.ts";

/** How a module differs from what would be written now. */
export interface Differences<Id> {
  upToDate: boolean;
  /** If it is not, why, in words for people. */
  reason?: string;
  /** What the module lacks. */
  added: Id[];
  /** What it has with other bytes. */
  changed: Id[];
  /** What only the module has. */
  removed: Id[];
}

/** What a module holds: by a key for each thing, what a result calls it, and a digest of its bytes. */
export type Holdings<Id> = Map<string, { id: Id; digest: string }>;

/** How one kind of module is checked. */
export interface Checker<Id, Made> {
  /** Makes the module's text, and notes what it holds. */
  produce(files: ModuleFiles, holdings: Holdings<Id>): Promise<Made>;
  /** What the module on the disk holds. It throws a `FileError` or gives nothing if it cannot tell. */
  read(): Promise<Holdings<Id> | undefined>;
  reasons: { unreadable: string; otherHoldings: string; otherText: string };
}

/** Compares a module with what would be written now, and writes nothing. */
export async function checkModule<Id, Made extends Summary>(
  { path, listOthers }: ModulePlace,
  { produce, read, reasons }: Checker<Id, Made>,
): Promise<Differences<Id> & Made> {
  const old = contentOf(path);
  const others = new Set<string>();
  const now: Holdings<Id> = new Map();
  const staleOthers: string[] = [];
  let [at, same] = [0, true];
  const summary = await produce({
    write(piece) {
      same &&= equalBytes(piece, old.subarray(at, at + piece.length));
      at += piece.length;
    },
    add(other, content) {
      others.add(other);
      if (!equalBytes(content, contentOf(other))) staleOthers.push(other);
    },
  }, now);
  const made = { ...summary, warnings: [...summary.warnings, ...shadowWarnings(path)] };
  same &&= at === old.length;
  const hasObsolete = listOthers?.().some((other) => !others.has(other));
  if (same && staleOthers.length === 0 && !hasObsolete) {
    return { upToDate: true, added: [], changed: [], removed: [], ...made };
  }

  const exists = statIfAny(path) !== undefined;
  const before = exists ? await read().catch(unlessFileError) : undefined;
  const pick = (from: Holdings<Id> | undefined, test: (key: string) => boolean): Id[] =>
    [...from ?? []].filter(([key]) => test(key)).map(([, { id }]) => id);
  const added = pick(now, (key) => !before?.has(key));
  const removed = pick(before, (key) => !now.has(key));
  const changed = pick(
    now,
    (key) => !!before?.has(key) && before.get(key)!.digest !== now.get(key)!.digest,
  );
  let reason = reasons.otherHoldings;
  if (same && staleOthers.length > 0) reason = `${staleOthers[0]} is missing or has changed`;
  else if (!before) reason = exists ? reasons.unreadable : "it does not exist";
  else if (added.length + changed.length + removed.length === 0) reason = reasons.otherText;
  return { upToDate: false, reason, added, changed, removed, ...made };
}

function unlessFileError(error: unknown): undefined {
  if (!(error instanceof FileError)) throw error;
}

/**
 * A file as we would have written it. Git on Windows checks files out with CRLF, and PowerShell
 * redirects output as UTF-16 or with a byte-order mark; none of that makes a module stale.
 */
function contentOf(path: string): Uint8Array {
  if (!statIfAny(path)) return new Uint8Array();
  const bytes = readFile(path);
  const isAsWritten = bytes[0] < 0x80 && !bytes.subarray(0, 200).includes(13);
  return isAsWritten ? bytes : new TextEncoder().encode(decodeFileText(bytes).replaceAll("\r", ""));
}
