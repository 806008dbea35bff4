// What goes into a module: a folder's files, or only those and the stock icons that some code names.
import type { Problem } from "../base/errors.ts";
import { decodeFileText } from "../base/text.ts";
import { isThemeFolder } from "../resources/names.ts";
import { planFiles, type PlannedFile, type PlannedIcon } from "../resources/plan.ts";
import { nothingFound, type Scan, scanFolder } from "../resources/scan.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { readStart } from "../runtime/read_file.ts";
import type { ResolvedOptions } from "./options.ts";

/** What a module is made from, and what is to be said of it. */
export interface Inputs {
  files: PlannedFile[];
  icons: PlannedIcon[];
  /** Would-be images and folders that cannot be read. */
  problems: Problem[];
  warnings: Problem[];
  /** Licence texts for the module to carry. */
  notices: string[];
  /** With `usedIn`: how many of the folder's images the code does not name. */
  leftOut?: number;
  /** With `usedIn`: the packages of the toolkits that the code imports. */
  toolkits?: string[];
}

/** The longest licence text that is read. The GPL has a third of this. */
const NOTICE_BYTES = 100_000;

/** Lists the folder, if there is one. */
export function scanInputs({ folder, scan }: ResolvedOptions): Promise<Scan | undefined> {
  return folder === undefined ? Promise.resolve(undefined) : scanFolder(folder, scan);
}

/** Names the files of a scan, and chooses those that the options ask for. */
export async function gatherInputs(
  options: ResolvedOptions,
  scan: Scan | undefined,
): Promise<Inputs> {
  const { folder, naming, code, signal } = options;
  const { files: found = [], problems = [], warnings = [], unentered = [] } = scan ?? {};
  if (!code && found.length + problems.length === 0) {
    throw await nothingFound(folder!, options.scan);
  }
  const plan = planFiles(found, naming, problems);
  const unread = unentered.filter((name) => isThemeFolder(name, naming.themes)).map((name) => ({
    path: childPath(folder!, name),
    message: "left out: a theme's folder is only read with --recursive",
  }));
  const all = { files: plan.files, problems, warnings: [...warnings, ...plan.warnings, ...unread] };
  if (!code) return { ...all, icons: [], notices: noticesOf(plan.files, scan) };

  const { findUsedImages } = await import("../icons/used_images.ts");
  const used = await findUsedImages(plan.files, naming, code, signal);
  return {
    files: used.files,
    icons: used.icons,
    toolkits: used.toolkits,
    problems,
    warnings: [...all.warnings, ...used.warnings],
    notices: [...new Set([...noticesOf(used.files, scan), ...used.notices])],
    leftOut: countImages(plan.files) - countImages(used.files),
  };
}

/** The texts of the notices that lie beside these files, as `icons add` leaves them. */
function noticesOf(files: readonly PlannedFile[], scan: Scan | undefined): string[] {
  if (!scan?.notices.length) return [];
  const folders = new Set(files.map(({ path }) => splitPath(path).folder));
  const texts = scan.notices
    .filter((path) => folders.has(splitPath(path).folder))
    .map((path) => decodeFileText(readStart(path, NOTICE_BYTES)).replace(/\r\n?/g, "\n"));
  return [...new Set(texts)];
}

function countImages(files: readonly PlannedFile[]): number {
  return new Set(files.map(({ key }) => `${key.theme}/${key.name}`)).size;
}
