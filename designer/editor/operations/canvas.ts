import { StudioError } from "../../../lib/base/errors.ts";
import { checkImageSize } from "../../../lib/base/limits.ts";
import { sameSize, type Size } from "../../../lib/image.ts";
import { celOf, movedCel, pixelsIn } from "../cel.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { intersect, type Point, type Rect, unite } from "../geometry.ts";
import { mapCels, type Project } from "../project.ts";
import { maskWhere } from "../selection/mask.ts";
import { sizeLabel } from "../sizes.ts";

/** Takes a project that has a new canvas. The selection would no longer fit, so it goes. */
export function reshapeImage(draft: Draft, project: Project): void {
  const { width, height, layers, frames, otherSizes } = project;
  checkImageSize(width, height, layers.length * frames.length);
  if (otherSizes?.some((other) => sameSize(other, project))) {
    throw new StudioError(`The icon has the size ${sizeLabel(project)} already.`);
  }
  draft.set({ project, selection: undefined });
}

/** Makes an area the canvas. The layers keep the pixels that are outside it. */
function setCanvas(draft: Draft, area: Rect): void {
  const { project } = draft.state;
  if (sameSize(area, project)) return;
  reshapeImage(draft, mapCels(project, (cel) => movedCel(cel, { x: -area.x, y: -area.y }), area));
}

/** Adds or hides margins. The anchor, from 0 to 1 on each axis, is the part that stays put. */
export function resizeCanvas(draft: Draft, { width, height }: Size, anchor: Point): void {
  const { project } = draft.state;
  const x = Math.trunc((project.width - width) * anchor.x);
  const y = Math.trunc((project.height - height) * anchor.y);
  setCanvas(draft, { x, y, width, height });
}

/** Unlike a smaller canvas, this deletes the pixels that are outside. */
export function cropToSelection(editor: Editor): void {
  editor.edit("Crop", (draft) => {
    const { selection, project } = draft.state;
    const area = selection && intersect(selection, draft.canvas);
    if (area) reshapeImage(draft, mapCels(project, (cel) => celOf(pixelsIn(cel, area)), area));
  });
}

/** Cuts off the margins that are transparent in every layer and frame. */
export function trim(editor: Editor): void {
  editor.edit("Trim", (draft) => {
    const { canvas, state: { project } } = draft;
    let used: Rect | undefined;
    for (const cel of project.layers.flatMap((layer) => layer.cels)) {
      const { data, width } = pixelsIn(cel, canvas);
      const shape = maskWhere(canvas, (x, y) => data[(y * width + x) * 4 + 3] > 0);
      if (shape) used = unite(used, shape);
    }
    if (!used) throw new StudioError("The image is empty, so trimming would leave nothing.");
    setCanvas(draft, used);
  });
}
