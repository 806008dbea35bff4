import { forDarkGround, needsSwap } from "../../editor/dark_colours.ts";
import { flattenFrame } from "../../editor/project.ts";
import { mapAllCels, sizesOf } from "../../editor/sizes.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { call, launch } from "../connection/host.ts";
import { baseName, folderOf, joinPath, pathBelow } from "../connection/paths.ts";
import { openFiles } from "../files/open.ts";
import { save } from "../files/save.ts";
import { toast } from "../kit/mod.ts";
import { familyOf, imageAt, imageFolder } from "../state/folder.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { type Batch, runBatch } from "./batch.ts";

const LIGHT_SUFFIX = /([_-])light(?=(@[\d.]+x)?\.\w+$)/i;
const PREFIX = /^(dark|light|default)_(?=.)/i;

/** Where a file's twin for the other ground is, by the folder, or else where it would be. */
export function twinPath(path: string, dark: boolean): string {
  const image = imageAt(path);
  const twins = image ? familyOf(image).filter(({ variant }) => variant === image.variant) : [];
  const [twin] = (dark ? ["dark"] : ["light", "default"])
    .flatMap((wanted) => twins.filter(({ theme }) => theme === wanted));
  if (twin) return twin.path;

  if (image?.bySuffix && dark && LIGHT_SUFFIX.test(path)) {
    return path.replace(LIGHT_SUFFIX, "$1dark");
  }
  if (image && dark) {
    // Inside a theme's folder, a prefix would be part of the name.
    const { folder } = imageFolder.value!;
    const steps = pathBelow(folder, path)!.split(launch.separator);
    const at = steps.findIndex((step) => step.toLowerCase() === image.theme);
    if (at >= 0) return steps.with(at, "dark").reduce(joinPath, folder);
  }
  return joinPath(folderOf(path), (dark ? "dark_" : "") + baseName(path).replace(PREFIX, ""));
}

const TWINS: Batch = {
  label: "Make dark twins",
  done: "Made",
  target(path) {
    const twin = twinPath(path, true);
    if (twin === path) throw new Error("it is a dark image itself");
    return twin;
  },
  project(project) {
    // One answer for all sizes and frames, or they would differ.
    const swap = needsSwap(flattenFrame(sizesOf(project).at(-1)!, 0));
    return mapAllCels(project, (cel) => forDarkGround(cel, swap));
  },
  svg: (svg) => call("recolourSvg", { svg }),
};

/** Writes the document's dark twin beside it and opens that, ready to be touched up. */
export async function makeDarkTwin(document: OpenDocument): Promise<void> {
  // A twin is named after a file, and should show what is in that file.
  if ((document.dirty.value || !document.origin.value) && !await save(document)) return;
  await openFiles(await runBatch([document.origin.value!.path], TWINS));
}

/** Twins that exist may have been touched up, so they stay. */
export async function makeDarkTwins(images: readonly FolderImage[]): Promise<void> {
  const lacking = images.map(({ path }) => path).filter((path) => !imageAt(twinPath(path, true)));
  // `light_save.png` and `save.png` would both give `dark_save.png`.
  const paths = [...new Map(lacking.map((path) => [twinPath(path, true), path])).values()];
  if (paths.length > 0) await runBatch(paths, TWINS);
  else {toast(
      images.length > 1 ? "These have their dark twins already." : "It has its dark twin already.",
    );}
}
