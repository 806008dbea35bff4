import { checkImageSize } from "../../../lib/base/limits.ts";
import { checkParams, type EffectStep, findEffect } from "../../../lib/effects/effects.ts";
import { resize } from "../../../lib/effects/resize.ts";
import { scaledSize, type Sizing } from "../../../lib/effects/table/geometry.ts";
import type { Bitmap, Size } from "../../../lib/image.ts";
import {
  type Cel,
  celOf,
  extentAbout,
  extentOf,
  overhangs,
  pixelsIn,
  repaintedCel,
  scaledCel,
} from "../cel.ts";
import type { Draft } from "../draft.ts";
import { centredIn, wholeOf } from "../geometry.ts";
import { wordsOf } from "../pixels.ts";
import { mapCels, type Project } from "../project.ts";
import { clipOf } from "../selection/clip.ts";
import { floatingOf, transformSelected } from "../selection/floating.ts";
import { covers } from "../selection/mask.ts";
import { requireVisibleLayer } from "../state.ts";
import { reshapeImage } from "./canvas.ts";

/** An effect with its values. One that measures its source measures `first`, a layer's first frame. */
function prepared({ name, params }: EffectStep) {
  const effect = findEffect(name);
  const values = checkParams(effect, params);
  const run = (pixels: Bitmap, first = pixels) => effect.run(pixels, values, first);
  return { isGeometry: effect.category === "geometry", values, run };
}

function wholePicture(cel: Cel, canvas: Size): Bitmap {
  return pixelsIn(cel, extentOf([cel], canvas));
}

/** The project with an effect on every layer and frame of this size. */
export function withEffect(project: Project, step: EffectStep): Project {
  const { isGeometry, run } = prepared(step);
  if (isGeometry) return withGeometry(project, step);
  return mapCels(
    project,
    (cel, { cels }) =>
      repaintedCel(cel, project, (pixels) => run(pixels, wholePicture(cels[0], project))),
  );
}

/** Pixels off the canvas are turned and scaled with the rest. Only a crop deletes them. */
function withGeometry(project: Project, step: EffectStep): Project {
  const { values, run } = prepared(step);
  const before = wholeOf(project);
  let after = before;
  const { layers } = mapCels(project, (cel) => {
    const changed = run(pixelsIn(cel, before));
    after = wholeOf(changed);
    checkImageSize(after.width, after.height, project.layers.length * project.frames.length);
    if (step.name === "crop" || !overhangs(cel, project)) return celOf(changed);
    if (step.name === "resize") {
      const box = centredIn(after, scaledSize(project, values as unknown as Sizing));
      const filter = values.filter === "nearest" ? "nearest" : "lanczos";
      return scaledCel(cel, project, box, (all, to) => resize(all, to.width, to.height, filter));
    }
    const all = run(pixelsIn(cel, extentAbout(before, cel, project)));
    return celOf(all, centredIn(after, all));
  });
  return { ...project, width: after.width, height: after.height, layers };
}

/**
 * Applies one of `EFFECTS`. Geometry changes the whole image. Any other effect changes the selected
 * pixels of the active layer, or all of it, in the active frame or in all. Pixels that float go on
 * floating.
 */
export function applyEffectStep(draft: Draft, step: EffectStep, allFrames = false): void {
  const { isGeometry, run } = prepared(step);
  const { project, layer, frame: active, selection } = draft.state;
  if (isGeometry) return reshapeImage(draft, withGeometry(project, step));
  requireVisibleLayer(draft.state);
  const { cels } = project.layers[layer];
  const first = allFrames ? wholePicture(cels[0], project) : undefined;
  for (const frame of allFrames ? cels.keys() : [active]) {
    if (floatingOf(draft.state)?.cel === cels[frame]) {
      transformSelected(draft, (clip) => [clipOf(celOf(run(clip.pixels, first), clip), clip)]);
      continue;
    }
    const area = extentOf([cels[frame]], project);
    const source = pixelsIn(cels[frame], area);
    const result = run(source, first);
    const [old, fresh] = [wordsOf(source), wordsOf(result)];
    for (let y = area.y, at = 0; selection && y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++, at++) {
        if (!covers(selection, x, y)) fresh[at] = old[at];
      }
    }
    draft.write(result, area, frame);
  }
}
