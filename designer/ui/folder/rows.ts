// How the folder's images are laid out in rows, with twins side by side.
import type { FolderImage } from "../../protocol/messages.ts";

export const COLUMNS = 4;

/** The images that have every word of the query in their name, theme or variant. */
export function search(images: readonly FolderImage[], query: string): readonly FolderImage[] {
  const words = query.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return images;
  return images.filter(({ name, theme, variant }) => {
    const text = `${isPlain(theme) ? "" : `${theme}_`}${name} ${variant}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Runs of neighbours that share a name. */
export function families(images: readonly FolderImage[]): FolderImage[][] {
  const found: FolderImage[][] = [];
  for (const image of images) {
    if (found.at(-1)?.[0].name === image.name) found.at(-1)!.push(image);
    else found.push([image]);
  }
  return found;
}

/** Rows in which a family is split only if it is longer than a row. The plain theme leads it. */
export function inRows(images: readonly FolderImage[]): FolderImage[][] {
  const rows: FolderImage[][] = [];
  for (const family of families(images)) {
    family.sort((a, b) => Number(isPlain(b.theme)) - Number(isPlain(a.theme)));
    if (rows.length > 0 && rows.at(-1)!.length + family.length <= COLUMNS) {
      rows.at(-1)!.push(...family);
    } else {
      for (let i = 0; i < family.length; i += COLUMNS) rows.push(family.slice(i, i + COLUMNS));
    }
  }
  return rows;
}

/** Whether this is the theme of images that have no theme prefix. */
export function isPlain(theme: string): boolean {
  return theme === "default";
}
