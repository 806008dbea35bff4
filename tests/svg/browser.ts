// Chromium's drawing of an SVG, and how far ours is from it. scripts/compare_svg.ts uses this too.
import type { Page } from "playwright-core";
import type { Bitmap, Size } from "../../lib/image.ts";

/** A pixel is wrong if a channel is off by more than this, of 255. */
const WRONG = 64;

export interface Difference {
  /** Of the channel that differs most in each pixel, times alpha, from 0 to 255. */
  mean: number;
  /** The share of the pixels that are wrong. */
  wrong: number;
}

/** Draws an SVG as an `<img>` of this size shows it. Undefined if Chromium refuses the file. */
export async function drawInBrowser(
  page: Page,
  svg: Uint8Array,
  { width, height }: Size,
): Promise<Bitmap | undefined> {
  const pixels = await page.evaluate(async ({ base64, width, height }) => {
    const image = new Image(width, height);
    image.src = `data:image/svg+xml;base64,${base64}`;
    if (!await image.decode().then(() => true, () => false)) return undefined;
    const context = new OffscreenCanvas(width, height).getContext("2d")!;
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
    return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer).toBase64();
  }, { base64: svg.toBase64(), width, height });
  if (pixels === undefined) return undefined;
  return { width, height, data: new Uint8ClampedArray(Uint8Array.fromBase64(pixels)) };
}

export function difference({ data: a }: Bitmap, { data: b }: Bitmap): Difference {
  let [sum, wrong] = [0, 0];
  for (let i = 0; i < a.length; i += 4) {
    let most = Math.abs(a[i + 3] - b[i + 3]);
    for (let j = i; j < i + 3; j++) {
      most = Math.max(most, Math.abs(a[j] * a[i + 3] - b[j] * b[i + 3]) / 255);
    }
    sum += most;
    if (most > WRONG) wrong++;
  }
  return { mean: 4 * sum / a.length, wrong: 4 * wrong / a.length };
}

/** Leaves room for the two renderers' different smoothing of edges, and little more. */
export function agrees({ mean, wrong }: Difference): boolean {
  return mean <= 4 && wrong <= 0.01;
}
