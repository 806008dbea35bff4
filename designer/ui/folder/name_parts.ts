// Which part of a file's name Rename changes.
import { kindOfPath, splitDensity, stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";

/** The parts of a name such as `dark_save@2x.png` or `save_dark@2x.png`, in their order. */
export interface NameParts {
  prefix: string;
  /** What an image has in common with its twins and variants. */
  shared: string;
  suffix: string;
  density: string;
  extension: string;
}

export function nameParts(
  name: string,
  { theme, bySuffix }: Pick<FolderImage, "theme" | "bySuffix">,
): NameParts {
  const [unscaled, density] = splitDensity(stemOf(name));
  const stem = bySuffix ? unscaled.replace(/[_-](dark|light|[1-4]x)$/i, "") : unscaled;
  const start = stem.toLowerCase().startsWith(`${theme}_`) ? theme.length + 1 : 0;
  return {
    prefix: stem.slice(0, start),
    shared: stem.slice(start),
    suffix: unscaled.slice(stem.length),
    density,
    extension: name.slice(stemOf(name).length),
  };
}

/**
 * The parts of a new name, which may be typed with or without those that the file keeps. Gives nothing
 * if it has the extension of another format.
 */
export function typedParts(typed: string, old: NameParts): NameParts | undefined {
  const kind = kindOfPath(typed);
  if (kind && kind !== kindOfPath(old.extension)) return undefined;
  const [stem, density] = splitDensity(kind ? stemOf(typed) : typed);
  const [lower, prefix, suffix] = [stem, old.prefix, old.suffix].map((each) => each.toLowerCase());
  const shared = stem.slice(
    lower.startsWith(prefix) ? prefix.length : 0,
    lower.endsWith(suffix) ? stem.length - suffix.length : undefined,
  );
  return { ...old, shared, density: density || old.density };
}

/** A file's name when it, or a twin or variant of it, is renamed. Twins change their density together. */
export function renamed(file: NameParts, from: NameParts, to: NameParts): string {
  const density = file.density === from.density ? to.density : file.density;
  return file.prefix + to.shared + file.suffix + density + file.extension;
}
