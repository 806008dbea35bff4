import { copyBitmap } from "../../lib/effects/pixels.ts";
import type { Bitmap } from "../../lib/image.ts";
import type { Editor } from "./editor.ts";
import { intersect, type Point, wholeOf } from "./geometry.ts";
import { wordAligned } from "./pixels.ts";
import { float, selectedClip } from "./selection/floating.ts";
import { rectMask } from "./selection/mask.ts";
import { deleteSelected } from "./selection/select.ts";
import { type Clip, requireVisibleLayer } from "./state.ts";

// The system clipboard carries pixels only. This remembers where they were, and their outline.
let lastCopied: Clip | undefined;

/** The selected pixels, or with no selection the whole layer. */
export function copyPixels(editor: Editor): Bitmap {
  lastCopied = selectedClip(editor.state);
  return copyBitmap(lastCopied.pixels);
}

export function cutPixels(editor: Editor): Bitmap {
  const pixels = copyPixels(editor);
  deleteSelected(editor, "Cut");
  return pixels;
}

/** A browser may premultiply on the way, which blurs the colour of all but opaque pixels. */
function cameFrom({ pixels }: Clip, { width, height, data }: Bitmap): boolean {
  return width === pixels.width && height === pixels.height &&
    data.every((value, at) => value === pixels.data[at] || at % 4 < 3 && data[at | 3] < 255);
}

/** Floats a bitmap, selected: where it was copied from if that was here, or else about `centre`. */
export function pastePixels(editor: Editor, bitmap: Bitmap, centre: Point): void {
  const canvas = wholeOf(editor.state.project);
  const known = lastCopied && cameFrom(lastCopied, bitmap) ? lastCopied : undefined;
  const place = (middle: number, length: number, canvasLength: number) =>
    Math.max(0, Math.min(Math.round(middle - length / 2), canvasLength - length));
  const clip = known && intersect(known, canvas) ? known : {
    ...known ?? { ...rectMask(wholeOf(bitmap)), pixels: wordAligned(bitmap) },
    x: place(centre.x, bitmap.width, canvas.width),
    y: place(centre.y, bitmap.height, canvas.height),
  };
  editor.edit("Paste", (draft) => {
    requireVisibleLayer(draft.state);
    float(draft, clip);
  });
}
