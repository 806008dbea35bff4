import { ImageError } from "../base/errors.ts";
import { openImage } from "../decode.ts";
import { frameAt } from "../codecs/lazy_image.ts";
import { resize } from "../effects/resize.ts";

/** Drawings are compared at this size. */
const SIDE = 16;

/**
 * Compares two image files. `lighter` is from -1 to 1, and above 0 where the first is the lighter.
 * `overlap` is the share of their visible area that they have in common.
 */
export async function compareDrawings(
  [first, second]: readonly [Uint8Array, Uint8Array],
): Promise<{ lighter: number; overlap: number }> {
  const [a, b] = [await thumbnail(first), await thumbnail(second)];
  if (!a || !b) return { lighter: 0, overlap: 0 };
  let [both, either] = [0, 0];
  for (let i = 3; i < a.length; i += 4) {
    both += Math.min(a[i], b[i]);
    either += Math.max(a[i], b[i]);
  }
  return { lighter: lightness(a) - lightness(b), overlap: both / (either || 1) };
}

/** A module can hold a file whose pixels we cannot decode. */
async function thumbnail(file: Uint8Array): Promise<Uint8ClampedArray | undefined> {
  try {
    return resize(await frameAt(await openImage(file), 0), SIDE, SIDE).data;
  } catch (error) {
    if (error instanceof ImageError) return undefined;
    throw error;
  }
}

/** The mean luma of what is visible, from 0 to 1. */
function lightness(pixels: Uint8ClampedArray): number {
  let [sum, weight] = [0, 0];
  for (let i = 0; i < pixels.length; i += 4) {
    sum += (0.2126 * pixels[i] + 0.7152 * pixels[i + 1] + 0.0722 * pixels[i + 2]) * pixels[i + 3];
    weight += pixels[i + 3];
  }
  return sum / 255 / (weight || 1);
}
