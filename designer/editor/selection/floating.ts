import { blendCel } from "../blend.ts";
import { celOf, extentOf, pixelIndex, pixelsIn } from "../cel.ts";
import type { Draft } from "../draft.ts";
import { intersect } from "../geometry.ts";
import { wordsOf } from "../pixels.ts";
import { activeCel, type Clip, type Floating, requireVisibleLayer, type State } from "../state.ts";
import { clipOf } from "./clip.ts";
import { covers, rectMask } from "./mask.ts";

/** What floats on the active cel, if anything. */
export function floatingOf(state: State): Floating | undefined {
  return state.floating?.cel === activeCel(state) ? state.floating : undefined;
}

/** The selected pixels, or with no selection all of the layer. */
export function selectedClip(state: State): Clip {
  const cel = activeCel(state);
  return floatingOf(state)?.clip ??
    clipOf(cel, state.selection ?? rectMask(extentOf([cel], state.project)));
}

/** Takes the selected pixels out of the cel. Where they float, what they covered comes back. */
export function removeSelected(draft: Draft): void {
  const { state, state: { selection }, cel } = draft;
  requireVisibleLayer(state);
  const floating = floatingOf(state);
  if (floating) {
    draft.write(floating.covered, floating.clip);
    return draft.set({ floating: undefined });
  }
  const area = intersect(selection ?? cel, cel);
  if (!area) return;
  draft.touch(area);
  const words = wordsOf(cel);
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x, at = pixelIndex(cel, x, y); x < area.x + area.width; x++, at++) {
      if (!selection || covers(selection, x, y)) words[at] = 0;
    }
  }
}

/** Draws a clip into the cel, off the canvas too. */
export function drawClip(draft: Draft, clip: Clip): void {
  const cel = draft.celCovering(clip);
  draft.touch(clip);
  blendCel(cel, celOf(clip.pixels, clip));
}

/** Draws a clip into the cel, and leaves it selected and floating. */
export function float(draft: Draft, clip: Clip, unscaled = clip): void {
  const covered = pixelsIn(draft.cel, clip);
  drawClip(draft, clip);
  const { x, y, width, height, bits } = clip;
  draft.set({
    floating: { cel: draft.cel, clip, unscaled, covered },
    selection: { x, y, width, height, bits },
  });
}

/** Picks the selected pixels up, changes them, and floats the result. */
export function transformSelected(
  draft: Draft,
  change: (clip: Clip, unscaled: Clip) => [clip: Clip, unscaled?: Clip],
  { copy = false } = {},
): void {
  const clip = selectedClip(draft.state);
  const changed = change(clip, floatingOf(draft.state)?.unscaled ?? clip);
  if (!copy) removeSelected(draft);
  float(draft, ...changed);
}
