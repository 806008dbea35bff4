// What `init` says of the icons that are hard to read in dark mode.
import { join, posix, relative, sep } from "node:path";
import { FileError } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { readFolder } from "../inspect/inspect.ts";
import { judgeVisibility } from "../inspect/visibility.ts";
import { collect } from "../qt/collect.ts";
import { isBelow } from "./asset_folders.ts";
import type { Draft } from "./init.ts";

/** One line, if any icon of the project needs a dark twin. */
export async function darkModeNotes(
  project: string,
  { folders, qrc }: Pick<Draft, "folders" | "qrc">,
): Promise<string[]> {
  const listed = collect({ qrc: qrc.map((path) => join(project, path)) }).sources
    .map(({ onDisk }) => relative(project, onDisk).replaceAll(sep, "/"))
    .filter((path) => !path.startsWith("../"));
  const include = [...folders, ...listed];
  if (include.length === 0) return [];
  const inspection = await readFolder(project, { include, recursive: true }).catch((error) => {
    // The folders may hold only sounds. What cannot be read is for "build" to report.
    if (!(error instanceof FileError)) throw error;
  });
  if (!inspection) return [];
  // Qt loads the files of a .qrc file itself, and paints none of them.
  const withoutInk = listed.length > 0;
  await judgeVisibility(inspection.images, inspection.themes, { withoutInk });
  const files = inspection.images.flatMap(({ facts }) => facts.needsTwin ? [facts.file!] : []);
  if (files.length === 0) return [];
  const folderOf = (file: string): string =>
    folders.find((each) => each !== file && isBelow(file, each)) ?? posix.dirname(file);
  const [first, ...others] = [...new Set(files.map(folderOf))]
    .map((folder) => JSON.stringify(join(project, folder).replaceAll(sep, "/")));
  const isNested = files.some((file) => folderOf(file) !== posix.dirname(file));
  const command = `icons twins${withoutInk ? " --all" : ""}${isNested ? " --recursive" : ""} ` +
    `--folder ${first}${others.length > 0 ? `, and the same for ${others.join(", ")}` : ""}`;
  const key = withoutInk ? ', and add "twins: true" to the entry of the .qrc file' : "";
  return [
    `${counted(files.length, "icon")} will be hard to read in dark mode. ` +
    `For dark twins, run gui-image-studio ${command}${key}`,
  ];
}
