import { checkParams, type EffectStep, findEffect } from "../../../lib/effects/effects.ts";
import type { Draft } from "../draft.ts";
import { clipOf } from "../selection/clip.ts";
import { floatingOf, transformSelected } from "../selection/floating.ts";
import { covers } from "../selection/mask.ts";
import { requireVisibleLayer } from "../state.ts";
import { reshapeImage } from "./canvas.ts";

/**
 * Applies one of `EFFECTS`. Geometry changes the whole image. Any other effect
 * changes the selected pixels of the active layer, in the active frame or in all. Where pixels
 * float, it changes those, off the canvas too, and they go on floating.
 */
export function applyEffectStep(draft: Draft, step: EffectStep, allFrames = false): void {
  const effect = findEffect(step.name);
  const values = checkParams(effect, step.params);
  if (effect.category === "geometry") {
    return reshapeImage(draft, (cel) => effect.run(cel, values, cel));
  }
  requireVisibleLayer(draft.state);
  const { project, layer, selection } = draft.state;
  const cels = allFrames ? project.layers[layer].cels : [draft.cel];
  // The first goes last, because an effect may measure it for all of them.
  for (const cel of cels.toReversed()) {
    if (floatingOf(draft.state)?.cel === cel) {
      transformSelected(draft, (clip) => {
        const changed = effect.run(clip.pixels, values, allFrames ? cels[0] : clip.pixels);
        return [{ ...clip, pixels: clipOf(changed, { ...clip, x: 0, y: 0 }).pixels }];
      });
      continue;
    }
    const result = effect.run(cel, values, cels[0]);
    for (let y = 0, at = 0; selection && y < cel.height; y++) {
      for (let x = 0; x < cel.width; x++, at += 4) {
        if (covers(selection, x, y)) continue;
        for (let i = at; i < at + 4; i++) result.data[i] = cel.data[i];
      }
    }
    draft.replace(result, cel);
  }
}
