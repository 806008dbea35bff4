import { InputError, type Problem } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import type { FormatName } from "../codecs/formats.ts";
import {
  compareKeys,
  compareText,
  describeKey,
  type ImageKey,
  keyOf,
  type Naming,
  ownKey,
} from "./names.ts";
import type { FoundFile, ListedFile } from "./scan.ts";

interface Planned {
  key: ImageKey;
  /** The sizes at which the program's code asks for it, sorted. */
  statedSizes?: readonly number[];
}

/** A file with its place in the module. */
export interface PlannedFile extends FoundFile, Planned {
  /** Whether the code asks for its folder, which needs the file in its own format. */
  keepsOriginal?: boolean;
}

/** A stock icon, or any icon with a query, with its place in the module. The key has its name, such as `lucide:save`. */
export interface PlannedIcon extends Planned {
  svg: string;
}

/** A file that is no image, with its name in the module. */
export interface PlannedOther extends ListedFile {
  name: string;
}

/** Names files that are no images, and sorts them as a module does. No convention applies to them. */
export function planOthers(found: readonly ListedFile[], naming: Naming): PlannedOther[] {
  return found.map((file) => ({ ...file, name: ownKey(file.relativePath, naming).name }))
    .sort((a, b) => compareText(a.name, b.name));
}

/** What an image of a module is made from. */
export type Input = PlannedFile | PlannedIcon;

/** Whether an input lies on the disk. */
export function isFile(input: Input): input is PlannedFile {
  return "path" in input;
}

/** The format that an input's name suggests. */
export function formatOf(input: Input): FormatName {
  return isFile(input) ? input.format : "svg";
}

/** What messages call an input: a file's path, or a stock icon's name. */
export function labelOf(input: Input): string {
  return isFile(input) ? input.path : describeKey(input.key);
}

/** The files in the order of a module. */
export interface Plan {
  files: PlannedFile[];
  /** Files that were left out, or that may not be read as their author meant. */
  warnings: Problem[];
}

/**
 * Names the files and sorts them as a module does. Where a convention would give two files one name,
 * one of them is known by its file name alone. File names that differ only in their Unicode form are an
 * error that also lists the `known` problems, so that one run tells of all.
 */
export function planFiles(
  found: readonly FoundFile[],
  naming: Naming,
  known: readonly Problem[] = [],
): Plan {
  const isOwn = ({ key, relativePath }: PlannedFile): boolean =>
    compareKeys(key, ownKey(relativePath, naming)) === 0;
  const files = found.map(({ path, relativePath, format, optional }): PlannedFile => (
    { path, relativePath, format, optional, key: keyOf(relativePath, naming) }
  ));
  const warnings: Problem[] = [];
  const clashes: Problem[] = [];

  // A file's own name may be what a convention makes of a third file, so repeat until none changes.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    files.sort((a, b) => compareKeys(a.key, b.key) || Number(isOwn(b)) - Number(isOwn(a)));
    for (let first = files[0], i = 1; i < files.length; i++) {
      const file = files[i];
      if (compareKeys(first.key, file.key) !== 0) {
        first = file;
        continue;
      }
      const both = `it and ${first.path} would both be ${describeKey(file.key)}`;
      if (isOwn(file)) {
        files.splice(i--, 1);
        if (file.optional) warnings.push({ path: file.path, message: `left out: ${both}` });
        else clashes.push({ path: file.path, message: `${both}; rename or exclude one` });
        continue;
      }
      file.key = ownKey(file.relativePath, naming);
      isSettled = false;
      if (isOwn(first)) continue;
      warnings.push({ path: file.path, message: `${both}, so it is only ${file.key.name}` });
    }
  }

  if (clashes.length === 0) return { files, warnings };
  const summary = `${counted(clashes.length, "name")} would be used twice; nothing was written`;
  throw new InputError(summary, [...clashes, ...known]);
}
