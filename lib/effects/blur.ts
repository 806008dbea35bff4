import { type Bitmap, createBitmap, hasTransparency } from "../image.ts";
import { alphaPlane, copyBitmap, type Plane } from "./pixels.ts";

const PASSES = 3;

/** A box filter: `reach` whole pixels to each side, and a part of the next one. */
interface Box {
  reach: number;
  weight: number;
  endWeight: number;
}

/** A Gaussian blur, weighted by alpha. Edge pixels are taken to go on past the edge. */
export function blur(bitmap: Bitmap, sigma: number): Bitmap {
  if (sigma === 0) return copyBitmap(bitmap);
  const { width, height, data } = bitmap;
  const result = createBitmap(width, height);
  const spare = new Float32Array(width * height);
  const alpha = alphaPlane(bitmap);
  if (hasTransparency(bitmap)) blurPlane(alpha, sigma, spare);
  const values = new Float32Array(width * height);
  for (let channel = 0; channel < 3; channel++) {
    for (let i = 0; i < values.length; i++) values[i] = data[i * 4 + channel] * data[i * 4 + 3];
    blurPlane({ width, height, values }, sigma, spare);
    store(values, alpha.values, result.data, channel);
  }
  return result;
}

function store(values: Float32Array, alpha: Float32Array, out: Uint8ClampedArray, channel: number) {
  for (let i = 0; i < values.length; i++) {
    if (alpha[i] <= 0.5) continue;
    out[i * 4 + channel] = values[i] / alpha[i];
    out[i * 4 + 3] = alpha[i];
  }
}

/** Blurs a plane in place. Three box filters come close to a Gaussian, at one cost for any radius. */
export function blurPlane(
  { width, height, values }: Plane,
  sigma: number,
  spare: Float32Array = new Float32Array(values.length),
): void {
  const box = boxWithVariance(sigma * sigma / PASSES);
  for (let pass = 0; pass < PASSES; pass++) {
    for (let y = 0; y < height; y++) blurRow(values, spare, y * width, width, box);
    blurColumns(spare, values, width, height, box);
  }
}

/** The fractional ends give the box exactly this variance, so small radii differ from each other. */
function boxWithVariance(variance: number): Box {
  const reach = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  const whole = 2 * reach + 1;
  const missing = variance - reach * (reach + 1) / 3;
  const end = whole * missing / (2 * ((reach + 1) * (reach + 1) - variance));
  const weight = 1 / (whole + 2 * end);
  return { reach, weight, endWeight: end * weight };
}

function blurRow(from: Float32Array, to: Float32Array, start: number, width: number, box: Box) {
  const { reach, weight, endWeight } = box;
  const last = start + width - 1;
  let sum = from[start] * (reach + 1);
  for (let i = 1; i <= reach; i++) sum += from[Math.min(last, start + i)];
  let before = from[start];
  for (let at = start; at <= last; at++) {
    const after = from[Math.min(last, at + reach + 1)];
    to[at] = sum * weight + (before + after) * endWeight;
    before = from[Math.max(start, at - reach)];
    sum += after - before;
  }
}

/** All columns advance together, so that memory is read in order. */
function blurColumns(
  from: Float32Array,
  to: Float32Array,
  width: number,
  height: number,
  { reach, weight, endWeight }: Box,
) {
  const row = (y: number) => Math.max(0, Math.min(height - 1, y)) * width;
  const sums = new Float64Array(width);
  for (let y = -reach; y <= reach; y++) {
    const start = row(y);
    for (let x = 0; x < width; x++) sums[x] += from[start + x];
  }
  for (let y = 0; y < height; y++) {
    const above = row(y - reach - 1), top = row(y - reach), below = row(y + reach + 1);
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const entering = from[below + x];
      to[at] = sums[x] * weight + (from[above + x] + entering) * endWeight;
      sums[x] += entering - from[top + x];
    }
  }
}
