// The little that the start-up path needs of `node:path`, which is too slow to load there.
import { runtime } from "./runtime.ts";

const SEPARATOR = runtime.windows ? "\\" : "/";
const SPLIT = runtime.windows ? /^(.*[\\/:])?([^\\/:]+)[\\/]*$/s : /^(.*\/)?([^/]+)\/*$/s;

/** The path of an entry of a folder. An empty folder is the working folder. */
export function childPath(folder: string, name: string): string {
  const ends = folder === "" || folder.endsWith("/") || folder.endsWith(SEPARATOR);
  return ends ? folder + name : folder + SEPARATOR + name;
}

/** Whether a path means the same from every folder. */
export function isAbsolutePath(path: string): boolean {
  return (runtime.windows ? /^([a-z]:)?[\\/]/i : /^\//).test(path);
}

/** A path's folder (empty, or with its last separator) and its last name. */
export function splitPath(path: string): { folder: string; name: string } {
  const match = SPLIT.exec(path);
  return match ? { folder: match[1] ?? "", name: match[2] } : { folder: path, name: "" };
}

/** A name without its extension, and that extension with its dot. `.hidden` has none. */
export function splitExtension(name: string): { stem: string; extension: string } {
  const dot = name.lastIndexOf(".");
  if (dot <= name.lastIndexOf("/") + 1) return { stem: name, extension: "" };
  return { stem: name.slice(0, dot), extension: name.slice(dot) };
}
