import type { Bitmap } from "../../image.ts";

/** Colours that lie close together: their mean, and how many pixels have them. */
interface Cell {
  color: number[];
  count: number;
}

interface Box extends Cell {
  cells: Cell[];
  /** The channel in which its pixels differ most, and their squared error in all channels. */
  axis: number;
  error: number;
}

/**
 * Up to `size` colours for the opaque pixels, as red, green and blue. It keeps halving the group of
 * colours that has the largest squared error.
 */
export function choosePalette(bitmap: Bitmap, size: number): number[][] {
  // A smooth gradient falls into few coarse cells, and needs the exact colours to fill a palette.
  let cells = histogram(bitmap, 2);
  if (cells.length < 8 * size) cells = histogram(bitmap, 0);
  const boxes = [boxOf(cells)];
  while (boxes.length < size) {
    const worst = boxes.reduce((a, b) => b.error > a.error ? b : a);
    const isLow = ({ color }: Cell) => color[worst.axis] <= worst.color[worst.axis];
    const [low, high] = [worst.cells.filter(isLow), worst.cells.filter((cell) => !isLow(cell))];
    if (low.length === 0 || high.length === 0) break;
    boxes.splice(boxes.indexOf(worst), 1, boxOf(low), boxOf(high));
  }
  return boxes.map(({ color }) => color.map(Math.round));
}

function histogram({ data }: Bitmap, droppedBits: number): Cell[] {
  const mask = 255 << droppedBits;
  const cells = new Map<number, Cell>();
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] === 0) continue;
    const key = (data[i] & mask) << 16 | (data[i + 1] & mask) << 8 | data[i + 2] & mask;
    let cell = cells.get(key);
    if (!cell) cells.set(key, cell = { color: [0, 0, 0], count: 0 });
    cell.count++;
    for (let c = 0; c < 3; c++) cell.color[c] += data[i + c];
  }
  return [...cells.values()].map(({ color, count }) => ({
    color: color.map((sum) => sum / count),
    count,
  }));
}

function boxOf(cells: Cell[]): Box {
  const [sums, squares] = [[0, 0, 0], [0, 0, 0]];
  let count = 0;
  for (const cell of cells) {
    count += cell.count;
    for (let c = 0; c < 3; c++) {
      sums[c] += cell.count * cell.color[c];
      squares[c] += cell.count * cell.color[c] * cell.color[c];
    }
  }
  const errors = squares.map((square, c) => square - sums[c] * sums[c] / count);
  return {
    cells,
    count,
    color: sums.map((sum) => sum / count),
    axis: errors.indexOf(Math.max(...errors)),
    error: cells.length > 1 ? errors[0] + errors[1] + errors[2] : 0,
  };
}
