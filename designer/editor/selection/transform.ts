// Each of these works on the selected pixels, or with no selection on the whole layer.
import { flip } from "../../../lib/effects/orient.ts";
import { rotate } from "../../../lib/effects/rotate.ts";
import type { Bitmap } from "../../../lib/image.ts";
import { celOf, extentAbout, movedCel, pixelsIn, scaledCel } from "../cel.ts";
import type { Draft } from "../draft.ts";
import { centredIn, type Point, type Rect } from "../geometry.ts";
import { type Clip, requireVisibleLayer } from "../state.ts";
import { reshapeClip, scaleClip, stretched } from "./clip.ts";
import { drawClip, selectedClip, transformSelected } from "./floating.ts";

export function moveSelected(draft: Draft, by: Point, copy = false): void {
  requireVisibleLayer(draft.state);
  const moved = (clip: Clip) => ({ ...clip, x: clip.x + by.x, y: clip.y + by.y });
  if (draft.state.selection) {
    transformSelected(draft, (clip, unscaled) => [moved(clip), unscaled], { copy });
  } else if (copy) drawClip(draft, moved(selectedClip(draft.state)));
  else draft.setCel(movedCel(draft.cel, by));
}

/** A selection changes about its own centre, and a layer about that of `frame`. */
function reshapeSelected(draft: Draft, frame: Rect, change: (bitmap: Bitmap) => Bitmap): void {
  requireVisibleLayer(draft.state);
  if (draft.state.selection) return transformSelected(draft, (clip) => [reshapeClip(clip, change)]);
  const area = extentAbout(frame, draft.cel, draft.canvas);
  const changed = change(pixelsIn(draft.cel, area));
  draft.setCel(celOf(changed, centredIn(area, changed)));
}

export function flipSelected(draft: Draft, direction: "horizontal" | "vertical"): void {
  reshapeSelected(draft, draft.canvas, (bitmap) => flip(bitmap, direction));
}

export function rotateSelected(draft: Draft, degrees: number, smooth = false): void {
  const { canvas } = draft;
  // A square needs no rounding in a quarter turn, so the opposite turn brings every pixel back.
  const side = Math.max(canvas.width, canvas.height);
  const isQuarter = Math.abs(degrees % 180) === 90;
  const frame = isQuarter ? centredIn(canvas, { width: side, height: side }) : canvas;
  reshapeSelected(draft, frame, (bitmap) => rotate(bitmap, degrees, { expand: true, smooth }));
}

/** Stretches the selection, or the layer's part on the canvas, to fill `box`. */
export function scaleSelected(draft: Draft, box: Rect, smooth: boolean): void {
  requireVisibleLayer(draft.state);
  if (draft.state.selection) {
    transformSelected(draft, (_, unscaled) => [scaleClip(unscaled, box, smooth), unscaled]);
  } else {
    draft.setCel(scaledCel(draft.cel, draft.canvas, box, (all, to) => stretched(all, to, smooth)));
  }
}
