import type { Bitmap } from "../image.ts";
import { blurPlane } from "./blur.ts";
import { alphaPlane, overColor, type Rgb } from "./pixels.ts";
import { reframe } from "./reframe.ts";

interface Shadow {
  x: number;
  y: number;
  blur: number;
  color: Rgb;
  opacity: number;
}

/** Draws the shape, moved and blurred, behind it. */
export function dropShadow(bitmap: Bitmap, { x, y, blur, color, opacity }: Shadow): Bitmap {
  const { width, height } = bitmap;
  // With a margin, what is moved out of sight still blurs back in, and edges do not smear.
  const margin = Math.ceil(blur * 3);
  const shape = alphaPlane(
    reframe(bitmap, -x - margin, -y - margin, width + 2 * margin, height + 2 * margin),
  );
  blurPlane(shape, blur);
  return overColor(bitmap, color, (i) => {
    const row = Math.floor(i / width) + margin;
    return shape.values[row * shape.width + i % width + margin] * opacity / 255;
  });
}
