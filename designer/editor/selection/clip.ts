import { resize } from "../../../lib/effects/resize.ts";
import { type Bitmap, createBitmap } from "../../../lib/image.ts";
import type { Rect } from "../geometry.ts";
import { readArea, wordsOf } from "../pixels.ts";
import type { Clip, Mask } from "../state.ts";

/** A copy of the pixels under a mask. The rest of its rectangle is transparent. */
export function clipOf(cel: Bitmap, mask: Mask): Clip {
  const pixels = readArea(cel, mask);
  const words = wordsOf(pixels);
  const { bits } = mask;
  for (let i = bits.indexOf(0); i >= 0 && i < bits.length; i++) if (!bits[i]) words[i] = 0;
  return { ...mask, pixels };
}

/** Puts a clip's pixels and its outline through the same change of shape, about its centre. */
export function reshapeClip(clip: Clip, change: (bitmap: Bitmap) => Bitmap): Clip {
  const stencil = createBitmap(clip.width, clip.height);
  for (let i = 0; i < clip.bits.length; i++) stencil.data[i * 4 + 3] = clip.bits[i] * 255;
  const pixels = change(clip.pixels);
  const { width, height, data } = change(stencil);
  const bits = new Uint8Array(width * height);
  for (let i = 0; i < bits.length; i++) bits[i] = data[i * 4 + 3] >> 7;
  // Rounding towards zero brings four quarter turns back to where they began.
  const x = clip.x + Math.trunc((clip.width - width) / 2);
  const y = clip.y + Math.trunc((clip.height - height) / 2);
  return { x, y, width, height, bits, pixels };
}

export function scaleClip(clip: Clip, { x, y, width, height }: Rect, smooth: boolean): Clip {
  const filter = smooth ? "lanczos" : "nearest";
  return { ...reshapeClip(clip, (bitmap) => resize(bitmap, width, height, filter)), x, y };
}
