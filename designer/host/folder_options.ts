// Which module a folder belongs to: an entry of a build file, or else the one that the user chose.
import { dirname, join, resolve, sep } from "node:path";
import { findBuildFile, loadBuildFile } from "../../lib/config/load.ts";
import {
  DEFAULT_MODULE_NAME,
  resolveOptions,
  type StyledOptions,
} from "../../lib/generate/options.ts";
import { type Scan, scanFolder } from "../../lib/resources/scan.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import type { FolderChoice } from "../protocol/requests.ts";

type Options = StyledOptions & { output: string };

export interface FolderOptions {
  /** Its `folder` may be above or below the open one. A module of stock icons alone has none. */
  options: Options;
  /** What the module takes from that folder. */
  scan?: Scan;
  buildFile?: string;
  /** How many other modules of the build file have their folder in the open one. */
  otherModules?: number;
  /** The build file's other entries of images. */
  otherEntries?: Options[];
  /** The .qrc files of its remaining entries. */
  qrcFiles?: string[];
}

/** The options that the user chose. The module goes beside the folder unless they say where. */
export function chosenOptions(
  { folder, output, recursive, framework }: FolderChoice,
): Promise<FolderOptions> {
  output ??= join(dirname(folder), `${DEFAULT_MODULE_NAME}.py`);
  return scanned({ folder, output, recursive, framework });
}

/** The options of the nearest build file that has a module for this folder, or else those the user chose. */
export async function folderOptions(choice: FolderChoice): Promise<FolderOptions> {
  const { folder } = choice;
  for (const above of withParents(folder)) {
    const buildFile = findBuildFile(above);
    if (buildFile === undefined) continue;
    const { resources } = loadBuildFile(buildFile);
    const entries = resources.filter((each) => !("qrc" in each))
      .map((each): Options => ({ ...each, style: "key" }));
    const found = await entryReading(folder, entries) ??
      await entryInside(folder, entries, above === folder);
    if (!found) continue;
    const otherEntries = entries.filter(({ output }) => output !== found.options.output);
    const qrcFiles = resources.flatMap((each) => "qrc" in each ? each.qrc : []);
    return { ...found, buildFile, otherEntries, qrcFiles };
  }
  return await chosenOptions(choice);
}

/** Whether a path is a folder or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

/** The entry that reads this folder. If several do, it is the one whose own folder is nearest. */
async function entryReading(
  folder: string,
  entries: readonly Options[],
): Promise<FolderOptions | undefined> {
  const real = (path?: string) => path && statIfAny(path) && runtime.realPath(path);
  for (const root of withParents(folder)) {
    for (const entry of entries.filter((each) => real(each.folder) === real(root))) {
      // The root keeps the spelling of the open folder, which may have a link in it.
      const found = await scanned({ ...entry, folder: root });
      if (found.scan!.folders.includes(folder)) return found;
    }
  }
}

/** For the project's own folder, or one that only holds other folders: the first module in it. */
async function entryInside(
  folder: string,
  entries: readonly Options[],
  isProject: boolean,
): Promise<FolderOptions | undefined> {
  const [first, ...others] = entries.filter((each) => each.folder && isWithin(each.folder, folder));
  if (first && (isProject || (await scanFolder(folder)).files.length === 0)) {
    const found = await scanned({ ...first, folder: resolve(first.folder!) });
    return { ...found, otherModules: others.length };
  }
  const options = isProject && entries.find((each) => !each.folder);
  return options ? { options } : undefined;
}

async function scanned(options: Options): Promise<FolderOptions> {
  return { options, scan: await scanFolder(options.folder!, resolveOptions(options).scan) };
}

/** A folder, and then each one above it. */
function withParents(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...withParents(dirname(folder))];
}
