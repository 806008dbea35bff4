import type { Background } from "../../../lib/ink/backgrounds.ts";
import { recolorerFor } from "../../../lib/ink/recolor.ts";
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import { flattenFrame } from "../../editor/project.ts";
import { allRepainted, sizesOf } from "../../editor/sizes.ts";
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

/** Where a file's twin for the other background is, by the folder, or else where it would be. */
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
    const root = imageFolder.value!.plan.root!;
    const steps = pathBelow(root, path)!.split(launch.separator);
    const at = steps.findIndex((step) => step.toLowerCase() === image.theme);
    if (at >= 0) return steps.with(at, "dark").reduce(joinPath, root);
  }
  return joinPath(folderOf(path), (dark ? "dark_" : "") + baseName(path).replace(PREFIX, ""));
}

/** Where a new twin goes. An image of no theme stays, and serves the other background. */
function newTwinPath(path: string, background: Background): string {
  const twin = twinPath(path, background === "dark");
  const isOfNoTheme = imageAt(twin)?.theme === DEFAULT_THEME;
  return isOfNoTheme
    ? joinPath(folderOf(twin), `light_${baseName(twin).replace(PREFIX, "")}`)
    : twin;
}

const twinsFor = (background: Background): Batch => ({
  label: `Make ${background} twins`,
  done: "Made",
  target(path) {
    const twin = newTwinPath(path, background);
    if (twin === path) throw new Error(`it is a ${background} image itself`);
    return twin;
  },
  // One answer for all sizes and frames, or they would differ.
  project: (project) =>
    allRepainted(project, recolorerFor(background, flattenFrame(sizesOf(project).at(-1)!, 0))),
  svg: (svg) => call("recolourSvg", { svg, background }),
});

/** Writes the document's dark twin beside it and opens that, ready to be touched up. */
export async function makeDarkTwin(document: OpenDocument): Promise<void> {
  // A twin is named after a file, and should show what is in that file.
  if ((document.dirty.value || !document.origin.value) && !await save(document)) return;
  await openFiles(await runBatch([document.origin.value!.path], twinsFor("dark")));
}

/** Whether an image lacks its twin for a background. Such a twin itself lacks none. */
export function lacksTwin({ path }: FolderImage, background: Background): boolean {
  return !imageAt(newTwinPath(path, background));
}

/** Twins that exist may have been touched up, so they stay. */
export async function makeTwins(
  images: readonly FolderImage[],
  background: Background,
): Promise<void> {
  // `light_save.png` and `save.png` would both give `dark_save.png`.
  const sources = new Map(
    images.filter((image) => lacksTwin(image, background))
      .map(({ path }) => [newTwinPath(path, background), path]),
  );
  const whose = images.length > 1
    ? `These have their ${background} twins`
    : `It has its ${background} twin`;
  if (sources.size > 0) await runBatch([...sources.values()], twinsFor(background));
  else toast(`${whose} already.`);
}
