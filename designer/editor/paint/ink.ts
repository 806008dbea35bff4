import type { Rgba } from "../../../lib/image.ts";
import { blendPixel } from "../blend.ts";
import { pixelIndex, pixelsIn } from "../cel.ts";
import type { Draft } from "../draft.ts";
import { intersect, type Point, type Rect, spanning } from "../geometry.ts";
import { toWord, wordsOf } from "../pixels.ts";
import { covers } from "../selection/mask.ts";
import { Tiles } from "../tiles.ts";
import { type Mirror, NO_MIRROR, reflect, reflections } from "./mirror.ts";

/** How much of a pixel a shape covers, from 0 to 1. */
export type Coverage = (x: number, y: number) => number;

export interface InkStyle {
  /** A wholly transparent colour erases too. */
  colour: Rgba | "erase";
  /** From 0 to 1. */
  opacity?: number;
  mirror?: Mirror;
}

/**
 * One coat of paint. Each pixel keeps the greatest coverage that it has had, so a half-transparent
 * stroke does not darken where it crosses itself or its mirror image. Mirroring is done here, pixel
 * by pixel, which makes it exact for every shape. Only selected pixels on the canvas change.
 */
export interface Ink {
  paint(area: Rect, coverage: Coverage): void;
  /** Covers one pixel. Gives the function that takes this back, if nothing was painted since. */
  dot(pixel: Point): () => void;
}

interface Tile {
  area: Rect;
  /** The pixels as they were before this coat. */
  base: Uint32Array;
  levels: Uint8Array;
}

export function inkOf(draft: Draft, { colour, opacity = 1, mirror = NO_MIRROR }: InkStyle): Ink {
  const { canvas, state: { selection } } = draft;
  const { width, height } = canvas;
  const cel = draft.celCovering(canvas);
  const { data } = cel;
  const erases = colour === "erase" || colour[3] === 0;
  const [red, green, blue, alpha] = erases ? [0, 0, 0, 255] : colour;
  const strength = alpha * opacity / 255;
  const words = wordsOf(cel);
  const solid = erases ? 0 : toWord(colour);
  const copies = reflections(mirror);
  const tiles = new Tiles<Tile>(canvas, (area) => ({
    area,
    base: wordsOf(pixelsIn(cel, area)),
    levels: new Uint8Array(area.width * area.height),
  }));

  function shade({ base, levels }: Tile, index: number, at: number): void {
    const hides = strength === 1 && levels[index] === 255;
    words[at >> 2] = hides ? solid : base[index];
    if (hides) return;
    if (!erases) return blendPixel(data, at, red, green, blue, levels[index] * strength);
    data[at + 3] *= 1 - levels[index] * strength / 255;
    // Erased pixels must not keep what they showed: it would be saved with them.
    if (data[at + 3] === 0 && levels[index] > 0) data[at] = data[at + 1] = data[at + 2] = 0;
  }

  function cover(shape: Rect, coverage: Coverage, undo?: (() => void)[]): void {
    for (const copy of copies) {
      const area = intersect(reflect(shape, copy, canvas), selection ?? canvas);
      if (!area) continue;
      draft.touch(area);
      for (const tile of tiles.within(area)) {
        const part = intersect(area, tile.area)!;
        for (let y = part.y; y < part.y + part.height; y++) {
          const row = copy.y ? height - 1 - y : y;
          let index = (y - tile.area.y) * tile.area.width + part.x - tile.area.x;
          for (let x = part.x; x < part.x + part.width; x++, index++) {
            const old = tile.levels[index];
            if (old === 255) continue;
            const level = Math.round(coverage(copy.x ? width - 1 - x : x, row) * 255);
            if (level <= old || selection && !covers(selection, x, y)) continue;
            tile.levels[index] = level;
            shade(tile, index, pixelIndex(cel, x, y) * 4);
            undo?.push(restorer(tile, index, old, x, y));
          }
        }
      }
    }
  }

  function restorer(tile: Tile, index: number, level: number, x: number, y: number) {
    return () => {
      draft.touch({ x, y, width: 1, height: 1 });
      tile.levels[index] = level;
      shade(tile, index, pixelIndex(cel, x, y) * 4);
    };
  }

  return {
    paint: cover,
    dot(pixel) {
      const undo: (() => void)[] = [];
      cover(spanning(pixel, pixel), () => 1, undo);
      return () => undo.forEach((restore) => restore());
    },
  };
}
