// How the folder's images are laid out in rows, with twins side by side.
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import type { FolderImage, NamedIcon } from "../../protocol/messages.ts";
import { baseName } from "../connection/paths.ts";

export const COLUMNS = 4;

/** A file of the folder, or an icon that the code names, whose name stands for its path. */
export type Tile = FolderImage & { svg?: string };

export function tileOf({ name, theme, svg }: NamedIcon): Tile {
  return { name, theme, svg, path: name, stamp: "", variant: "" };
}

/** The images that have every word of the query in their name, theme, variant or file's name. */
export function search(images: readonly Tile[], query: string): readonly Tile[] {
  const words = query.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return images;
  return images.filter(({ name, theme, variant, path }) => {
    const prefix = theme === DEFAULT_THEME ? "" : `${theme}_`;
    const text = `${prefix}${name} ${variant} ${baseName(path)}`.normalize().toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Runs of neighbours that share a name. */
export function families(images: readonly Tile[]): Tile[][] {
  const found: Tile[][] = [];
  for (const image of images) {
    if (found.at(-1)?.[0].name === image.name) found.at(-1)!.push(image);
    else found.push([image]);
  }
  return found;
}

/** Rows in which a family is split only if it is longer than a row. The default theme leads it. */
export function inRows(images: readonly Tile[]): Tile[][] {
  const rows: Tile[][] = [];
  for (const family of families(images)) {
    family.sort((a, b) => Number(b.theme === DEFAULT_THEME) - Number(a.theme === DEFAULT_THEME));
    if (rows.length > 0 && rows.at(-1)!.length + family.length <= COLUMNS) {
      rows.at(-1)!.push(...family);
    } else {
      for (let i = 0; i < family.length; i += COLUMNS) rows.push(family.slice(i, i + COLUMNS));
    }
  }
  return rows;
}

/** The selection after a click. Its first path is where a range starts, and its last the latest. */
export function withSelected(
  all: readonly string[],
  selected: readonly string[],
  path: string,
  how?: "toggle" | "extend",
): string[] {
  if (how === "toggle") {
    return selected.includes(path) ? selected.filter((each) => each !== path) : [...selected, path];
  }
  const [from, to] = [all.indexOf(selected[0]), all.indexOf(path)];
  if (!how || from < 0) return [path];
  return from < to ? all.slice(from, to + 1) : all.slice(to, from + 1).reverse();
}
