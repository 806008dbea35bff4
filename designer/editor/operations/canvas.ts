import { StudioError } from "../../../lib/base/errors.ts";
import { checkImageSize } from "../../../lib/base/limits.ts";
import { type Bitmap, sameSize, type Size } from "../../../lib/image.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { intersect, type Point, type Rect, unite, wholeOf } from "../geometry.ts";
import { readArea } from "../pixels.ts";
import { mapCels } from "../project.ts";
import { maskWhere } from "../selection/mask.ts";
import { sizeLabel } from "../sizes.ts";

/** Replaces every cel of every layer. The selection would no longer fit, so it goes. */
export function reshapeImage(draft: Draft, change: (cel: Bitmap) => Bitmap): void {
  const { layers, frames } = draft.state.project;
  const project = mapCels(draft.state.project, (cel) => {
    const changed = change(cel);
    checkImageSize(changed.width, changed.height, layers.length * frames.length);
    return changed;
  });
  if (project.otherSizes?.some((other) => sameSize(other, project))) {
    throw new StudioError(`The icon has the size ${sizeLabel(project)} already.`);
  }
  draft.set({ project, selection: undefined });
}

function cropTo(draft: Draft, area: Rect): void {
  const { width, height } = draft.state.project;
  if (area.width === width && area.height === height) return;
  reshapeImage(draft, (cel) => readArea(cel, area));
}

/** Adds or cuts margins. The anchor, from 0 to 1 on each axis, is the part that stays put. */
export function resizeCanvas(draft: Draft, { width, height }: Size, anchor: Point): void {
  const { project } = draft.state;
  const x = Math.trunc((project.width - width) * anchor.x);
  const y = Math.trunc((project.height - height) * anchor.y);
  cropTo(draft, { x, y, width, height });
}

export function cropToSelection(editor: Editor): void {
  editor.edit("Crop", (draft) => {
    const { selection, project } = draft.state;
    const area = selection && intersect(selection, wholeOf(project));
    if (area) cropTo(draft, area);
  });
}

/** Cuts off the margins that are transparent in every layer and frame. */
export function trim(editor: Editor): void {
  editor.edit("Trim", (draft) => {
    let used: Rect | undefined;
    for (const cel of draft.state.project.layers.flatMap((layer) => layer.cels)) {
      const shape = maskWhere(wholeOf(cel), (x, y) => cel.data[(y * cel.width + x) * 4 + 3] > 0);
      if (shape) used = unite(used, shape);
    }
    if (!used) throw new StudioError("The image is empty, so trimming would leave nothing.");
    cropTo(draft, used);
  });
}
