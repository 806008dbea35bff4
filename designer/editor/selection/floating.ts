import { blendPixel } from "../blend.ts";
import type { Draft } from "../draft.ts";
import { intersect, type Rect, wholeOf } from "../geometry.ts";
import { readArea, wordsOf, writeArea } from "../pixels.ts";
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

/** Visits each row that a box shares with the cel, by its first pixel's number in either. */
function changeRows(
  draft: Draft,
  box: Rect,
  change: (inBox: number, inCel: number, count: number) => void,
): void {
  const area = intersect(box, wholeOf(draft.cel));
  if (!area) return;
  draft.touch(area);
  for (let y = area.y; y < area.y + area.height; y++) {
    change((y - box.y) * box.width + area.x - box.x, y * draft.cel.width + area.x, area.width);
  }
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
    const words = wordsOf(cel);
    const bits = state.selection?.bits;
    changeRows(draft, state.selection ?? wholeOf(cel), (from, to, count) => {
      for (let i = 0; i < count; i++) if (!bits || bits[from + i]) words[to + i] = 0;
    });
  }
}

/** Draws a clip into the cel and leaves it floating. Any selection follows it. */
export function float(draft: Draft, clip: Clip, unscaled = clip): void {
  const { cel, state } = draft;
  const covered = readArea(cel, clip);
  const { data } = clip.pixels;
  const [source, target] = [wordsOf(clip.pixels), wordsOf(cel)];
  changeRows(draft, clip, (from, to, count) => {
    for (const end = from + count; from < end; from++, to++) {
      const at = from * 4, alpha = data[at + 3];
      if (alpha === 255) target[to] = source[from];
      else if (alpha > 0) blendPixel(cel.data, to * 4, data[at], data[at + 1], data[at + 2], alpha);
    }
  });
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
