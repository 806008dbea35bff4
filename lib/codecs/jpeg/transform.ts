import { type Turn, turnGrid } from "../orientation.ts";
import { type Blocks, emptyBlocks, type Plane, unitSize } from "./blocks.ts";
import { ZIGZAG } from "./quality.ts";
import type { Jpeg } from "./segments.ts";

/** A block that the picture's edge cuts can only lie at the right or the bottom. */
export function canTurnBlocks(jpeg: Jpeg, { mirrorX, mirrorY }: Turn): boolean {
  const unit = unitSize(jpeg.components);
  return !(mirrorX && jpeg.width % unit.width) && !(mirrorY && jpeg.height % unit.height);
}

/** Turns a picture without any loss: blocks change places, and odd frequencies their sign. */
export function turnBlocks({ width, height, planes }: Blocks, turn: Turn): Blocks {
  const { mirrorX, mirrorY, swap } = turn;
  const places = ZIGZAG.map((i, k) => swap ? ZIGZAG.indexOf((i & 7) << 3 | i >> 3) : k);
  const signs = ZIGZAG.map((i) => (mirrorX && i & 1 ? -1 : 1) * (mirrorY && i & 8 ? -1 : 1));
  const reach = places.map((_, k) => Math.max(...places.slice(0, k + 1)));
  const turned = emptyBlocks(
    turnGrid({ width, height }, turn),
    planes.map(({ id, across, down, steps }) => ({
      id,
      across: swap ? down : across,
      down: swap ? across : down,
      steps: steps.map((_, k) => steps[places[k]]),
    })),
  );
  planes.forEach(({ grid, values, last }, i) => {
    const to = turned.planes[i];
    const { origin, right, down } = turnGrid(grid, turn);
    for (let y = 0, block = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++, block++) {
        const target = origin + x * right + y * down;
        to.last[target] = reach[last[block]];
        for (let k = 0; k <= last[block]; k++) {
          to.values[64 * target + places[k]] = values[64 * block + k] * signs[k];
        }
      }
    }
  });
  return turned;
}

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
