// The images that the program's code does not name.
import type { FolderImage, ImageReport } from "../../protocol/messages.ts";
import { someNames } from "../files/objections.ts";
import { toast } from "../kit/mod.ts";
import { reportOf, survey } from "../state/folder.ts";
import { deleteAtOnce, withChosenRelatives } from "./file_actions.tsx";
import { surveyFolder } from "./folder.ts";

export function isUnnamed({ places }: ImageReport): boolean {
  return places === undefined;
}

/** The code may have changed since the list was made, so it is read again first. */
export async function deleteUnnamed(chosen: readonly FolderImage[]): Promise<void> {
  const images = await withChosenRelatives(chosen);
  if (!images) return;
  await surveyFolder();
  const { unnamed, named } = Object.groupBy(images, ({ path }) => {
    const report = reportOf(path);
    return survey.value?.knowsCode && report && isUnnamed(report) ? "unnamed" : "named";
  });
  if (named) toast(`Kept ${someNames(named.map(({ path }) => path))}, which the code names now`);
  if (unnamed) await deleteAtOnce(unnamed);
}
