import type { Bytes } from "../bytes.ts";

type Samples = Uint8Array | Uint8ClampedArray;

/** The rows as they are, each behind the byte that says so. Flat artwork packs best this way. */
export function unfilteredRows(samples: Samples, height: number): Bytes {
  const stride = samples.length / height;
  const rows = new Uint8Array(samples.length + height);
  for (let y = 0; y < height; y++) {
    rows.set(samples.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  return rows;
}

/** Each row under the filter that leaves the smallest differences. `step` is bytes a pixel. */
export function filteredRows(samples: Samples, height: number, step: number): Bytes {
  const stride = samples.length / height;
  const rows = new Uint8Array(samples.length + height);
  const trials = Array.from({ length: 5 }, () => new Int8Array(stride));
  // A pixel of zeros before each row stands for what lies left of the picture.
  let [row, above] = [new Uint8Array(step + stride), new Uint8Array(step + stride)];
  for (let y = 0; y < height; y++, [row, above] = [above, row]) {
    row.set(samples.subarray(y * stride, (y + 1) * stride), step);
    applyFilters(row, above, step, trials);
    const costs = trials.map(cost);
    const best = costs.indexOf(Math.min(...costs));
    rows[y * (stride + 1)] = best;
    rows.set(trials[best], y * (stride + 1) + 1);
  }
  return rows;
}

function applyFilters(row: Uint8Array, above: Uint8Array, step: number, trials: Int8Array[]): void {
  const [none, sub, up, average, paeth] = trials;
  for (let i = 0; i < none.length; i++) {
    const value = row[i + step];
    const left = row[i];
    const top = above[i + step];
    const corner = above[i];
    const offLeft = magnitude(top - corner);
    const offTop = magnitude(left - corner);
    const offCorner = magnitude(left + top - 2 * corner);
    none[i] = value;
    sub[i] = value - left;
    up[i] = value - top;
    average[i] = value - ((left + top) >> 1);
    paeth[i] = value -
      (offLeft <= offTop && offLeft <= offCorner ? left : offTop <= offCorner ? top : corner);
  }
}

function cost(row: Int8Array): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += magnitude(row[i]);
  return sum;
}

/** Without a branch, which noise would make the processor guess wrong half the time. */
const magnitude = (value: number) => (value ^ value >> 31) - (value >> 31);
