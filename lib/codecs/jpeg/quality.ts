import type { Component } from "./segments.ts";

/** For each place in zigzag order, its place in a block that is read row by row. */
export const ZIGZAG: readonly number[] = Array.from({ length: 64 }, (_, i) => i).sort((a, b) => {
  const diagonal = (i: number) => (i >> 3) + (i & 7);
  return diagonal(a) - diagonal(b) || (diagonal(a) & 1 ? a - b : b - a);
});

// The example tables of ITU-T T.81, annex K. Scaling them is what "quality" means in most programs.
// deno-fmt-ignore
const LUMA = [
  16, 11, 10, 16,  24,  40,  51,  61,
  12, 12, 14, 19,  26,  58,  60,  55,
  14, 13, 16, 24,  40,  57,  69,  56,
  14, 17, 22, 29,  51,  87,  80,  62,
  18, 22, 37, 56,  68, 109, 103,  77,
  24, 35, 55, 64,  81, 104, 113,  92,
  49, 64, 78, 87, 103, 121, 120, 101,
  72, 92, 95, 98, 112, 100, 103,  99,
];
// deno-fmt-ignore
const CHROMA = [
  17, 18, 24, 47, 99, 99, 99, 99,
  18, 21, 26, 66, 99, 99, 99, 99,
  24, 26, 56, 99, 99, 99, 99, 99,
  47, 66, 99, 99, 99, 99, 99, 99,
  ...Array<number>(32).fill(99),
];

/** The step sizes for a quality from 1 to 100, in zigzag order. */
export function stepsForQuality(quality: number, channel: "luma" | "chroma"): Uint16Array {
  const percent = quality < 50 ? Math.floor(5000 / quality) : 200 - 2 * quality;
  const table = channel === "luma" ? LUMA : CHROMA;
  return Uint16Array.from(
    ZIGZAG,
    (i) => Math.min(Math.max(Math.floor((table[i] * percent + 50) / 100), 1), 255),
  );
}

/** The quality whose steps for brightness are, in sum, nearest to those of the first channel. */
export function estimateQuality([{ steps }]: readonly Component[]): number {
  const sum = (values: Uint16Array) => values.reduce((a, b) => a + b, 0);
  const excess = (quality: number) => sum(stepsForQuality(quality, "luma")) - sum(steps);
  let [low, high] = [1, 100];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return excess(low) <= -excess(high) ? low : high;
}
