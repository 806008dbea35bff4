// Where a new image must be put for the module to take it.
import { basename, dirname, join } from "node:path";
import { type FolderOptions, isWithin } from "./folder_options.ts";

/**
 * The open folder, if the module takes new images from it. Otherwise it is one of the module's
 * folders in there: one that is named for icons, or else the one with the most images.
 */
export function folderForNewImages(
  open: string,
  { options, scan }: FolderOptions,
): string | undefined {
  const included = options.include?.map((path) => join(options.folder!, path.replace(/\\/g, "/")));
  const takesNew = (folder: string): boolean =>
    !included?.length ||
    included.some((path) =>
      basename(path).startsWith("*") ? dirname(path) === folder : isWithin(folder, path)
    );
  const folders = scan?.folders.filter((each) => isWithin(each, open) && takesNew(each)) ?? [];
  if (folders.includes(open)) return open;
  const images = Map.groupBy(scan?.files ?? [], ({ path }) => dirname(path));
  const count = (folder: string): number => images.get(folder)?.length ?? 0;
  return folders.find((each) => /icon/i.test(basename(each))) ??
    folders.sort((a, b) => count(b) - count(a))[0];
}
