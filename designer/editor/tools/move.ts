import type { Draft } from "../draft.ts";
import { pixelAt, type Rect } from "../geometry.ts";
import { snapToAxis } from "../paint/lines.ts";
import { moveSelected, rotateSelected, scaleSelected } from "../selection/transform.ts";
import { draggedAngle, type Handle, handleAt, stretchedBox } from "./handles.ts";
import { type Context, defineTool, drafting, type Gesture, type Pointer } from "./tool.ts";

type MoveContext = Context<{ smooth: boolean }>;

/**
 * A drag that makes its change anew from the state before it. `measure` describes the change, and
 * while that reads as it did at the press, there is none.
 */
function transforming(
  { editor }: MoveContext,
  label: string,
  start: Pointer,
  measure: (pointer: Pointer) => [readout: string, apply: (draft: Draft) => void],
): Gesture {
  const [atRest] = measure(start);
  return drafting(editor, label, start, (draft) => (pointer, gesture) => {
    const [readout, apply] = measure(pointer);
    if (readout === gesture.readout) return;
    gesture.readout = readout;
    draft.reset();
    if (readout !== atRest) apply(draft);
  });
}

export function dragPixels(context: MoveContext, start: Pointer): Gesture {
  return transforming(context, start.mod ? "Move a copy" : "Move", start, (pointer) => {
    const from = pixelAt(start);
    const to = pointer.shift ? snapToAxis(from, pixelAt(pointer)) : pixelAt(pointer);
    const by = { x: to.x - from.x, y: to.y - from.y };
    return [`by ${by.x}, ${by.y}`, (draft) => moveSelected(draft, by, start.mod)];
  });
}

function dragHandle(context: MoveContext, start: Pointer, box: Rect, { side }: Handle): Gesture {
  const { smooth } = context.options;
  if (!side) {
    return transforming(context, "Rotate selection", start, (pointer) => {
      const degrees = draggedAngle(box, start, pointer);
      return [`${degrees}°`, (draft) => rotateSelected(draft, degrees, smooth)];
    });
  }
  return transforming(context, "Scale selection", start, (pointer) => {
    const to = stretchedBox(box, side, start, pointer);
    return [`${to.width} × ${to.height}`, (draft) => scaleSelected(draft, to, smooth)];
  });
}

/** Scales or rotates the selection, if the press is on one of its grips. */
export function grabHandle(context: MoveContext, start: Pointer): Gesture | undefined {
  const { selection } = context.editor.state;
  const handle = selection && handleAt(selection, context.zoom, start);
  return handle && dragHandle(context, start, selection, handle);
}

export const move = defineTool({
  label: "Move",
  key: "V",
  hint: "Moves the selection, or else the layer · Ctrl+drag copies · Arrow keys nudge",
  kind: "select",
  defaults: { smooth: false },
  start: (context, pointer) => grabHandle(context, pointer) ?? dragPixels(context, pointer),
});
