import { InputError, type Problem } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { compareKeys, describeKey, type ImageKey, keyOf, type Naming } from "./names.ts";
import type { FoundFile } from "./scan.ts";

/** A file with its place in the module. */
export interface PlannedFile extends FoundFile {
  key: ImageKey;
}

/**
 * Names the files and sorts them as a module does. Two files with one name are an error that also
 * lists the `known` problems, so that one run tells of all.
 */
export function planFiles(
  files: readonly FoundFile[],
  naming: Naming,
  known: readonly Problem[] = [],
): PlannedFile[] {
  const planned = files
    .map(({ path, relativePath, format }) => ({
      path,
      relativePath,
      format,
      key: keyOf(relativePath, naming),
    }))
    .sort((a, b) => compareKeys(a.key, b.key));

  const clashes: Problem[] = [];
  for (let i = 1; i < planned.length; i++) {
    const [first, { path, key }] = [planned[i - 1], planned[i]];
    if (compareKeys(first.key, key) !== 0) continue;
    const message = `it and ${first.path} would both be ${describeKey(key)}; rename or exclude one`;
    clashes.push({ path, message });
  }
  if (clashes.length === 0) return planned;
  const summary = `${counted(clashes.length, "name")} would be used twice; nothing was written`;
  throw new InputError(summary, [...clashes, ...known]);
}
