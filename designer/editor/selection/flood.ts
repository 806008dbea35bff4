import type { Bitmap } from "../../../lib/image.ts";
import { contains, type Point, wholeOf } from "../geometry.ts";
import { colourAt } from "../pixels.ts";
import type { Mask } from "../state.ts";
import { maskWhere, trimMask } from "./mask.ts";

/** The pixels whose every channel is within `tolerance` of the seed's: all, or those joined to it. */
export function similarPixels(
  bitmap: Bitmap,
  seed: Point,
  { tolerance, contiguous }: { tolerance: number; contiguous: boolean },
): Mask | undefined {
  const whole = wholeOf(bitmap);
  if (!contains(whole, seed)) return undefined;
  const { width, data } = bitmap;
  const [red, green, blue, alpha] = colourAt(bitmap, seed);
  const matches = (pixel: number) => {
    const at = pixel * 4;
    if (Math.abs(data[at + 3] - alpha) > tolerance) return false;
    // Transparent pixels look alike whatever colour they hide.
    return alpha === 0 || data[at + 3] === 0 ||
      Math.abs(data[at] - red) <= tolerance && Math.abs(data[at + 1] - green) <= tolerance &&
        Math.abs(data[at + 2] - blue) <= tolerance;
  };
  if (!contiguous) return maskWhere(whole, (x, y) => matches(y * width + x));

  const bits = new Uint8Array(data.length / 4);
  const isOpen = (pixel: number) => bits[pixel] === 0 && matches(pixel);
  const seeds = [seed.y * width + seed.x];
  for (let start; (start = seeds.pop()) !== undefined;) {
    if (bits[start]) continue;
    const row = start - start % width;
    let [left, right] = [start, start + 1];
    while (left > row && isOpen(left - 1)) left--;
    while (right < row + width && isOpen(right)) right++;
    bits.fill(1, left, right);
    for (const step of [-width, width]) {
      if (row + step < 0 || row + step >= bits.length) continue;
      for (let pixel = left + step, inRun = false; pixel < right + step; pixel++) {
        const open = isOpen(pixel);
        if (open && !inRun) seeds.push(pixel);
        inRun = open;
      }
    }
  }
  return trimMask({ ...whole, bits });
}
