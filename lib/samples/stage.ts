import type { Size } from "../image.ts";
import type { Hue, Palette } from "./palette.ts";
import type { Random } from "./random.ts";
import { box, group, linear, painted } from "./svg.ts";

/** What a drawing is given. Its size is in pixels, so it can put edges between them. */
export interface Stage extends Size {
  palette: Palette;
  /** One of its family's styles. */
  style: string;
  random: Random;
  /** The format has no soft transparency, so the palette's background lies behind the drawing. */
  opaque: boolean;
  /** How far an animation has got, from 0 up to 1. */
  time: number;
}

/** One thing that a sample can show. */
export interface Subject {
  name: string;
  /** The hue that suits it best, and that it has first. */
  hue: Hue;
  /** Gives SVG elements. */
  draw(stage: Stage): string;
}

/** Subjects of one kind, each of which can be drawn in each style and hue. */
export interface Family {
  /** What its files' names begin with. */
  noun: string;
  styles: readonly string[];
  /** The hues that it comes in, where not all suit it. */
  hues?: readonly Hue[];
  subjects: readonly Subject[];
}

/** A family's subjects, from their hues and whatever else tells them apart. */
export function subjectsOf<Data>(
  table: Record<string, readonly [Hue, Data]>,
  draw: (stage: Stage, data: Data, name: string) => string,
): Subject[] {
  return Object.entries(table).map(([name, [hue, data]]) => ({
    name,
    hue,
    draw: (stage) => draw(stage, data, name),
  }));
}

/** The paint that {@link onGrid} provides: the palette's gradient across the grid. */
export const ACCENT = "url(#accent)";

/** Below this many pixels, a drawing cannot spare any for margins or fine detail. */
export function isTiny({ width, height }: Size): boolean {
  return Math.min(width, height) < 24;
}

/**
 * Puts a drawing made on a 16x16 grid in the middle, at a share of the shorter side. It starts on a
 * whole pixel, so that edges on the grid are sharp at 16, 32, 48 and so on.
 */
export function onGrid(stage: Stage, drawing: string, share = roomFor(stage)): string {
  const { width, height, palette } = stage;
  const shorter = Math.min(width, height);
  const side = shorter - 2 * Math.floor(shorter * (1 - share) / 2);
  return group(
    { transform: `translate(${(width - side) >> 1} ${(height - side) >> 1}) scale(${side / 16})` },
    drawing.includes(ACCENT) ? linear("accent", [palette.from, palette.to], [4, 0, 11, 15]) : "",
    drawing,
  );
}

/** The share of the stage that a drawing may take: on a visible background it needs a margin. */
function roomFor(stage: Stage): number {
  return stage.opaque && !isTiny(stage) ? 0.75 : 1;
}

/** Covers the stage. */
export function backdrop({ width, height }: Size, paint: string): string {
  return painted(paint, box(0, 0, width, height));
}

/** Covers the stage with a gradient from top to bottom, or along a line given in shares of it. */
export function wash(stage: Size, colors: string[], along = [0, 0, 0, 1]): string {
  const points = along.map((share, i) => share * (i % 2 ? stage.height : stage.width));
  return linear("wash", colors, points) + backdrop(stage, "url(#wash)");
}

/** A box of whole pixels in the middle, as large as fits with a width to height in this range. */
export function fitBox(stage: Stage, least: number, most: number): Size & { x: number; y: number } {
  const margin = Math.floor(Math.min(stage.width, stage.height) * (1 - roomFor(stage)) / 2);
  const inner = { width: stage.width - 2 * margin, height: stage.height - 2 * margin };
  const height = Math.min(inner.height, Math.ceil(inner.width / least));
  const width = Math.min(inner.width, Math.ceil(height * most));
  return { x: (stage.width - width) >> 1, y: (stage.height - height) >> 1, width, height };
}
