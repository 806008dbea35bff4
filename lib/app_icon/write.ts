import { InputError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { removeAbandonedFiles, writeFileAtomically } from "../runtime/atomic_file.ts";
import { childPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { isSameFile } from "../runtime/same_file.ts";
import { attempt } from "../runtime/system_errors.ts";
import { type IconFile, licencePath, scalablePath } from "./files.ts";
import { digestOf, readRecord, writeRecord } from "./record.ts";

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
}

/**
 * Writes an icon's files over those of an earlier run. If any other file is in the way, none is
 * written, and an {@link InputError} names each.
 */
export function writeIconFiles(
  files: readonly IconFile[],
  { output, name, force, source }: Destination,
): { files: AppIconFile[]; warnings: Problem[] } {
  const record = readRecord(output);
  const placeOf = (path: string) => path.split("/").reduce(childPath, output);
  const isSource = (place: string) => source !== undefined && isSameFile(place, source);
  const digestAt = (place: string) => digestOf(readFile(place, checkFileSize));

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
    throw new InputError("files are in the way, so nothing was written", problems);
  }

  const written = [];
  const warnings: Problem[] = [];
  try {
    for (const { path, sizes, content } of files) {
      const place = placeOf(path);
      written.push({
        path: place,
        sizes,
        bytes: content.length,
        changed: writeFileAtomically(place, content),
      });
      if (!isSource(place)) record.set(path, digestOf(content));
    }
    // These would go on showing, or speaking of, an earlier run's picture.
    for (const path of [scalablePath(name), licencePath(name)]) {
      const stale = placeOf(path);
      if (files.some((file) => file.path === path) || statIfAny(stale)?.kind !== "file") continue;
      if (!isSource(stale) && digestAt(stale) === record.get(path)) {
        attempt(stale, "write", () => runtime.remove(stale));
        record.delete(path);
      } else if (path === scalablePath(name)) {
        warnings.push({
          path: stale,
          message: "it was left as it is, and desktops may show it instead",
        });
      }
    }
  } finally {
    if (written.length > 0) writeRecord(output, record);
  }
  removeAbandonedFiles(written[0].path);
  return { files: written, warnings };
}
