import { clamp, grow, pixelAt, type Point, type Rect, spanning } from "../geometry.ts";
import { roundedBox } from "./boxes.ts";
import type { Coverage, Ink } from "./ink.ts";
import { between, distance } from "./lines.ts";

export type Tip = "round" | "square";

/** The pixels that a hard tip covers when it stands on one pixel. */
export function tipAt({ x, y }: Point, size: number, tip: Tip): [Rect, Coverage] {
  const box = { x: x - (size >> 1), y: y - (size >> 1), width: size, height: size };
  return [box, tip === "square" ? () => 1 : roundedBox(box, size / 2, size / 2, false)];
}

/** The middle of a tip on this pixel: an even size has it on the pixel's corner. */
export function tipCentre({ x, y }: Point, size: number): Point {
  return { x: x + size % 2 / 2, y: y + size % 2 / 2 };
}

export interface Brush {
  size: number;
  /** From 0, which fades from the very middle, to 1. */
  hardness: number;
  antialias: boolean;
}

/** Drags a round brush from one position to another. */
export function sweep(ink: Ink, from: Point, to: Point, brush: Brush): void {
  // Short pieces keep the work near the line, however long and slanted it is.
  const pieces = Math.max(1, Math.ceil(distance(from, to) / Math.max(brush.size, 32)));
  for (let piece = 0; piece < pieces; piece++) {
    const start = between(from, to, piece / pieces);
    const end = between(from, to, (piece + 1) / pieces);
    const area = grow(spanning(pixelAt(start), pixelAt(end)), Math.ceil(brush.size / 2) + 1);
    ink.paint(area, capsule(start, end, brush));
  }
}

function capsule(from: Point, to: Point, { size, hardness, antialias }: Brush): Coverage {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const squared = across * across + down * down || 1;
  const reach = size / 2 + 0.5;
  const fade = (1 - hardness) * reach;
  return (x, y) => {
    const right = x + 0.5 - from.x, below = y + 0.5 - from.y;
    const share = clamp((right * across + below * down) / squared, 0, 1);
    const offX = right - share * across, offY = below - share * down;
    const depth = reach - Math.sqrt(offX * offX + offY * offY);
    if (depth <= (antialias ? 0 : 0.5)) return 0;
    const edge = antialias ? Math.min(depth, 1) : 1;
    if (depth >= fade) return edge;
    const t = depth / fade;
    return Math.min(edge, t * t * (3 - 2 * t));
  };
}
