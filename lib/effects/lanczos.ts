import type { Bitmap } from "../image.ts";

const LOBES = 3;

/** For each pixel along one axis of the result, the run of source pixels that it mixes. */
interface Taps {
  first: Int32Array;
  count: Int32Array;
  /** `stride` weights a pixel. Single precision hides that engines differ in the last bit of sin. */
  weights: Float32Array;
  stride: number;
}

/**
 * Fills `target` with `source` at another size. Colours are weighted by alpha, so what hides under
 * transparent pixels does not bleed in. Only the rows under the filter are held as floats.
 */
export function resampleLanczos(source: Bitmap, target: Bitmap): void {
  const across = planTaps(source.width, target.width);
  const down = planTaps(source.height, target.height);
  const length = target.width * 4;
  const line = new Float32Array(source.width * 4);
  const ring = Array.from({ length: down.stride }, () => new Float32Array(length));
  const sum = new Float32Array(length);

  let next = 0;
  for (let y = 0; y < target.height; y++) {
    const first = down.first[y];
    for (; next < first + down.count[y]; next++) {
      premultiply(source.data, next * line.length, line);
      resampleLine(line, across, ring[next % ring.length]);
    }
    sum.fill(0);
    for (let tap = 0; tap < down.count[y]; tap++) {
      addScaled(sum, ring[(first + tap) % ring.length], down.weights[y * down.stride + tap]);
    }
    unpremultiply(sum, target.data, y * length);
  }
}

function planTaps(from: number, to: number): Taps {
  const scale = from / to;
  const stretch = Math.max(1, scale);
  const reach = from === to ? 0.5 : LOBES * stretch;
  const stride = Math.min(from, Math.ceil(reach * 2) + 1);
  const first = new Int32Array(to);
  const count = new Int32Array(to);
  const weights = new Float32Array(to * stride);
  for (let i = 0; i < to; i++) {
    const centre = (i + 0.5) * scale;
    first[i] = Math.max(0, Math.round(centre - reach));
    count[i] = Math.min(from, Math.round(centre + reach)) - first[i];
    const own = weights.subarray(i * stride, i * stride + count[i]);
    let total = 0;
    for (let tap = 0; tap < own.length; tap++) {
      own[tap] = kernel((first[i] + tap + 0.5 - centre) / stretch);
      total += own[tap];
    }
    for (let tap = 0; tap < own.length; tap++) own[tap] /= total;
  }
  return { first, count, weights, stride };
}

function kernel(distance: number): number {
  if (distance === 0) return 1;
  const x = Math.PI * distance;
  return LOBES * Math.sin(x) * Math.sin(x / LOBES) / (x * x);
}

function premultiply(data: Uint8ClampedArray, start: number, line: Float32Array): void {
  for (let i = 0, at = start; i < line.length; i += 4, at += 4) {
    const alpha = data[at + 3];
    line[i] = data[at] * alpha;
    line[i + 1] = data[at + 1] * alpha;
    line[i + 2] = data[at + 2] * alpha;
    line[i + 3] = alpha;
  }
}

function resampleLine(line: Float32Array, taps: Taps, out: Float32Array): void {
  const { first, count, weights, stride } = taps;
  for (let x = 0; x < first.length; x++) {
    let red = 0, green = 0, blue = 0, alpha = 0;
    const end = x * stride + count[x];
    for (let tap = x * stride, at = first[x] * 4; tap < end; tap++, at += 4) {
      const weight = weights[tap];
      red += line[at] * weight;
      green += line[at + 1] * weight;
      blue += line[at + 2] * weight;
      alpha += line[at + 3] * weight;
    }
    out[x * 4] = red;
    out[x * 4 + 1] = green;
    out[x * 4 + 2] = blue;
    out[x * 4 + 3] = alpha;
  }
}

function addScaled(sum: Float32Array, row: Float32Array, weight: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += row[i] * weight;
}

function unpremultiply(sum: Float32Array, data: Uint8ClampedArray, start: number): void {
  for (let i = 0, at = start; i < sum.length; i += 4, at += 4) {
    // Dividing by alpha before it is clamped keeps a flat colour flat where the filter overshoots.
    const alpha = sum[i + 3];
    if (alpha <= 0.5) continue;
    const inverse = 1 / alpha;
    data[at] = sum[i] * inverse;
    data[at + 1] = sum[i + 1] * inverse;
    data[at + 2] = sum[i + 2] * inverse;
    data[at + 3] = alpha;
  }
}
