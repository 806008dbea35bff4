// Pictograms on a 16x16 grid, with their main edges on whole numbers.
import type { Hue } from "../palette.ts";
import { area, around, box, disc, line, masked, painted, ring, times } from "../svg.ts";

/** A pictogram's layers from the bottom up. `back` and `front` share the second colour. */
export interface Glyph {
  back?: string;
  body: string;
  front?: string;
  mark?: string;
}

/** Draws a glyph in three paints. */
export function drawGlyph(glyph: Glyph, body: string, second: string, mark: string): string {
  return painted(second, glyph.back ?? "") + painted(body, glyph.body) +
    painted(second, glyph.front ?? "") + painted(mark, glyph.mark ?? "");
}

/** Draws a glyph in one paint, with its second colour faint and its marks cut out. */
export function drawFlatGlyph(glyph: Glyph, paint: string): string {
  const mask = drawGlyph(glyph, "#fff", "#999", "#000");
  return masked("glyph", mask, painted(paint, box(0, 0, 16, 16)));
}

const COIN = disc(8, 8, 7);
const tooth = (i: number) =>
  [[5, -0.27], [6.5, -0.15], [6.5, 0.15], [5, 0.27]]
    .map(([radius, turn]) => `${around(8, 8, radius, (i + turn) / 8)} `).join("");

export const GLYPHS = {
  home: ["blue", {
    body: area(
      "M3 7.5 8 3l5 4.5V14a1 1 0 0 1-1 1h-1.4q-.6 0-.6-.6V11a1 1 0 0 0-1-1H7a1 1 0 0 0-1 1v3.4q0 .6-.6.6H4a1 1 0 0 1-1-1z",
    ),
    front: line("M1.8 8 8 2.3 14.2 8", 2),
  }],
  folder: ["amber", {
    back: area(
      "M1 3.5A1.5 1.5 0 0 1 2.5 2h3q.6 0 1 .4l1.1 1.2q.4.4 1 .4h4.9A1.5 1.5 0 0 1 15 5.5V10H1z",
    ),
    body: box(1, 6, 14, 8, 1.5),
    mark: box(3, 11, 4, 1, 0.5),
  }],
  settings: ["indigo", {
    body: area(`M${times(8, tooth)}z`, 1),
    front: disc(8, 8, 3.3),
    mark: disc(8, 8, 2),
  }],
  search: ["teal", { back: line("M10.5 10.5l3.3 3.3", 2.4), body: ring(7, 7, 5, 2) }],
  save: ["violet", {
    body: area("M3 1h8.5L15 4.5V13a2 2 0 0 1-2 2H3a2 2 0 0 1-2-2V3a2 2 0 0 1 2-2z"),
    front: area("M4 1h6v4a1 1 0 0 1-1 1H5a1 1 0 0 1-1-1z"),
    mark: box(4, 9, 8, 4, 1),
  }],
  mail: ["sky", { body: box(1, 3, 14, 11, 2), mark: line("M3.5 6 8 9.3 12.5 6", 1.3) }],
  user: ["green", {
    back: disc(8, 4.5, 3.5),
    body: area(
      "M2 13.5C2 10.5 4.5 9 8 9s6 1.5 6 4.5a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 13.5z",
    ),
  }],
  trash: ["red", {
    body: area("M3 4h10l-.6 9.5a1.6 1.6 0 0 1-1.6 1.5H5.2a1.6 1.6 0 0 1-1.6-1.5z"),
    front: box(2, 3, 12, 2, 1) + box(6, 1, 4, 3, 1),
    mark: box(6, 7, 1, 6, 0.5) + box(9, 7, 1, 6, 0.5),
  }],
  document: ["blue", {
    body: area("M4 1h5l5 5v7a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V3a2 2 0 0 1 2-2z"),
    front: area("M9 1l5 5h-3.5A1.5 1.5 0 0 1 9 4.5z"),
    mark: box(5, 8, 6, 1, 0.5) + box(5, 11, 4, 1, 0.5),
  }],
  bell: ["orange", {
    back: disc(8, 13, 2),
    body: area("M3.5 6a4.5 4.5 0 0 1 9 0v3l1.3 2.5H2.2L3.5 9z", 1),
  }],
  edit: ["magenta", {
    body: area("M1.5 14.5l.9-3.9 6.4-6.4 3 3-6.4 6.4z", 1),
    front: area("M10.5 2.5l.3-.3a2.1 2.1 0 0 1 3 3l-.3.3z", 1),
  }],
  download: ["green", {
    back: line("M2 11v1.5A1.5 1.5 0 0 0 3.5 14h9a1.5 1.5 0 0 0 1.5-1.5V11", 2),
    body: line("M8 2v8M4.5 6.7 8 10.2l3.5-3.5", 2),
  }],
  calendar: ["pink", {
    body: box(1, 2, 14, 13, 2),
    front: area("M1 6V4a2 2 0 0 1 2-2h10a2 2 0 0 1 2 2v2z") + box(4, 1, 2, 2, 1) +
      box(10, 1, 2, 2, 1),
    mark: times(5, (i) => box(4 + i % 3 * 3, i < 3 ? 8 : 11, 2, 2, 0.5)),
  }],
  camera: ["indigo", {
    back: area("M5 4.5l1-2h4l1 2z", 1),
    body: box(1, 4, 14, 10, 2),
    front: disc(8, 9, 2.5),
    mark: ring(8, 9, 2.5, 1.2) + disc(12.7, 6.3, 0.7),
  }],
  chat: ["teal", {
    body: box(1, 2, 14, 10, 3) + area("M4.5 11v3.5L9 11z", 1),
    mark: times(3, (i) => disc(5 + i * 3, 7, 1)),
  }],
  lock: ["amber", {
    back: line("M5 8V5a3 3 0 0 1 6 0v3", 2),
    body: box(2, 7, 12, 8, 2),
    mark: box(7, 9, 2, 4, 1),
  }],
  cloud: ["sky", { back: disc(11, 6.5, 3), body: box(0.5, 7, 15, 6, 3) + disc(6.8, 7, 4) }],
  image: ["lime", {
    body: box(1, 2, 14, 12, 2),
    mark: disc(11, 5.5, 1.5) + area("M3.5 11.5 6 7.5l2.6 3.3 1.9-1.5 2 2.2z", 1),
  }],
  music: ["pink", {
    front: disc(3.9, 12.5, 2.3) + disc(11.7, 11, 2.3),
    body: area("M4.8 3.5l9-2.2V11h-1.2V5.2L6 6.8v5.7H4.8z", 0.4),
  }],
  cart: ["orange", {
    back: line("M1.5 2h1.4l2 8", 1.4) + disc(6, 13.5, 1.5) + disc(12, 13.5, 1.5),
    body: area("M3.7 4.5h10.8l-1.5 6H5.1z", 1),
  }],
  clock: ["violet", { body: COIN, mark: line("M8 4.2V8.3l2.6 1.6", 1.5) }],
  pin: ["red", {
    body: area("M8 14.7C5.5 12.5 3.2 9.6 3.2 6.3a4.8 4.8 0 0 1 9.6 0c0 3.3-2.3 6.2-4.8 8.4z", 1),
    mark: disc(8, 6.3, 2),
  }],
  chart: ["green", { back: box(6, 1, 4, 14, 1), body: box(1, 9, 4, 6, 1) + box(11, 5, 4, 10, 1) }],
  info: ["blue", { body: COIN, mark: disc(8, 4.8, 1.2) + box(7, 7, 2, 5, 1) }],
  warning: ["amber", {
    body: area("M8 2.2 14.3 13H1.7z", 2),
    mark: box(7, 5, 2, 4.5, 1) + disc(8, 11.4, 1.1),
  }],
  check: ["green", { body: COIN, mark: line("M5 8.3l2.1 2.1L11.1 6", 1.7) }],
  help: ["magenta", {
    body: COIN,
    mark: line("M5.9 6.2a2.1 2.1 0 1 1 3.3 1.7C8.5 8.4 8 8.6 8 9.2", 1.5) + disc(8, 11.7, 1),
  }],
  play: ["red", { body: COIN, mark: area("M6.5 5.3v5.4L11 8z", 1) }],
  copy: ["teal", {
    back: box(5, 1, 9, 11, 2),
    body: box(2, 4, 9, 11, 2),
    mark: box(4, 8, 5, 1, 0.5) + box(4, 11, 3, 1, 0.5),
  }],
  bookmark: ["violet", {
    body: area("M3.5 3A1.5 1.5 0 0 1 5 1.5h6A1.5 1.5 0 0 1 12.5 3v11.5L8 11.3l-4.5 3.2z", 1),
    mark: box(6, 5, 4, 1, 0.5),
  }],
  flag: ["lime", { body: area("M3.5 2.5h10.5L11.5 6 14 9.5H3.5z", 1), front: box(2, 1, 2, 14, 1) }],
  globe: ["sky", {
    body: COIN,
    mark: line("M8 3C5 5.5 5 10.5 8 13c3-2.5 3-7.5 0-10M3 8h10", 0.9) + ring(8, 8, 5, 0.9),
  }],
} satisfies Record<string, [Hue, Glyph]>;
