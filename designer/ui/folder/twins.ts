import { flattenFrame, mapCels } from "../../editor/project.ts";
import { isWritable, kindOfPath, withKind } from "../../protocol/file_kinds.ts";
import { launch } from "../connection/host.ts";
import { baseName, folderOf, joinPath, pathBelow } from "../connection/paths.ts";
import { documentAt, openFile } from "../files/open.ts";
import { encodeForSaving, save } from "../files/save.ts";
import { writeFiles } from "../files/write.ts";
import { toast } from "../kit/mod.ts";
import { familyOf, imageAt, imageFolder } from "../state/folder.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { forDarkGround, needsSwap } from "./dark_colours.ts";
import { refreshFolder } from "./folder.ts";

const PREFIX = /^(dark|light|default)_(?=.)/i;

export function isDark({ origin, name }: OpenDocument): boolean {
  const image = imageAt(origin.value?.path);
  return image ? image.theme === "dark" : /^dark_./i.test(name.value);
}

/** Where a file's twin for the other ground is, by the folder, or else where it would be. */
export function twinPath(path: string, dark: boolean): string {
  const image = imageAt(path);
  const twins = image ? familyOf(image).filter(({ variant }) => variant === image.variant) : [];
  const [twin] = (dark ? ["dark"] : ["light", "default"])
    .flatMap((wanted) => twins.filter(({ theme }) => theme === wanted));
  if (twin) return twin.path;

  if (image && dark) {
    // Inside a theme's folder, a prefix would be part of the name.
    const { folder } = imageFolder.value!;
    const steps = pathBelow(folder, path)!.split(launch.separator);
    const at = steps.findIndex((step) => step.toLowerCase() === image.theme);
    if (at >= 0) return steps.with(at, "dark").reduce(joinPath, folder);
  }
  return joinPath(folderOf(path), (dark ? "dark_" : "") + baseName(path).replace(PREFIX, ""));
}

/** Writes the document's dark twin beside it and opens that, ready to be touched up. */
export async function makeDarkTwin(document: OpenDocument): Promise<void> {
  // A twin is named after a file, and should show what is in that file.
  if ((document.dirty.value || !document.origin.value) && !await save(document)) return;
  const source = document.origin.value!.path;
  const named = kindOfPath(source);
  const kind = isWritable(named) ? named : "png";
  const path = withKind(twinPath(source, true), kind);
  if (path === source) throw new Error(`${baseName(path)} is a dark image itself.`);
  if (documentAt(path)?.dirty.value) {
    throw new Error(`${baseName(path)} is open with unsaved changes. Save or close it first.`);
  }

  const swap = needsSwap(flattenFrame(document.project, 0));
  const twin = mapCels(document.project, (cel) => forDarkGround(cel, swap));
  if (!await writeFiles([{ path, bytes: await encodeForSaving(twin, kind) }])) return;
  await Promise.all([openFile(path), refreshFolder()]);
  const caveat = kind === named
    ? ""
    : `. As a PNG it is the twin of ${withKind(baseName(source), kind)}`;
  toast(`Made ${baseName(path)}${caveat}`, { kind: "success" });
}
