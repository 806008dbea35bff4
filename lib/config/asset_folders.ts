// Which folders of a project hold the files that its program loads.
import { posix } from "node:path";
import { groupBy } from "../base/group_by.ts";
import { formatOfExtension } from "../codecs/formats.ts";
import { asideIn, type Program } from "../project/program.ts";
import { extensionOf, kindOf } from "../resources/file_kinds.ts";
import { DEFAULT_THEMES, isThemeFolder } from "../resources/names.ts";

/** Forms and maps, which refer to the files around them. */
const DOCUMENTS = ["ui", "qml", "tmx", "tsx"];
/** A folder with this many assets for each Python file in it is no folder of code. */
const ASSETS_PER_SCRIPT = 5;

/** A folder of assets, or the assets that lie loose in a folder of code. */
export interface AssetFolder {
  /** Below the project, with `/`. The project itself is `.`. */
  path: string;
  /** The paths of its assets. */
  files: string[];
  hasCode: boolean;
  /** Why it is not embedded. */
  leftOut?: string;
}

/** Whether a file is an image, a sound, a font or a style sheet. */
export function isMedia(path: string): boolean {
  return Boolean(formatOfExtension(extensionOf(path)) ?? kindOf(path));
}

/** Whether a file may refer to others by their paths. */
export function isDocument(path: string): boolean {
  return [...DOCUMENTS, "json", "qss", "css"].includes(extensionOf(path));
}

/** Whether a file is JSON, which a program may also write. */
export function isData(path: string): boolean {
  return extensionOf(path) === "json";
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    while (!isBelow(folder, common)) common = posix.dirname(common);
    return common;
  });
}

/** Whether a path is a folder or lies in it. */
export function isBelow(path: string, folder: string): boolean {
  return folder === "." || `${path}/`.startsWith(`${folder}/`);
}

/** Sorts the assets among a project's files by the folder that is to be embedded for each. */
export function assetFolders(paths: readonly string[], program: Program): AssetFolder[] {
  const assets = paths.filter((path) => isMedia(path) || isDocument(path)).sort();
  const byFolder = groupBy(assets, posix.dirname);
  // A folder of data may have a nearly empty `__init__.py`, to be installed.
  const code = program.python().filter(({ path, text }) =>
    !path.endsWith("__init__.py") || text.length > 200
  );
  const withCode = new Set([".", ...foldersAbove(`${program.home()}/_`)]);
  for (const [folder, scripts] of groupBy(code, ({ path }) => posix.dirname(path))) {
    const isAssets =
      (byFolder.get(folder)?.filter(isMedia).length ?? 0) >= ASSETS_PER_SCRIPT * scripts.length;
    if (!isAssets) { for (const each of foldersAbove(scripts[0].path)) withCode.add(each); }
  }

  const outermost = (path: string): string =>
    foldersAbove(path).find((folder) => !withCode.has(folder)) ?? posix.dirname(path);
  return [...groupBy(assets, outermost)].flatMap(([top, all]) => {
    const hasCode = withCode.has(top);
    // JSON beside the code is mostly settings.
    const files = hasCode ? all.filter((path) => !isData(path)) : all;
    if (files.length === 0) return [];
    let path = hasCode || asideIn(top) ? top : commonFolder(files.map(posix.dirname));
    while (path !== top && isThemeFolder(posix.basename(path), DEFAULT_THEMES)) {
      path = posix.dirname(path);
    }
    return { path, files, hasCode };
  });
}

/** `a` and `a/b`, for `a/b/c.png`. */
function foldersAbove(path: string): string[] {
  return path.split("/").slice(0, -1).map((_, i, all) => all.slice(0, i + 1).join("/"));
}
