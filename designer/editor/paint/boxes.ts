import { centreOf, clamp, grow, intersect, type Rect } from "../geometry.ts";
import type { Coverage, Ink } from "./ink.ts";

const BLOCK = 64;

/** A box whose corners are quarters of an ellipse. With the largest radii it is the ellipse. */
export function roundedBox(
  box: Rect,
  radiusX: number,
  radiusY: number,
  antialias: boolean,
): Coverage {
  const { x: middleX, y: middleY } = centreOf(box);
  const halfWidth = box.width / 2, halfHeight = box.height / 2;
  return (x, y) => {
    const across = Math.abs(x + 0.5 - middleX), down = Math.abs(y + 0.5 - middleY);
    if (across > halfWidth || down > halfHeight) return 0;
    const intoX = across - halfWidth + radiusX, intoY = down - halfHeight + radiusY;
    if (intoX <= 0 || intoY <= 0) return 1;
    if (!antialias) {
      // A narrow ellipse still reaches all four sides, and a slightly smaller radius rounds the
      // small circles as they are drawn by hand.
      if (across < 1 || down < 1) return 1;
      return (intoX / (radiusX - 0.1)) ** 2 + (intoY / (radiusY - 0.1)) ** 2 <= 1 ? 1 : 0;
    }
    const u = intoX / radiusX, v = intoY / radiusY;
    const level = Math.sqrt(u * u + v * v);
    const slope = Math.sqrt((u / radiusX) ** 2 + (v / radiusY) ** 2);
    return clamp(0.5 - level * (level - 1) / slope, 0, 1);
  };
}

export interface BoxShape {
  box: Rect;
  radiusX: number;
  radiusY: number;
  antialias: boolean;
}

/** The whole of a shape, and what its outline leaves of it. The outline lies inside the box. */
export function boxParts(
  { box, radiusX, radiusY, antialias }: BoxShape,
  thickness: number,
): { outer: Coverage; inner: Coverage } {
  const outer = roundedBox(box, radiusX, radiusY, antialias);
  const inset = roundedBox(
    grow(box, -thickness),
    radiusX - thickness,
    radiusY - thickness,
    antialias,
  );
  if (antialias) return { outer, inner: inset };
  // Pixels that touch the outside make an outline with no gap and no doubled corner.
  const enclosed: Coverage = (x, y) =>
    outer(x - 1, y) && outer(x + 1, y) && outer(x, y - 1) && outer(x, y + 1);
  return { outer, inner: thickness === 1 ? enclosed : (x, y) => inset(x, y) && enclosed(x, y) };
}

/**
 * Paints `outer` less `hole`. Both are convex and centred in the box, so one corner of a block tells
 * whether all of it lies outside the shape or inside the hole.
 */
export function paintBox(ink: Ink, box: Rect, limit: Rect, outer: Coverage, hole?: Coverage): void {
  const area = intersect(box, limit);
  if (!area) return;
  const middle = centreOf(box);
  const ends = (start: number, length: number, centre: number) => {
    const last = start + length - 1;
    const far = centre - start > last + 1 - centre ? start : last;
    return [clamp(Math.floor(centre), start, last), far];
  };
  for (let y = area.y; y < area.y + area.height; y += BLOCK) {
    for (let x = area.x; x < area.x + area.width; x += BLOCK) {
      const block = intersect({ x, y, width: BLOCK, height: BLOCK }, area)!;
      const [nearX, farX] = ends(x, block.width, middle.x);
      const [nearY, farY] = ends(y, block.height, middle.y);
      if (outer(nearX, nearY) === 0 || hole?.(farX, farY) === 1) continue;
      if (hole?.(nearX, nearY)) ink.paint(block, (x, y) => outer(x, y) - hole(x, y));
      else ink.paint(block, outer(farX, farY) === 1 ? () => 1 : outer);
    }
  }
}
