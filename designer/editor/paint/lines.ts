import type { Point } from "../geometry.ts";

/** The pixels from one to another, both included, in runs as even as a pixel artist draws them. */
export function linePixels(from: Point, to: Point): Point[] {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const count = Math.max(Math.abs(across), Math.abs(down)) + 1;
  const along = (distance: number, step: number) =>
    Math.sign(distance) * Math.floor((step + 0.5) * (Math.abs(distance) + 1) / count);
  return Array.from({ length: count }, (_, step) => ({
    x: from.x + along(across, step),
    y: from.y + along(down, step),
  }));
}

/** The end pixel, moved so that the line is level, upright, diagonal, or rises one in two. */
export function snapLine(from: Point, to: Point): Point {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  let long = Math.max(across, down);
  const slope = long && Math.min(across, down) / long;
  const short = slope < 0.25 ? 0 : slope < 0.75 ? long >> 1 : long;
  if (short > 0 && short < long) long = 2 * short + 1;
  return {
    x: from.x + Math.sign(to.x - from.x) * (across >= down ? long : short),
    y: from.y + Math.sign(to.y - from.y) * (across >= down ? short : long),
  };
}

/** The position, moved level with `from` or straight above or below it. */
export function snapToAxis(from: Point, to: Point): Point {
  return Math.abs(to.x - from.x) >= Math.abs(to.y - from.y)
    ? { x: to.x, y: from.y }
    : { x: from.x, y: to.y };
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}
