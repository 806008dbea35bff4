// Effects whose curves follow from how often each level occurs. The arithmetic is Pillow's.
import type { Bitmap } from "../image.ts";
import { mapLevels } from "./tone.ts";

type Curve = (value: number) => number;

const UNCHANGED: Curve = (value) => value;

/**
 * Stretches each channel to the full range. Alpha stays.
 *
 * @param cutoff The percentage of pixels at each end that may become 0 or 255.
 * @param measured The picture whose levels decide.
 */
export function autocontrast(bitmap: Bitmap, cutoff: number, measured: Bitmap): Bitmap {
  return mapByHistogram(bitmap, measured, (counts, total) => {
    const cut = Math.floor(total * cutoff / 100);
    let [below, above] = [0, 0];
    const low = counts.findIndex((count) => (below += count) > cut);
    const high = counts.findLastIndex((count) => (above += count) > cut);
    if (high <= low) return UNCHANGED;
    return (value) => Math.floor((value - low) * 255 / (high - low));
  });
}

/** Spreads each channel so that all levels are about as common in `measured`. Alpha stays. */
export function equalize(bitmap: Bitmap, measured: Bitmap): Bitmap {
  return mapByHistogram(bitmap, measured, (counts, total) => {
    const brightest = counts.findLast((count) => count > 0) ?? 0;
    const step = Math.floor((total - brightest) / 255);
    if (step === 0) return UNCHANGED;
    let below = Math.floor(step / 2);
    const levels = counts.map((count) => Math.floor(((below += count) - count) / step));
    return (value) => levels[value];
  });
}

/** Passes each channel through a curve made from its histogram. A pixel counts as far as it is opaque. */
function mapByHistogram(
  bitmap: Bitmap,
  { data }: Bitmap,
  curveFor: (counts: Float64Array, total: number) => Curve,
): Bitmap {
  const curves = [0, 1, 2].map((channel) => {
    const alphas = new Float64Array(256);
    for (let at = 0; at < data.length; at += 4) alphas[data[at + channel]] += data[at + 3];
    return curveFor(alphas.map((sum) => sum / 255), alphas.reduce((a, b) => a + b) / 255);
  });
  return mapLevels(bitmap, (value, channel) => curves[channel](value));
}
