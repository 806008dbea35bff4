import type { Size } from "../../image.ts";
import type { Component } from "./segments.ts";

/** One channel as a JPEG stores it: a grid of 8x8 blocks, each as 64 quantised frequencies. */
export interface Plane extends Component {
  /** Its size in samples. */
  size: Size;
  /** Its size in blocks, filled up to whole units of coding. */
  grid: Size;
  /** 64 for each block, in zigzag order. */
  values: Int16Array;
  /** For each block, a place after which all values are 0. Most of a photo's are. */
  last: Uint8Array;
}

/** A picture, or a band of one, without its Huffman coding but not yet as pixels. */
export interface Blocks extends Size {
  planes: Plane[];
}

/** The size in pixels of a unit of coding, which holds a whole number of blocks of each channel. */
export function unitSize(components: readonly Component[]): Size {
  return {
    width: 8 * Math.max(...components.map(({ across }) => across)),
    height: 8 * Math.max(...components.map(({ down }) => down)),
  };
}

export function emptyBlocks({ width, height }: Size, components: readonly Component[]): Blocks {
  const unit = unitSize(components);
  const planes = components.map(({ id, across, down, steps }) => {
    const size = {
      width: Math.ceil(width * 8 * across / unit.width),
      height: Math.ceil(height * 8 * down / unit.height),
    };
    const grid = {
      width: Math.ceil(width / unit.width) * across,
      height: Math.ceil(height / unit.height) * down,
    };
    const count = grid.width * grid.height;
    const [values, last] = [new Int16Array(64 * count), new Uint8Array(count)];
    return { id, across, down, steps, size, grid, values, last };
  });
  return { width, height, planes };
}

/**
 * Goes down a picture in empty bands of `units` rows of units, which share their memory. A band
 * stays in the processor's cache, and a whole photo's blocks cost more to allocate than to decode.
 */
export function* emptyBands(
  { width, height }: Size,
  components: readonly Component[],
  units = 1,
): Generator<Blocks> {
  const step = Math.min(units * unitSize(components).height, height);
  const band = emptyBlocks({ width, height: step }, components);
  yield band;
  for (let left = height - step; left > 0; left -= step) {
    for (const { values, last } of band.planes) {
      values.fill(0);
      last.fill(0);
    }
    yield left >= step ? band : emptyBlocks({ width, height: left }, components);
  }
}

/** The order in which a scan goes through the blocks of its planes. */
export interface ScanOrder {
  /** Units across and down. */
  columns: number;
  rows: number;
  /** The blocks of a unit: block `offset + column * right + row * down` of plane number `plane`. */
  slots: { plane: number; offset: number; right: number; down: number }[];
}

export function scanOrder(planes: readonly Plane[]): ScanOrder {
  const [{ size, grid, across, down }] = planes;
  if (planes.length === 1) {
    // Alone in a scan, a plane goes block by block and leaves its filling out.
    const slots = [{ plane: 0, offset: 0, right: 1, down: grid.width }];
    return { columns: Math.ceil(size.width / 8), rows: Math.ceil(size.height / 8), slots };
  }
  const slots = planes.flatMap(({ grid, across, down }, plane) =>
    Array.from({ length: across * down }, (_, i) => ({
      plane,
      offset: Math.floor(i / across) * grid.width + i % across,
      right: across,
      down: down * grid.width,
    }))
  );
  return { columns: grid.width / across, rows: grid.height / down, slots };
}
