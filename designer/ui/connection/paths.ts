// Paths of the host's system, as text. They are absolute, and come from the host.
import { launch } from "./host.ts";

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf(launch.separator) + 1) || path;
}

export function folderOf(path: string): string {
  const end = path.lastIndexOf(launch.separator);
  // A root keeps its separator.
  return path.slice(0, end === path.indexOf(launch.separator) ? end + 1 : end);
}

export function joinPath(folder: string, name: string): string {
  return folder.endsWith(launch.separator) ? folder + name : folder + launch.separator + name;
}

/** The part of a path below a folder, if it is inside. */
export function pathBelow(folder: string, path: string): string | undefined {
  const start = joinPath(folder, "");
  return path.startsWith(start) ? path.slice(start.length) : undefined;
}

/** The innermost folder that holds all of some paths, or else the root of the first. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0]);
  while (folder !== folderOf(folder) && !paths.every((path) => pathBelow(folder, path))) {
    folder = folderOf(folder);
  }
  return folder;
}

/** What is wrong with a name for a file or a folder, if anything. */
export function nameProblem(name: string): string | undefined {
  const sign = (launch.separator === "/" ? /\// : /[\\/:*?"<>|]/).exec(name)?.[0];
  if (sign) return `A name cannot hold ${sign}`;
  return name.startsWith(".") ? "A name that starts with a dot would be hidden" : undefined;
}
