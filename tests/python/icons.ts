// Images for the tests of icons.
import { encodeIco } from "../../lib/codecs/encode.ts";
import { BLUE, filled, GREEN, RED, solid, WHITE } from "../support/images.ts";

export const svg = (body, box = "0 0 24 24") =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${body}</svg>`;

/** Strokes as Lucide draws them. */
export const outline = (body) =>
  svg(
    `<g fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">${body}</g>`,
  );

export const DARK_INK = [28, 28, 28, 255];
export const LIGHT_INK = [240, 240, 240, 255];

const square = (colour, side) => ({
  width: side,
  height: side,
  data: new Uint8ClampedArray(filled(side, side, colour).flat(2)),
});

export const ICONS = {
  "block.svg": svg('<path d="M4 4h16v16H4z"/>'),
  "wide.svg": svg('<path d="M0 0h24v12H0z" fill="currentColor"/>', "0 0 24 12"),
  // Ink in the middle, and a red corner.
  "badge.svg": svg(
    '<path d="M4 4h16v16H4z" fill="currentColor"/><path d="M0 0h6v6H0z" fill="red"/>',
  ),
  // An illustration, whose shape with no fill is meant to be black.
  "drawing.svg": svg('<path d="M4 4h16v16H4z"/><path d="M0 0h6v6H0z" fill="red"/>'),
  "save.png": solid(RED, 16),
  "save@2x.png": solid(GREEN, 32),
  "dark_save.png": solid(WHITE, 16),
  "app.ico": await encodeIco([square(RED, 16), square(GREEN, 32), square(BLUE, 256)]),
};
