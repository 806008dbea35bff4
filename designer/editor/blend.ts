import { type Cel, pixelIndex } from "./cel.ts";
import { intersect } from "./geometry.ts";
import { wordsOf } from "./pixels.ts";

/**
 * Lays a colour over the pixel at byte `at`, in straight alpha. `alpha` runs from 0 to 255 and may
 * be fractional.
 */
export function blendPixel(
  data: Uint8ClampedArray,
  at: number,
  red: number,
  green: number,
  blue: number,
  alpha: number,
): void {
  if (alpha < 0.5) return;
  const below = data[at + 3] * (1 - alpha / 255);
  const total = alpha + below;
  data[at] = (red * alpha + data[at] * below) / total;
  data[at + 1] = (green * alpha + data[at + 1] * below) / total;
  data[at + 2] = (blue * alpha + data[at + 2] * below) / total;
  data[at + 3] = total;
}

/** Lays one cel over another, as far as they overlap. */
export function blendCel(target: Cel, top: Cel, opacity = 1): void {
  const area = intersect(target, top);
  if (!area) return;
  const { data } = top;
  const [below, above] = [wordsOf(target), wordsOf(top)];
  for (let y = area.y; y < area.y + area.height; y++) {
    let [at, to] = [pixelIndex(top, area.x, y) * 4, pixelIndex(target, area.x, y) * 4];
    for (const end = at + area.width * 4; at < end; at += 4, to += 4) {
      const alpha = data[at + 3] * opacity;
      if (alpha === 255) below[to >> 2] = above[at >> 2];
      else blendPixel(target.data, to, data[at], data[at + 1], data[at + 2], alpha);
    }
  }
}
