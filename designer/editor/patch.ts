import type { Bitmap } from "../../lib/image.ts";
import type { Cel } from "./cel.ts";
import type { Rect } from "./geometry.ts";
import { readArea, wordsOf, writeArea } from "./pixels.ts";

/** The other version of one area of a cel: the old pixels while done, the new ones while undone. */
export interface Patch {
  readonly cel: Cel;
  /** Counted from the cel's own corner. */
  readonly area: Rect;
  pixels: Bitmap;
}

/** Undoes the patch, or does it again. */
export function swapPatch(patch: Patch): void {
  const current = readArea(patch.cel, patch.area);
  writeArea(patch.cel, patch.pixels, patch.area);
  patch.pixels = current;
}

export function changesAnything({ cel, area, pixels }: Patch): boolean {
  const now = wordsOf(cel);
  const then = wordsOf(pixels);
  for (let y = 0, index = 0; y < area.height; y++) {
    const row = (area.y + y) * cel.width + area.x;
    for (let x = 0; x < area.width; x++) if (now[row + x] !== then[index++]) return true;
  }
  return false;
}
