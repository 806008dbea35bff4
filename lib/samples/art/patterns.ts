import { backdrop, type Family, type Stage, subjectsOf } from "../stage.ts";
import { area, box, disc, element, group, line, painted, ring, times } from "../svg.ts";

/** Draws one 16x16 tile in two paints, on a background. What crosses an edge is drawn on both sides. */
type Tile = (first: string, second: string, background: string) => string;

/** Tiles along the shorter side, and the lightness of the two paints and of the background. */
const LOOKS: Record<string, [number, number, number, number]> = {
  bold: [4, 0.66, 0.88, 0.46],
  soft: [4, 0.72, 0.84, 0.95],
  deep: [2, 0.34, 0.52, 0.18],
};

function drawPattern(stage: Stage, tile: Tile): string {
  const [tiles, first, second, background] = LOOKS[stage.style];
  const { tone } = stage.palette;
  const side = Math.max(8, Math.round(Math.min(stage.width, stage.height) / tiles));
  return backdrop(stage, tone(background)) +
    element(
      "pattern",
      { id: "tile", width: side, height: side, patternUnits: "userSpaceOnUse" },
      group(
        { transform: `scale(${side / 16})` },
        tile(tone(first), tone(second, 0.5), tone(background)),
      ),
    ) + backdrop(stage, "url(#tile)");
}

const corners = (draw: (x: number, y: number) => string) =>
  times(4, (i) => draw(i % 2 * 16, (i >> 1) * 16));
const wave = (y: number) => line(`M-8 ${y}q4 4 8 0t8 0 8 0 8 0`, 3);
const zigzag = (y: number) => area(`M0 ${y}l8 6 8-6v4l-8 6-8-6z`);
const rhombus = (x: number, y: number, r: number) =>
  area(`M${x} ${y - r}l${r} ${r}-${r} ${r}-${r}-${r}z`);
const plus = (x: number, y: number) => line(`M${x - 2.5} ${y}h5M${x} ${y - 2.5}v5`, 2);

export const PATTERNS: Family = {
  noun: "pattern",
  styles: Object.keys(LOOKS),
  subjects: subjectsOf<Tile>({
    waves: ["sky", (a, b) => painted(a, wave(4)) + painted(b, wave(12))],
    dots: [
      "pink",
      (a, b) => painted(a, corners((x, y) => disc(x, y, 4))) + painted(b, disc(8, 8, 2.4)),
    ],
    stripes: [
      "amber",
      (a, b) =>
        painted(a, line("M-4 4 4-4M-4 20 20-4M12 20l8-8", 4.5)) +
        painted(b, line("M-4 12 12-4M4 20 20 4", 1.4)),
    ],
    checkerboard: ["indigo", (a, b) => painted(a, box(0, 0, 8, 8)) + painted(b, box(8, 8, 8, 8))],
    chevron: ["teal", (a, b) => painted(a, zigzag(0)) + painted(b, zigzag(8), zigzag(-8))],
    scales: ["blue", (a, b, background) =>
      times(8, (i) => {
        const [row, x] = [i >> 1, i % 2 * 16 + (i >> 1) % 2 * 8];
        return painted(background, disc(x, row * 8, 8)) +
          painted(b, ring(x, row * 8, 7.4, 1.2)) + painted(a, ring(x, row * 8, 4, 2));
      })],
    triangles: [
      "orange",
      (a, b) =>
        painted(a, area("M0 0h8L0 8zM8 8h8l-8 8z")) + painted(b, area("M8 0h8L8 8zM0 8h8l-8 8z")),
    ],
    grid: [
      "green",
      (a, b) =>
        painted(a, area("M0 3h16v1H0zM3 0h1v16H3z")) +
        painted(b, area("M0 10h16v2H0zM10 0h2v16h-2z")),
    ],
    petals: [
      "violet",
      (a, b) =>
        painted(a, area("M0 0a8 8 0 0 1 8 8 8 8 0 0 1-8-8M16 16a8 8 0 0 1-8-8 8 8 0 0 1 8 8")) +
        painted(b, area("M16 0a8 8 0 0 1-8 8 8 8 0 0 1 8-8M0 16a8 8 0 0 1 8-8 8 8 0 0 1-8 8")),
    ],
    plaid: [
      "red",
      (a, b) => painted(a, box(4, 0, 8, 16), box(0, 4, 16, 8)) + painted(b, box(4, 4, 8, 8)),
    ],
    diamonds: [
      "magenta",
      (a, b) => painted(a, rhombus(8, 8, 7)) + painted(b, corners((x, y) => rhombus(x, y, 3))),
    ],
    crosses: ["lime", (a, b) => painted(a, plus(4, 4)) + painted(b, plus(12, 12))],
  }, drawPattern),
};
