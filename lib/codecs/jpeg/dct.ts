import type { Plane } from "./blocks.ts";
import { ZIGZAG } from "./quality.ts";

// Written out, because Math.cos may differ in its last bit from one engine to the next.
const COS_2 = 0.9238795325112867; // cos(2π/16)
const COS_6 = 0.38268343236508984;
/** By how much the transform below leaves each frequency too large: √2 cos(kπ/16), but 1 for 0. */
const GAIN = [1, 1.387039845, 1.306562965, 1.175875602, 1, 0.785694958, 0.5411961, 0.275899379];

const ORDER = Uint8Array.from(ZIGZAG);

/** What to multiply each frequency by, to undo the gain and divide by its step. */
export function scalesFor(steps: Uint16Array): Float64Array {
  return Float64Array.from(ZIGZAG, (i, k) => 1 / (8 * GAIN[i >> 3] * GAIN[i & 7] * steps[k]));
}

/** Turns 64 samples around 0, which it overwrites, into a block of the plane. */
export function storeBlock(
  samples: Float64Array,
  scales: Float64Array,
  { values, last }: Plane,
  block: number,
): void {
  for (let i = 0; i < 8; i++) transform(samples, 8 * i, 1);
  for (let i = 0; i < 8; i++) transform(samples, i, 8);
  let end = 0;
  for (let k = 0; k < 64; k++) {
    const value = (samples[ORDER[k]] * scales[k] + 4096.5 | 0) - 4096;
    values[64 * block + k] = value;
    if (value !== 0) end = k;
  }
  last[block] = end;
}

/** The cosine transform of 8 values, in place, by the method of Arai, Agui and Nakajima. */
function transform(v: Float64Array, at: number, step: number): void {
  const sum0 = v[at] + v[at + 7 * step];
  const sum1 = v[at + step] + v[at + 6 * step];
  const sum2 = v[at + 2 * step] + v[at + 5 * step];
  const sum3 = v[at + 3 * step] + v[at + 4 * step];
  const gap0 = v[at] - v[at + 7 * step];
  const gap1 = v[at + step] - v[at + 6 * step];
  const gap2 = v[at + 2 * step] - v[at + 5 * step];
  const gap3 = v[at + 3 * step] - v[at + 4 * step];

  const even = (sum0 - sum3 + sum1 - sum2) * Math.SQRT1_2;
  v[at] = sum0 + sum3 + sum1 + sum2;
  v[at + 4 * step] = sum0 + sum3 - sum1 - sum2;
  v[at + 2 * step] = sum0 - sum3 + even;
  v[at + 6 * step] = sum0 - sum3 - even;

  const middle = (gap1 + gap2) * Math.SQRT1_2;
  const outer = (gap0 + gap1) * COS_2 + (gap2 + gap3) * COS_6;
  const inner = (gap2 + gap3) * COS_2 - (gap0 + gap1) * COS_6;
  v[at + step] = gap0 + middle + outer;
  v[at + 7 * step] = gap0 + middle - outer;
  v[at + 5 * step] = gap0 - middle + inner;
  v[at + 3 * step] = gap0 - middle - inner;
}
