// When `get_icon` paints a picture in the ink, and how. `_StyledIcon` does the same in Python.
import type { Rendition } from "../codecs/stored.ts";
import type { Bitmap } from "../image.ts";
import { type Background, GREYS } from "./backgrounds.ts";

type Inked = Pick<Rendition, "ink" | "isAsDrawn">;

/** Whether a picture takes the ink on every background. */
export function isSymbolic({ ink, isAsDrawn }: Inked): boolean {
  return ink !== undefined && !isAsDrawn;
}

/** @param on The backgrounds of the image's ink rule, if it has one. */
export function takesInk(
  picture: Inked,
  on: readonly Background[] | "any" | undefined,
  background: Background,
): boolean {
  return isSymbolic(picture) || on === "any" || on !== undefined && on.includes(background);
}

/**
 * A picture in a background's ink.
 *
 * @param shares Each pixel's share of ink, as a grey. Without them, all of it is ink.
 * @param isAsDrawn Whether those shares have the file's own colours in the picture, and not black.
 */
export function withInk(
  drawn: Bitmap,
  background: Background,
  shares?: Bitmap,
  isAsDrawn = false,
): Bitmap {
  const data = drawn.data.map((level, i) => {
    if (i % 4 === 3) return level;
    const share = shares ? shares.data[i] / 255 : 1;
    return level * (shares && !isAsDrawn ? 1 : 1 - share) + GREYS[background].ink * share;
  });
  return { width: drawn.width, height: drawn.height, data };
}
