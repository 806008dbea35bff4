import { centreOf, type Point, type Rect } from "../geometry.ts";
import type { Pointer } from "./tool.ts";

/** A grip on the selection's box. `side` is -1, 0 or 1 on each axis; the rotation grip has none. */
export interface Handle extends Point {
  side?: Point;
}

// In screen pixels. Grips stand outside the box, so that even one pixel can be grabbed and moved.
const GAP = 5;
const ROTATION_GAP = 24;
const REACH = 5;

export function handlesOf(box: Rect, zoom: number): Handle[] {
  const middle = centreOf(box);
  const sides = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y })));
  return [
    ...sides.filter(({ x, y }) => x || y).map((side) => ({
      x: middle.x + side.x * (box.width / 2 + GAP / zoom),
      y: middle.y + side.y * (box.height / 2 + GAP / zoom),
      side,
    })),
    { x: middle.x, y: box.y - ROTATION_GAP / zoom },
  ];
}

export function handleAt(box: Rect, zoom: number, { x, y }: Point): Handle | undefined {
  return handlesOf(box, zoom).find((handle) =>
    Math.max(Math.abs(handle.x - x), Math.abs(handle.y - y)) < REACH / zoom
  );
}

/** The box after a side or corner is dragged. Shift keeps its proportions. */
export function stretchedBox(box: Rect, side: Point, start: Point, pointer: Pointer): Rect {
  let width = box.width + side.x * (pointer.x - start.x);
  let height = box.height + side.y * (pointer.y - start.y);
  if (pointer.shift) {
    const scale = Math.max(side.x && width / box.width, side.y && height / box.height);
    [width, height] = [box.width * scale, box.height * scale];
  }
  [width, height] = [Math.max(1, Math.round(width)), Math.max(1, Math.round(height))];
  return {
    x: box.x + Math.trunc((box.width - width) * (1 - side.x) / 2),
    y: box.y + Math.trunc((box.height - height) * (1 - side.y) / 2),
    width,
    height,
  };
}

/** How far a drag has gone round the box, in whole degrees clockwise. Shift snaps to 15. */
export function draggedAngle(box: Rect, start: Point, pointer: Pointer): number {
  const middle = centreOf(box);
  const bearing = ({ x, y }: Point) => Math.atan2(y - middle.y, x - middle.x) * 180 / Math.PI;
  const step = pointer.shift ? 15 : 1;
  return (Math.round((bearing(pointer) - bearing(start)) / step) * step + 540) % 360 - 180;
}
