import type { Draft } from "../draft.ts";
import { pixelAt } from "../geometry.ts";
import { snapToAxis } from "../paint/lines.ts";
import { moveSelected, rotateSelected, scaleSelected } from "../selection/transform.ts";
import { DraftGesture, type Gesture } from "./gesture.ts";
import { draggedAngle, handleAt, stretchedBox } from "./handles.ts";
import type { ToolOptions } from "./options.ts";
import { type Context, defineTool, type Pointer } from "./tool.ts";

type MoveOptions = Pick<ToolOptions, "smooth">;

/** A change to the selected pixels, and how the status bar words it. */
interface Transform {
  readout: string;
  apply(draft: Draft): void;
}

/** A drag that makes its change anew from the state before it. Back at the press, there is none. */
abstract class TransformDrag extends DraftGesture<MoveOptions> {
  protected abstract transformAt(pointer: Pointer): Transform;

  protected override onDraw(draft: Draft, pointer: Pointer): void {
    const { readout, apply } = this.transformAt(pointer);
    if (readout === this.readout) return;
    this.readout = readout;
    draft.reset();
    if (readout !== this.transformAt(this.start).readout) apply(draft);
  }
}

export class MoveDrag extends TransformDrag {
  protected readonly label = this.start.mod ? "Move a copy" : "Move";

  protected transformAt(pointer: Pointer): Transform {
    const from = pixelAt(this.start);
    const to = pointer.shift ? snapToAxis(from, pixelAt(pointer)) : pixelAt(pointer);
    const by = { x: to.x - from.x, y: to.y - from.y };
    return {
      readout: `by ${by.x}, ${by.y}`,
      apply: (draft) => moveSelected(draft, by, this.start.mod),
    };
  }
}

class RotateDrag extends TransformDrag {
  protected readonly label = "Rotate selection";
  readonly #box = this.context.editor.state.selection!;

  protected transformAt(pointer: Pointer): Transform {
    const degrees = draggedAngle(this.#box, this.start, pointer);
    const { smooth } = this.context.options;
    return { readout: `${degrees}°`, apply: (draft) => rotateSelected(draft, degrees, smooth) };
  }
}

class ScaleDrag extends TransformDrag {
  protected readonly label = "Scale selection";
  readonly #box = this.context.editor.state.selection!;
  readonly #side = handleAt(this.#box, this.context.zoom, this.start)!.side!;

  protected transformAt(pointer: Pointer): Transform {
    const to = stretchedBox(this.#box, this.#side, this.start, pointer);
    const { smooth } = this.context.options;
    return {
      readout: `${to.width} × ${to.height}`,
      apply: (draft) => scaleSelected(draft, to, smooth),
    };
  }
}

/** Scales or rotates the selection, if the press is on one of its grips. */
export function handleDrag(
  context: Context<MoveOptions>,
  start: Pointer,
): Gesture<MoveOptions> | undefined {
  const { selection } = context.editor.state;
  const handle = selection && handleAt(selection, context.zoom, start);
  return handle && new (handle.side ? ScaleDrag : RotateDrag)(context, start);
}

export const move = defineTool({
  label: "Move",
  key: "V",
  hint: "Moves the selection, or else the layer · Ctrl+drag copies · Arrow keys nudge",
  kind: "select",
  defaults: { smooth: false },
  gesture: (context, start) => handleDrag(context, start) ?? new MoveDrag(context, start),
});
