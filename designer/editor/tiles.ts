import type { Size } from "../../lib/image.ts";
import { intersect, type Rect, wholeOf } from "./geometry.ts";

const TILE = 64;

/** Data about an image that is made tile by tile, and only where it is asked for. */
export class Tiles<T> {
  readonly #bounds: Rect;
  readonly #create: (area: Rect) => T;
  readonly #tiles = new Map<number, T>();

  constructor(size: Size, create: (area: Rect) => T) {
    this.#bounds = wholeOf(size);
    this.#create = create;
  }

  /** The tiles that an area reaches into. */
  within(wanted: Rect): T[] {
    const area = intersect(wanted, this.#bounds);
    if (!area) return [];
    const found = [];
    for (let y = area.y - area.y % TILE; y < area.y + area.height; y += TILE) {
      for (let x = area.x - area.x % TILE; x < area.x + area.width; x += TILE) {
        const key = y * this.#bounds.width + x;
        if (!this.#tiles.has(key)) {
          const tile = intersect({ x, y, width: TILE, height: TILE }, this.#bounds)!;
          this.#tiles.set(key, this.#create(tile));
        }
        found.push(this.#tiles.get(key)!);
      }
    }
    return found;
  }

  /** The tiles made so far. */
  all(): T[] {
    return [...this.#tiles.values()];
  }
}
