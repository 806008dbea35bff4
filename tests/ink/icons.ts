// One-colour icons and their near misses.
import { CLEAR, png } from "../support/images.ts";
import { svg } from "../python/icons.ts";

export const BLACK = [0, 0, 0, 255];

/** A square of 8 by 8 pixels in a clear margin of 4. */
export const blockRows = (colourAt) =>
  Array.from(
    { length: 16 },
    (_, y) =>
      Array.from(
        { length: 16 },
        (_, x) => Math.min(x, y) < 4 || Math.max(x, y) > 11 ? CLEAR : colourAt(x, y),
      ),
  );

export const block = (colour) => png(blockRows(() => colour));
export const blockSvg = (fill, box) => svg(`<path d="M4 4h16v16H4z" fill="${fill}"/>`, box);

export const bitmapOfRows = (rows) => ({
  width: rows[0].length,
  height: rows.length,
  data: new Uint8ClampedArray(rows.flat(2)),
});

const CORNER = '<path d="M0 0h6v6H0z"';

/** SVGs that say themselves what to do in the dark. Each has ink in the middle and a red corner. */
export const SELF_DESCRIBING = {
  "media.svg": svg(
    "<style>.a{fill:#111}@media (prefers-color-scheme: dark){.a{fill:#fff}}</style>" +
      `<path class="a" d="M4 4h16v16H4z"/>${CORNER} fill="red"/>`,
  ),
  "function.svg": svg(
    `<path style="fill:light-dark(#111,#fff)" d="M4 4h16v16H4z"/>${CORNER} fill="red"/>`,
  ),
  "kde.svg": svg(
    "<style>.ColorScheme-Text{color:#111}.ColorScheme-NegativeText{color:red}</style>" +
      '<path class="ColorScheme-Text" fill="currentColor" d="M4 4h16v16H4z"/>' +
      `${CORNER} class="ColorScheme-NegativeText" fill="currentColor"/>`,
  ),
  "gnome-symbolic.svg": svg(
    `<path style="fill:#111" d="M4 4h16v16H4z"/>${CORNER} class="error" fill="red"/>`,
  ),
};
