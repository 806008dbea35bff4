import { flip } from "../../../lib/effects/orient.ts";
import { rotate } from "../../../lib/effects/rotate.ts";
import type { Draft } from "../draft.ts";
import type { Point, Rect } from "../geometry.ts";
import { reshapeClip, scaleClip } from "./clip.ts";
import { transformSelected } from "./floating.ts";

// Each of these works on the selected pixels, or with no selection on the whole cel.

export function moveSelected(draft: Draft, by: Point, copy = false): void {
  transformSelected(
    draft,
    (clip, unscaled) => [{ ...clip, x: clip.x + by.x, y: clip.y + by.y }, unscaled],
    { copy },
  );
}

export function flipSelected(draft: Draft, direction: "horizontal" | "vertical"): void {
  transformSelected(draft, (clip) => [reshapeClip(clip, (bitmap) => flip(bitmap, direction))]);
}

export function rotateSelected(draft: Draft, degrees: number, smooth = false): void {
  transformSelected(draft, (clip) => [
    reshapeClip(clip, (bitmap) => rotate(bitmap, degrees, { expand: true, smooth })),
  ]);
}

export function scaleSelected(draft: Draft, box: Rect, smooth: boolean): void {
  transformSelected(draft, (_, unscaled) => [scaleClip(unscaled, box, smooth), unscaled]);
}
