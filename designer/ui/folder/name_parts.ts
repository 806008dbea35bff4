// Which part of a file's name Rename changes.
import { kindOfPath, stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";

/** The theme's prefix, what a family shares, and the suffix, variant and extension. */
type NameParts = [before: string, shared: string, after: string];

export function nameParts(
  name: string,
  { theme, bySuffix }: Pick<FolderImage, "theme" | "bySuffix">,
): NameParts {
  const unscaled = stemOf(name).replace(/(?<=.)@[\d.]+x$/i, "");
  const stem = bySuffix ? unscaled.replace(/[_-](dark|light|[1-4]x)$/i, "") : unscaled;
  const start = stem.toLowerCase().startsWith(`${theme}_`) ? theme.length + 1 : 0;
  return [stem.slice(0, start), stem.slice(start), name.slice(stem.length)];
}

/**
 * What a family is to share, for a name that may be typed with any of the parts that the file keeps.
 * Gives nothing if it has the extension of another format.
 */
export function sharedPart(typed: string, [before, , after]: NameParts): string | undefined {
  const kind = kindOfPath(typed);
  if (kind && kind !== kindOfPath(after)) return undefined;
  let stem = kind ? stemOf(typed) : typed;
  for (const mark of stemOf(after).toLowerCase().split(/(?=@)/).reverse()) {
    if (stem.toLowerCase().endsWith(mark)) stem = stem.slice(0, stem.length - mark.length);
  }
  return stem.toLowerCase().startsWith(before.toLowerCase()) ? stem.slice(before.length) : stem;
}
