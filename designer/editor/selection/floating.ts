import { blendPixel } from "../blend.ts";
import type { Draft } from "../draft.ts";
import { intersect, wholeOf } from "../geometry.ts";
import { inkOf } from "../paint/ink.ts";
import { readArea, writeArea } from "../pixels.ts";
import { activeCel, type Clip, type Floating, requireVisibleLayer, type State } from "../state.ts";
import { clipOf } from "./clip.ts";
import { rectMask } from "./mask.ts";

/** What floats on the active cel, if anything. */
export function floatingOf(state: State): Floating | undefined {
  return state.floating?.cel === activeCel(state) ? state.floating : undefined;
}

/** The selected pixels, or with no selection all of the cel. */
export function selectedClip(state: State): Clip {
  const cel = activeCel(state);
  return floatingOf(state)?.clip ?? clipOf(cel, state.selection ?? rectMask(wholeOf(cel)));
}

/** Takes the selected pixels out of the cel. Where they float, what they covered comes back. */
export function removeSelected(draft: Draft): void {
  const { state, cel } = draft;
  requireVisibleLayer(state);
  const floating = floatingOf(state);
  if (floating) {
    draft.touch(floating.clip);
    writeArea(cel, floating.covered, floating.clip);
    draft.set({ floating: undefined });
  } else {
    inkOf(draft, { colour: "erase" }).paint(state.selection ?? wholeOf(cel), () => 1);
  }
}

/** Draws a clip into the cel and leaves it floating. Any selection follows it. */
export function float(draft: Draft, clip: Clip, unscaled = clip): void {
  const { cel, state } = draft;
  const covered = readArea(cel, clip);
  const area = intersect(clip, wholeOf(cel));
  if (area) {
    draft.touch(area);
    const { data } = clip.pixels;
    for (let y = area.y; y < area.y + area.height; y++) {
      let from = ((y - clip.y) * clip.width + area.x - clip.x) * 4;
      let to = (y * cel.width + area.x) * 4;
      for (let left = area.width; left > 0; left--, from += 4, to += 4) {
        blendPixel(cel.data, to, data[from], data[from + 1], data[from + 2], data[from + 3]);
      }
    }
  }
  const { x, y, width, height, bits } = clip;
  draft.set({
    floating: { cel, clip, unscaled, covered },
    selection: state.selection && { x, y, width, height, bits },
  });
}

/** Picks the selected pixels up, changes them, and floats the result. */
export function transformSelected(
  draft: Draft,
  change: (clip: Clip, unscaled: Clip) => [clip: Clip, unscaled?: Clip],
  { copy = false } = {},
): void {
  requireVisibleLayer(draft.state);
  const clip = selectedClip(draft.state);
  const changed = change(clip, floatingOf(draft.state)?.unscaled ?? clip);
  if (!copy) removeSelected(draft);
  float(draft, ...changed);
}
