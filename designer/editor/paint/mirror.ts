import type { Size } from "../../../lib/image.ts";
import type { Rect } from "../geometry.ts";

/** Which coordinates are reflected about the middle of the canvas: `x` swaps left and right. */
export interface Mirror {
  x: boolean;
  y: boolean;
}

export const NO_MIRROR: Mirror = { x: false, y: false };

/** Every copy that a symmetry makes, the unreflected one included. */
export function reflections(symmetry: Mirror): Mirror[] {
  const sides = (on: boolean) => on ? [false, true] : [false];
  return sides(symmetry.x).flatMap((x) => sides(symmetry.y).map((y) => ({ x, y })));
}

export function reflect({ x, y, width, height }: Rect, mirror: Mirror, canvas: Size): Rect {
  return {
    x: mirror.x ? canvas.width - x - width : x,
    y: mirror.y ? canvas.height - y - height : y,
    width,
    height,
  };
}
