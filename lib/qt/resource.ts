import { compareText } from "../resources/names.ts";

/** The number in the header of `rcc`'s module. Raise it when the data change, and keep reading the old. */
export const RCC_FORMAT = 1;

/** What Qt finds a file by. */
export interface ResourceKey {
  /** As in `/icons/save.png`, without the colon. */
  path: string;
  /** As in `de` or `de_CH`; empty for the file of all other languages. */
  language: string;
}

/** A file that is read back from a module. */
export interface StoredResource extends ResourceKey {
  bytes: Uint8Array;
}

/** A path as Qt looks for it: from the root, with `/`, and with no part empty, `.` or `..`. */
export function cleanPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.map((part) => `/${part}`).join("");
}

/** Text that is equal for equal keys alone. */
export function resourceId({ path, language }: ResourceKey): string {
  return `${path}\0${language}`;
}

/** `:/icons/flag.png (de)`. */
export function describeResource({ path, language }: ResourceKey): string {
  return `:${path}${language && ` (${language})`}`;
}

/** The order of a module's files. */
export function compareResources(a: ResourceKey, b: ResourceKey): number {
  return compareText(a.path, b.path) || compareText(a.language, b.language);
}
