import {
  clamp,
  grow,
  intersect,
  pixelAt,
  type Point,
  type Rect,
  spanning,
  unite,
} from "../geometry.ts";
import type { Coverage, Ink } from "./ink.ts";

const BLOCK = 16;
/** How far out a star's inner corners lie, as in a five-pointed star with straight arms. */
const STAR_WAIST = 0.382;

/** A regular polygon or a star that stands upright, stretched to fill a box. */
export function cornersInBox(box: Rect, count: number, isStar: boolean): Point[] {
  const steps = isStar ? 2 * count : count;
  const round = Array.from({ length: steps }, (_, step) => {
    const reach = isStar && step % 2 ? STAR_WAIST : 1;
    const angle = 2 * Math.PI * step / steps;
    return { x: reach * Math.sin(angle), y: -reach * Math.cos(angle) };
  });
  const stretch = (axis: "x" | "y", length: number) => {
    const values = round.map((corner) => corner[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => box[axis] + (value - low) / (high - low) * length);
  };
  const ys = stretch("y", box.height);
  return stretch("x", box.width).map((x, index) => ({ x, y: ys[index] }));
}

/** A block arrow from its tail to its tip. */
export function arrowCorners(tail: Point, tip: Point): Point[] {
  const [across, down] = [tip.x - tail.x, tip.y - tail.y];
  const side = [[0, 0.12], [0.58, 0.12], [0.58, 0.36]];
  return [...side, [1, 0], ...side.toReversed().map(([along, out]) => [along, -out])]
    .map(([along, out]) => ({
      x: tail.x + along * across - out * down,
      y: tail.y + along * down + out * across,
    }));
}

/** How far a position lies inside a polygon; negative outside it. */
function depthIn(corners: readonly Point[], x: number, y: number): number {
  let nearest = Infinity, isInside = false;
  for (let i = 0, from = corners.at(-1)!; i < corners.length; from = corners[i++]) {
    const across = corners[i].x - from.x, down = corners[i].y - from.y;
    const right = x - from.x, below = y - from.y;
    const share = clamp(
      (right * across + below * down) / (across * across + down * down || 1),
      0,
      1,
    );
    nearest = Math.min(nearest, (right - share * across) ** 2 + (below - share * down) ** 2);
    if (from.y <= y !== corners[i].y <= y && right < across * below / down) isInside = !isInside;
  }
  return isInside ? Math.sqrt(nearest) : -Math.sqrt(nearest);
}

/** Paints what lies between two depths inside a polygon: from 0 to its width for an outline. */
export function paintPolygon(
  ink: Ink,
  corners: readonly Point[],
  limit: Rect,
  { from, to, antialias }: { from: number; to: number; antialias: boolean },
): void {
  const extent = corners.map((corner) => spanning(pixelAt(corner), pixelAt(corner))).reduce(unite);
  const area = intersect(grow(extent, 1), limit);
  if (!area) return;
  // The slack keeps mirrored pixels alike where an edge runs through their centres.
  const past = (depth: number) => antialias ? clamp(depth + 0.5, 0, 1) : Number(depth > -1e-6);
  const coverage: Coverage = (x, y) => {
    const depth = depthIn(corners, x + 0.5, y + 0.5);
    return past(depth - from) - past(depth - to);
  };
  // The depth changes by no more than the distance, so a block's centre tells if it is all alike.
  const reach = BLOCK * Math.SQRT1_2 + 0.5;
  for (let y = area.y; y < area.y + area.height; y += BLOCK) {
    for (let x = area.x; x < area.x + area.width; x += BLOCK) {
      const depth = depthIn(corners, x + BLOCK / 2, y + BLOCK / 2);
      if (depth < from - reach || depth > to + reach) continue;
      const isSolid = depth > from + reach && depth < to - reach;
      ink.paint(
        intersect({ x, y, width: BLOCK, height: BLOCK }, area)!,
        isSolid ? () => 1 : coverage,
      );
    }
  }
}
