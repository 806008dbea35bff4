// Writes a generated module, be it one file or several, for every command that makes one.
import { OptionError, type Problem } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { decodeFileText } from "../base/text.ts";
import { splitPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { type Batch, inBatch, type Sink } from "./batch.ts";
import { guardOutput, type OutputKind } from "./guard.ts";
import { withLock } from "./lock.ts";
import { shadowWarnings } from "./python.ts";
import { isEdited } from "./checksum_footer.ts";

/** Takes a module's text: that of its main file piece by piece, and any other file whole. */
export interface ModuleFiles extends Sink {
  add(path: string, content: Uint8Array): void;
}

/** The least that a job tells of its module. */
export interface Summary {
  warnings: Problem[];
}

/** Where a module lies. */
export interface ModulePlace {
  /** The main file, through which any others are found. */
  path: string;
  /** What may be replaced there. */
  kind: OutputKind;
  /** Other files whose names are known beforehand, and which somebody may have written. */
  companions?: readonly { path: string; kind: OutputKind }[];
  /** Lists the other files that are there now, be they of this run or of an earlier one. */
  listOthers?(): string[];
}

/** How a module is written. */
export interface WriteOptions {
  /** Replace what is no generated module, or read-only. */
  force?: boolean;
  signal?: AbortSignal;
}

/** Makes a module's text. */
export type Producer<Made> = (files: ModuleFiles) => Promise<Made>;

/** The path that a check or a watch needs. */
export function pathOfOutput(output: string | Sink, job: "a check" | "a watch"): string {
  if (typeof output === "string") return output;
  throw new OptionError(`output: ${job} needs a file's path`);
}

/** Replaces a module as a whole or not at all. `changed` is false if it had this content. */
export async function writeModule<Made extends Summary>(
  { path, kind, companions = [], listOthers }: ModulePlace,
  { force, signal }: WriteOptions,
  produce: Producer<Made>,
): Promise<Made & { changed: boolean }> {
  for (const each of [{ path, kind }, ...companions]) {
    await guardOutput(each.path, force, each.kind);
  }
  return await inBatch(force, async (batch) => {
    const main = batch.open(path);
    /** For each other file, whether its content is new. */
    const others = new Map<string, boolean>();
    const made = await produce({
      write: (bytes) => main.write(bytes),
      add: (other, content) => others.set(other, batch.add(other, content)),
    });
    main.close();

    const commit = (): Made & { changed: boolean } => {
      const obsolete = listOthers?.().filter((other) => !others.has(other)) ?? [];
      for (const other of obsolete) batch.remove(other);
      const replaced = [...others].filter(([, isNew]) => isNew).map(([other]) => other);
      const kept = [...main.close() ? [path] : [], ...replaced, ...obsolete]
        .flatMap((each) => backUpIfEdited(each, batch));
      const changed = batch.commit(main).length > 0;
      return { changed, ...made, warnings: [...made.warnings, ...kept, ...shadowWarnings(path)] };
    };
    signal?.throwIfAborted();
    // Without the lock, each of two runs could remove the files that the other has just put there.
    return others.size === 0 ? commit() : await withLock(splitPath(path).folder, signal, commit);
  });
}

/** The same for a stream. That cannot take anything back, so it gets nothing until all is made. */
export async function streamModule<Made>(
  stream: Sink,
  produce: (sink: Sink) => Promise<Made>,
): Promise<Made & { changed: boolean }> {
  const pieces: Uint8Array[] = [];
  const made = await produce({ write: (piece) => pieces.push(piece.slice()) });
  for (const piece of pieces) stream.write(piece);
  return { changed: true, ...made };
}

/** Adds a copy of a file that somebody has edited, under a name that is free and is never imported. */
function backUpIfEdited(path: string, batch: Batch): Problem[] {
  const info = statIfAny(path);
  if (info?.kind !== "file" || info.size > LIMITS.moduleBytes) return [];
  const content = readFile(path);
  if (!isEdited(decodeFileText(content))) return [];
  let copy = `${path}.bak`;
  for (let n = 2; statIfAny(copy); n++) copy = `${path}.${n}.bak`;
  batch.add(copy, content);
  const message = `it was edited, so the old file is kept as ${copy}; ` +
    "put your code into a file of your own";
  return [{ path, message }];
}
