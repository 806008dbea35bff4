import { ImageError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { readDirectory, TAG } from "./directory.ts";

/** The bits of a directory's kind that mark a thumbnail or a mask. */
const NOT_A_PAGE = 1 | 4;

/** How many pages a TIFF has. Decoding takes only the first, so a fault in a later one is none. */
export function countTiffPages(file: Uint8Array): number {
  let directory = readDirectory(file);
  let pages = 1;
  const seen = new Set([0]);
  try {
    while (!seen.has(directory.next()) && seen.size < LIMITS.frames) {
      seen.add(directory.next());
      directory = readDirectory(file, directory.next());
      if (!(directory.numbers(TAG.subfileType)[0] & NOT_A_PAGE)) pages++;
    }
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
  }
  return pages;
}

/** The warning for a file that has more pages than the one that is decoded, if it does. */
export function lostPages(bytes: Uint8Array): string[] {
  const pages = countTiffPages(bytes);
  return pages > 1 ? [`only the first of its ${pages} pages was taken`] : [];
}
