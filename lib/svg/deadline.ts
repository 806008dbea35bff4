// No list of limits stops every SVG that would take hours, so each also has a deadline.
import { LIMITS } from "../base/limits.ts";
import type { Size } from "../image.ts";
import { allowTime, hasDeadline } from "../runtime/pool.ts";

const WHAT = "drawing it";

/** Starts the deadline, unless this SVG is a part of one that has. */
export function startDeadline(): void {
  if (!hasDeadline()) allowTime(LIMITS.svgSeconds, WHAT);
}

/** Puts the deadline off for a large drawing. */
export function allowFor({ width, height }: Size): void {
  const megapixels = width * height / 1e6;
  if (megapixels >= 1) allowTime(LIMITS.svgSecondsPerMegapixel * megapixels, WHAT);
}
