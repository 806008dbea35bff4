import type { Plane } from "./blocks.ts";

/** Makes a plane's steps at least as large as these, and rounds its values to them. */
export function coarsen(plane: Plane, least: Uint16Array): void {
  const { values, last } = plane;
  const steps = plane.steps.map((step, k) => Math.max(step, least[k]));
  // 15-bit fractions, rounded down: a value halfway between two goes to the smaller, cheaper one.
  const ratios = Int32Array.from(steps, (step, k) => (plane.steps[k] << 15) / step);
  const coarsenBlock = (block: number) => {
    let end = 0;
    for (let k = 0, stop = last[block]; k <= stop; k++) {
      const value = values[64 * block + k];
      const rounded = (value * ratios[k] + 0x3fff - (value >> 31)) >> 15;
      values[64 * block + k] = rounded;
      if (rounded !== 0) end = k;
    }
    last[block] = end;
  };
  for (let block = 0; block < last.length; block++) coarsenBlock(block);
  plane.steps = steps;
}
