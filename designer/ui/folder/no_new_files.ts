import type { ImageFolder } from "../../protocol/messages.ts";
import { baseName } from "../connection/paths.ts";
import { survey } from "../state/folder.ts";

/** Why no image can be added to a folder, and what to do about it. Nothing if images can be added. */
export function whyNoNewFiles({ newImagesIn, plan }: ImageFolder): string | undefined {
  if (newImagesIn !== undefined) return undefined;
  const buildFile = plan.buildFile ? baseName(plan.buildFile) : "the build file";
  const forFiles = plan.root === undefined
    ? `For image files, make a folder such as icons, and add "folder: icons" to the entry in ${buildFile}.`
    : `For new image files, add this folder to "include" in ${buildFile}.`;
  const forStock = survey.value?.knowsCode
    ? "For a stock icon, copy its name into your code. "
    : "";
  return `The module takes no new files from here. ${forStock}${forFiles}`;
}
