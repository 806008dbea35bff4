// Where a program's code names the images of a module.
import { basename, dirname, join, relative } from "node:path";
import { type ResolvedOptions, resolveOptions } from "../../lib/generate/options.ts";
import { readCode, type UsedImages } from "../../lib/project/used_images.ts";
import { collect } from "../../lib/qt/collect.ts";
import { planFiles, type PlannedFile, planOthers } from "../../lib/resources/plan.ts";
import { type Scan, scanFolder } from "../../lib/resources/scan.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import type { ImageReport } from "../protocol/messages.ts";
import { type FolderOptions, isWithin } from "./folder_options.ts";

export type Uses = Pick<ImageReport, "places" | "folderPlaces">;

/** A module's files, and what its code needs if the options say where the code is. */
export async function inputsOf(
  scan: Scan | undefined,
  options: ResolvedOptions,
  signal: AbortSignal,
): Promise<{ files: PlannedFile[]; used?: UsedImages }> {
  const { naming, code } = options;
  const { files } = planFiles(scan?.files ?? [], naming, []);
  const [others, passedOver] = [scan?.others, scan?.passedOver].map((all = []) =>
    planOthers(all, naming)
  );
  const contents = { name: options.module.folder?.name ?? "", files, others, passedOver, naming };
  return { files, used: code && await readCode(contents, code, { signal, withPlaces: true }) };
}

/** The uses of a file, by its path, or of a named icon. */
export function usesIn(used: UsedImages | undefined, id: string): Uses {
  return { places: used?.places?.get(id), folderPlaces: used?.folderPlaces?.get(id) };
}

export function joinedUses(a: Uses, b: Uses = {}): Uses {
  const both = (key: keyof Uses) =>
    (a[key] ?? b[key]) && [...new Set([...a[key] ?? [], ...b[key] ?? []])];
  return { places: both("places"), folderPlaces: both("folderPlaces") };
}

/**
 * The uses of a module's files by the other entries of its build file, by path. An entry that does not
 * read code uses every file that it takes.
 */
export async function usesByOtherEntries(
  { options: { folder }, otherEntries = [], qrcFiles = [] }: FolderOptions,
  signal: AbortSignal,
): Promise<Map<string, Uses>> {
  const found = new Map<string, Uses>();
  if (!folder) return found;
  const own = runtime.realPath(folder);
  const add = (realPath: string, uses: Uses): void => {
    // The module's own folder may be spelt with a link in it.
    const id = join(folder, relative(own, realPath));
    found.set(id, joinedUses(uses, found.get(id)));
  };
  for (const { onDisk, place } of collect({ qrc: qrcFiles }).sources) {
    add(join(runtime.realPath(dirname(onDisk)), basename(onDisk)), { places: [place] });
  }
  for (const entry of otherEntries) {
    const root = entry.folder && statIfAny(entry.folder) && runtime.realPath(entry.folder);
    if (!root || !isWithin(root, own) && !isWithin(own, root)) continue;
    const options = resolveOptions(entry);
    const { files, used } = await inputsOf(await scanFolder(root, options.scan), options, signal);
    for (const { path } of files) add(path, used ? usesIn(used, path) : { places: [] });
  }
  return found;
}
