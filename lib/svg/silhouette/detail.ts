import type { Mask } from "./mask.ts";

/** Of a mask's greatest opacity: up to the first share a pixel is clear, and from the second full. */
const [CLEAR, FULL] = [0.04, 0.85];
/** Beside an edge, a pixel below this share counts as outside the shape. */
const OUTSIDE = 0.25;
/** Of the pixels between clear and full, the share that may be no part of an edge, as at tips. */
const MOST_STRAYS = 0.1;

/**
 * Whether enlarging a mask and sharpening its edges gives the shapes that it was drawn from. That
 * loses hairlines, narrow gaps and a second opacity, whose pixels do not lie between full and clear ones.
 */
export function survivesEnlarging({ width, height, alpha }: Mask): boolean {
  let peak = 0;
  for (let i = 0; i < alpha.length; i++) if (alpha[i] > peak) peak = alpha[i];
  let [full, partial, strays] = [0, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (alpha[at] <= CLEAR * peak) continue;
      if (alpha[at] >= FULL * peak) {
        full++;
        continue;
      }
      let [least, most] = [peak, 0];
      for (let v = y - 1; v <= y + 1; v++) {
        for (let u = x - 1; u <= x + 1; u++) {
          const level = u < 0 || v < 0 || u >= width || v >= height ? 0 : alpha[v * width + u];
          least = Math.min(least, level);
          most = Math.max(most, level);
        }
      }
      partial++;
      if (least > OUTSIDE * peak || most < FULL * peak) strays++;
    }
  }
  return full >= partial && strays <= MOST_STRAYS * partial;
}
