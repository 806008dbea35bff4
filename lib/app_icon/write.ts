import { InputError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { writeFileAtomically } from "../output/atomic_file.ts";
import { type Batch, inBatch } from "../output/batch.ts";
import { withLock } from "../output/lock.ts";
import { digestOf } from "../output/record.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { isSameFile } from "../runtime/same_file.ts";
import { type IconFile, licencePath, scalablePath } from "./files.ts";
import { type Digests, readRecord, recordPath, recordText } from "./record.ts";

/** One file of an icon, as it was written. */
export interface AppIconFile {
  path: string;
  /** The sides of its pictures; none for an SVG or a licence. */
  sizes: readonly number[];
  bytes: number;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

interface Destination {
  output: string;
  name: string;
  force: boolean;
  /** The file that the icon was made from, which not even `force` replaces. */
  source?: string;
  signal?: AbortSignal;
}

interface Written {
  files: AppIconFile[];
  warnings: Problem[];
}

/**
 * Writes an icon's files over those of an earlier run. If any other file is in the way, none is
 * written, and an {@link InputError} names each.
 */
export function writeIconFiles(files: readonly IconFile[], to: Destination): Promise<Written> {
  // Icons of several names may share a folder, and so its record.
  return inBatch(
    to.force,
    (batch) => withLock(to.output, to.signal, () => write(files, to, batch)),
  );
}

function write(
  files: readonly IconFile[],
  { output, name, force, source }: Destination,
  batch: Batch,
): Written {
  const placeOf = (path: string) => path.split("/").reduce(childPath, output);
  const isSource = (place: string) => source !== undefined && isSameFile(place, source);
  const digestAt = (place: string) => digestOf(readFile(place, checkFileSize));
  const { files: record, pending } = readRecord(output);
  for (const [path, digest] of pending) {
    const place = placeOf(path);
    if (statIfAny(place)?.kind === "file" && digestAt(place) === digest) record.set(path, digest);
  }

  const problems = files.flatMap(({ path, content }): Problem[] => {
    const place = placeOf(path);
    const problem = (message: string) => [{ path: place, message }];
    const kind = statIfAny(place)?.kind;
    if (kind === undefined) return [];
    if (kind !== "file") return problem("it exists, and is not a file");
    const found = digestAt(place);
    if (found === digestOf(content)) return [];
    if (isSource(place)) return problem("it is the source; choose another --output or --name");
    if (force || found === record.get(path)) return [];
    return problem(`${record.has(path) ? "it was edited" : "it exists"}; --force replaces it`);
  });
  if (problems.length > 0) {
    throw new InputError("other files have the same names, so nothing was written", problems);
  }

  const next: Digests = new Map(record);
  const written = files.map(({ path, sizes, content }): AppIconFile => {
    const place = placeOf(path);
    if (!isSource(place)) next.set(path, digestOf(content));
    return { path: place, sizes, bytes: content.length, changed: batch.add(place, content) };
  });
  const warnings: Problem[] = [];
  // These would go on showing, or speaking of, an earlier run's picture.
  for (const path of [scalablePath(name), licencePath(name)]) {
    const stale = placeOf(path);
    if (files.some((file) => file.path === path) || statIfAny(stale)?.kind !== "file") continue;
    if (!isSource(stale) && digestAt(stale) === record.get(path)) {
      batch.remove(stale);
      next.delete(path);
    } else if (path === scalablePath(name)) {
      warnings.push({
        path: stale,
        message: "it was left as it is, and desktops may show it instead",
      });
    }
  }

  // Wherever the commit is stopped, the record vouches for the old content of each file and the new.
  if (written.some(({ changed }) => changed)) {
    writeFileAtomically(recordPath(output), recordText(record, next));
  }
  batch.commit();
  writeFileAtomically(recordPath(output), recordText(next));
  return { files: written, warnings };
}
