// What the file dialog sees: folders, images, projects and palettes, and no other file's name.
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { FileError } from "../../lib/base/errors.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import { anyKindOf, kindOfPath, paletteKindOf } from "../protocol/file_kinds.ts";
import type { FolderListing, Shortcut } from "../protocol/messages.ts";

const isFolder = (path: string): boolean => statIfAny(path)?.kind === "folder";
const placeAt = (path: string): Shortcut => ({ name: basename(path) || path, path });

/** The usual folders to start from, as far as they exist. */
export function places(workingFolder: string): Shortcut[] {
  const home = homedir();
  const roots = runtime.windows
    ? [..."CDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => placeAt(`${letter}:\\`))
    : [{ name: "Computer", path: "/" }];
  return [
    { name: "Home", path: home },
    { name: "Working folder", path: workingFolder },
    ...["Desktop", "Documents", "Downloads", "Pictures"].map((name) => placeAt(join(home, name))),
    ...roots,
  ].filter(({ path }, i, all) => isFolder(path) && all.findIndex((it) => it.path === path) === i);
}

export function listFolder(given: string, palettes = false): FolderListing {
  const isListed = palettes ? paletteKindOf : kindOfPath;
  const folder = resolve(given);
  const listing: FolderListing = { trail: [placeAt(folder)], folders: [], files: [] };
  for (let path = folder; dirname(path) !== path;) {
    listing.trail.unshift(placeAt(path = dirname(path)));
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const entries = attempt(folder, "read", () => runtime.readFolder(folder));
  for (const { name, kind } of entries.sort((a, b) => compare(a.name, b.name))) {
    if (name.startsWith(".") || kind === "file" && !isListed(name)) continue;
    const path = join(folder, name);
    const info = statIfAny(path);
    if (info?.kind === "folder") listing.folders.push({ name, path });
    if (info?.kind === "file" && isListed(name)) {
      listing.files.push({ name, path, stamp: info.stamp, size: info.size });
    }
  }
  return listing;
}

/** Where a typed name leads from a folder. It may be a whole path, or start with `~`. */
export function locate(
  folder: string,
  typed: string,
): { path: string; isFolder: boolean; stamp?: string } {
  const path = resolve(folder, typed.replace(/^~(?=$|[\\/])/, () => homedir()));
  return { path, isFolder: isFolder(path), stamp: stampOf(path) };
}

/** Nothing, unless there is an image, a project or a palette. */
export function stampOf(path: string): string | undefined {
  return anyKindOf(path) && statIfAny(path)?.stamp;
}

export function makeFolder(path: string): void {
  if (statIfAny(path)) throw new FileError(path, "that name is taken");
  attempt(path, "create", () => runtime.makeFolders(path));
}
