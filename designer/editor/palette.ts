import { luma } from "../../lib/effects/pixels.ts";
import type { Rgba } from "../../lib/image.ts";
import { toHsv } from "./colour.ts";
import { wordsOf } from "./pixels.ts";
import type { Project } from "./project.ts";

// Beyond this many pixels an even sample stands in for them all.
const MOST_PIXELS = 2 ** 16;

/** Greys first, then by hue, and from dark to light within each. */
function rank(colour: Rgba): number {
  const { hue, saturation } = toHsv(colour);
  const family = saturation < 0.12 ? 0 : 1 + Math.round(hue / 30) % 12;
  return family * 256 + luma(colour[0], colour[1], colour[2]);
}

/** The commonest colours of one frame's layers. Opaque ones go before the rims of soft edges. */
export function paletteOf({ layers, width, height }: Project, frame: number, most: number): Rgba[] {
  const counts = new Map<number, number>();
  const stride = Math.ceil(Math.sqrt(width * height / MOST_PIXELS));
  for (const { cels } of layers) {
    const words = wordsOf(cels[frame]);
    for (let y = 0; y < height; y += stride) {
      for (let at = y * width; at < (y + 1) * width; at += stride) {
        const alpha = cels[frame].data[at * 4 + 3];
        if (alpha === 0) continue;
        counts.set(words[at], (counts.get(words[at]) ?? 0) + (alpha === 255 ? 1 : 0.1));
      }
    }
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([word]): Rgba => {
      const [red, green, blue, alpha] = new Uint8Array(Uint32Array.of(word).buffer);
      return [red, green, blue, alpha];
    })
    .sort((a, b) => rank(a) - rank(b));
}
