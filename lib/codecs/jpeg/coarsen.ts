import type { Blocks, Plane } from "./blocks.ts";

/** Makes each plane's steps at least as large as those in `least`, and rounds its values to them. */
export function* coarsen(bands: Iterable<Blocks>, least: Uint16Array[]): Generator<Blocks> {
  let tables: { steps: Uint16Array; ratios: Int32Array }[] | undefined;
  for (const band of bands) {
    tables ??= band.planes.map((plane, i) => {
      const steps = plane.steps.map((step, k) => Math.max(step, least[i][k]));
      return { steps, ratios: Int32Array.from(steps, (step, k) => (plane.steps[k] << 15) / step) };
    });
    const planes = tables.map(({ steps, ratios }, i) => {
      scale(band.planes[i], ratios);
      return { ...band.planes[i], steps };
    });
    yield { ...band, planes };
  }
}

/** The ratios are 15-bit fractions. A value halfway between two goes to the smaller, cheaper one. */
function scale({ values, last }: Plane, ratios: Int32Array): void {
  for (let block = 0; block < last.length; block++) {
    let end = 0;
    for (let k = 0, stop = last[block]; k <= stop; k++) {
      const value = values[64 * block + k];
      const rounded = (value * ratios[k] + 0x3fff - (value >> 31)) >> 15;
      values[64 * block + k] = rounded;
      if (rounded !== 0) end = k;
    }
    last[block] = end;
  }
}
