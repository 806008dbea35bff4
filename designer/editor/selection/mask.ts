import { intersect, type Point, type Rect, spanning, unite } from "../geometry.ts";
import { linePixels } from "../paint/lines.ts";
import type { Mask } from "../state.ts";

export type Combine = "replace" | "add" | "subtract" | "intersect";

export function covers(mask: Mask, x: number, y: number): boolean {
  const [column, row] = [x - mask.x, y - mask.y];
  return column >= 0 && row >= 0 && column < mask.width && row < mask.height &&
    mask.bits[row * mask.width + column] === 1;
}

export function rectMask({ x, y, width, height }: Rect): Mask {
  return { x, y, width, height, bits: new Uint8Array(width * height).fill(1) };
}

/** The same pixels in the smallest rectangle, or nothing if there are none. */
export function trimMask({ x, y, width, height, bits }: Mask): Mask | undefined {
  let box: Rect | undefined;
  for (let row = 0; row < height; row++) {
    const line = bits.subarray(row * width, (row + 1) * width);
    const first = line.indexOf(1);
    if (first < 0) continue;
    box = unite(box, { x: first, y: row, width: line.lastIndexOf(1) - first + 1, height: 1 });
  }
  if (!box) return undefined;
  const trimmed = new Uint8Array(box.width * box.height);
  for (let row = 0; row < box.height; row++) {
    const from = (box.y + row) * width + box.x;
    trimmed.set(bits.subarray(from, from + box.width), row * box.width);
  }
  return { ...box, x: x + box.x, y: y + box.y, bits: trimmed };
}

/** The pixels of an area that pass a test. */
export function maskWhere(area: Rect, test: (x: number, y: number) => boolean): Mask | undefined {
  const mask = rectMask(area);
  for (let y = area.y, at = 0; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) mask.bits[at++] = test(x, y) ? 1 : 0;
  }
  return trimMask(mask);
}

export function combineMasks(
  old: Mask | undefined,
  fresh: Mask | undefined,
  how: Combine,
): Mask | undefined {
  if (how === "replace") return fresh;
  if (how === "intersect") {
    return old && fresh && maskWhere(old, (x, y) => covers(old, x, y) && covers(fresh, x, y));
  }
  if (!old || !fresh) return how === "add" ? old ?? fresh : old;
  return how === "add"
    ? maskWhere(unite(old, fresh), (x, y) => covers(old, x, y) || covers(fresh, x, y))
    : maskWhere(old, (x, y) => covers(old, x, y) && !covers(fresh, x, y));
}

/** The pixels on a closed path and inside it, as far as they lie within `bounds`. */
export function polygonMask(corners: readonly Point[], bounds: Rect): Mask | undefined {
  const extent = corners.map((corner) => spanning(corner, corner)).reduce(unite);
  const area = intersect(extent, bounds);
  if (!area) return undefined;
  const bits = new Uint8Array(area.width * area.height);
  const fillRow = (y: number, from: number, to: number) => {
    const span = intersect({ x: from, y, width: to - from + 1, height: 1 }, area);
    if (!span) return;
    const at = (y - area.y) * area.width + span.x - area.x;
    bits.fill(1, at, at + span.width);
  };
  const edges = corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);
  for (let y = area.y; y < area.y + area.height; y++) {
    const crossings = edges
      .filter(([from, to]) => from.y <= y !== to.y <= y)
      .map(([from, to]) => from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y))
      .sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      fillRow(y, Math.ceil(crossings[i]), Math.floor(crossings[i + 1]));
    }
  }
  for (const [from, to] of edges) for (const { x, y } of linePixels(from, to)) fillRow(y, x, x);
  return trimMask({ ...area, bits });
}

/** A mask's border as straight runs, four numbers each (x1, y1, x2, y2), from its own corner. */
export function maskEdges({ width, height, bits }: Mask): number[] {
  const runs: number[] = [];
  const openedAt = new Int32Array(width + 1).fill(-1);
  for (let y = 0; y <= height; y++) {
    for (let x = 0, at = y * width, from = -1, left = 0; x <= width; x++, at++) {
      const here = x < width && y < height ? bits[at] : 0;
      const above = x < width && y > 0 ? bits[at - width] : 0;
      if (here !== above) {
        if (from < 0) from = x;
      } else if (from >= 0) {
        runs.push(from, y, x, y);
        from = -1;
      }
      if (here !== left) {
        if (openedAt[x] < 0) openedAt[x] = y;
      } else if (openedAt[x] >= 0) {
        runs.push(x, openedAt[x], x, y);
        openedAt[x] = -1;
      }
      left = here;
    }
  }
  return runs;
}
