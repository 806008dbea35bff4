import { resize } from "../../../lib/effects/resize.ts";
import { type Bitmap, createBitmap, type Size } from "../../../lib/image.ts";
import { type Cel, pixelsIn } from "../cel.ts";
import { centredIn, type Rect } from "../geometry.ts";
import { wordsOf } from "../pixels.ts";
import type { Clip, Mask } from "../state.ts";

/** A copy of the pixels under a mask. The rest of its rectangle is transparent. */
export function clipOf(cel: Cel, mask: Mask): Clip {
  const pixels = pixelsIn(cel, mask);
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
  return { ...centredIn(clip, { width, height }), bits, pixels };
}

export function scaleClip(clip: Clip, { x, y, width, height }: Rect, smooth: boolean): Clip {
  return { ...reshapeClip(clip, (bitmap) => stretched(bitmap, { width, height }, smooth)), x, y };
}

export function stretched(bitmap: Bitmap, { width, height }: Size, smooth: boolean): Bitmap {
  return resize(bitmap, width, height, smooth ? "lanczos" : "nearest");
}
