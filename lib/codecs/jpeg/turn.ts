import type { Size } from "../../image.ts";
import { type Blocks, emptyBlocks, unitSize } from "./blocks.ts";
import { ZIGZAG } from "./quality.ts";
import type { Jpeg } from "./segments.ts";

/** What makes a stored picture upright: first mirror it, then perhaps swap rows with columns. */
interface Turn {
  mirrorX: boolean;
  mirrorY: boolean;
  swap: boolean;
}

function turnOf(orientation: number): Turn {
  return {
    mirrorX: [2, 3, 7, 8].includes(orientation),
    mirrorY: [3, 4, 6, 7].includes(orientation),
    swap: orientation > 4,
  };
}

/** For a grid that is turned: the cell at (x, y) goes to `origin + x * right + y * down`. */
function turnGrid({ width, height }: Size, { mirrorX, mirrorY, swap }: Turn) {
  const [across, along] = swap ? [height, 1] : [1, width];
  return {
    width: swap ? height : width,
    height: swap ? width : height,
    origin: (mirrorX ? (width - 1) * across : 0) + (mirrorY ? (height - 1) * along : 0),
    right: mirrorX ? -across : across,
    down: mirrorY ? -along : along,
  };
}

/** A block that the picture's edge cuts can only lie at the right or the bottom. */
export function canTurnBlocks(jpeg: Jpeg): boolean {
  const { mirrorX, mirrorY } = turnOf(jpeg.orientation);
  const unit = unitSize(jpeg.components);
  return !(mirrorX && jpeg.width % unit.width) && !(mirrorY && jpeg.height % unit.height);
}

/** Turns a picture without any loss: blocks change places, and odd frequencies their sign. */
export function turnBlocks({ width, height, planes }: Blocks, orientation: number): Blocks {
  const turn = turnOf(orientation);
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
