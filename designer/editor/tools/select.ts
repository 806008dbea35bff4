import { pixelsIn } from "../cel.ts";
import { intersect, pixelAt, samePoint, wholeOf } from "../geometry.ts";
import { distance } from "../paint/lines.ts";
import { tipCentre } from "../paint/tips.ts";
import { similarPixels } from "../selection/flood.ts";
import { type Combine, combineMasks, covers, polygonMask, rectMask } from "../selection/mask.ts";
import { activeCel, type Mask } from "../state.ts";
import { Gesture } from "./gesture.ts";
import { handleDrag, MoveDrag } from "./move.ts";
import type { ToolOptions } from "./options.ts";
import { draggedBox } from "./shapes.ts";
import { type Context, defineTool, type Pointer } from "./tool.ts";

const HINT = "Shift adds · Alt subtracts · Drag inside to move, with Ctrl to copy";
// In screen pixels: a hand that moves less than this has clicked.
const SLACK = 3;

type SelectOptions = Pick<ToolOptions, "combine" | "smooth">;

function combineAt({ options, rightButton }: Context<SelectOptions>, start: Pointer): Combine {
  return start.alt || rightButton ? "subtract" : start.shift ? "add" : options.combine;
}

/** A press on the selection or its grips changes the pixels, and selects nothing. */
function selectionDrag(
  context: Context<SelectOptions>,
  start: Pointer,
): Gesture<unknown> | undefined {
  const how = combineAt(context, start);
  if (how === "subtract") return undefined;
  const { selection } = context.editor.state;
  const { x, y } = pixelAt(start);
  const moves = how === "replace" && selection && covers(selection, x, y);
  return handleDrag(context, start) ?? (moves ? new MoveDrag(context, start) : undefined);
}

/** Follows a drag, and at its end selects the pixels that it marked out. */
abstract class Selecting<Options extends SelectOptions = SelectOptions> extends Gesture<Options> {
  protected abstract readonly label: string;
  protected readonly canvas = wholeOf(this.context.editor.state.project);
  #dragged = false;

  protected abstract marked(dragged: boolean): Mask | undefined;

  override onMove(pointer: Pointer): void {
    this.#dragged ||= distance(this.start, pointer) * this.context.zoom > SLACK;
  }

  override onRelease(): void {
    const { editor } = this.context;
    const how = combineAt(this.context, this.start);
    const marked = this.marked(this.#dragged || how !== "replace");
    const selection = combineMasks(editor.state.selection, marked, how);
    editor.edit(selection ? this.label : "Deselect", (draft) => draft.set({ selection }));
  }
}

class BoxSelecting extends Selecting {
  protected readonly label = "Select rectangle";
  #box = intersect(draggedBox(this.start, this.start), this.canvas);

  override onMove(pointer: Pointer): void {
    super.onMove(pointer);
    // A Shift that was down at the press means "add", not "square".
    const shift = pointer.shift && !this.start.shift;
    const box = this.#box = intersect(draggedBox(this.start, { ...pointer, shift }), this.canvas);
    this.readout = box && `${box.width} × ${box.height}`;
    this.guide = box && [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]].map(([right, down]) => ({
      x: box.x + right * box.width,
      y: box.y + down * box.height,
    }));
  }

  protected marked(dragged: boolean): Mask | undefined {
    return dragged && this.#box ? rectMask(this.#box) : undefined;
  }
}

class LassoSelecting extends Selecting {
  protected readonly label = "Lasso";
  override readonly freehand = true;
  readonly #path = [pixelAt(this.start)];

  override onMove(pointer: Pointer): void {
    super.onMove(pointer);
    if (!samePoint(pixelAt(pointer), this.#path.at(-1)!)) this.#path.push(pixelAt(pointer));
    this.guide = this.#path.map((pixel) => tipCentre(pixel, 1));
  }

  protected marked(dragged: boolean): Mask | undefined {
    return dragged ? polygonMask(this.#path, this.canvas) : undefined;
  }
}

class WandSelecting
  extends Selecting<SelectOptions & Pick<ToolOptions, "tolerance" | "contiguous">> {
  protected readonly label = "Magic wand";

  protected marked(): Mask | undefined {
    const { editor, options } = this.context;
    const picture = pixelsIn(activeCel(editor.state), this.canvas);
    return similarPixels(picture, pixelAt(this.start), options);
  }
}

export const marquee = defineTool({
  label: "Rectangle select",
  key: "M",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", smooth: false },
  gesture: (context, start) => selectionDrag(context, start) ?? new BoxSelecting(context, start),
});

export const lasso = defineTool({
  label: "Lasso",
  key: "Q",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", smooth: false },
  gesture: (context, start) => selectionDrag(context, start) ?? new LassoSelecting(context, start),
});

export const wand = defineTool({
  label: "Magic wand",
  key: "W",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", tolerance: 0, contiguous: true, smooth: false },
  gesture: (context, start) => selectionDrag(context, start) ?? new WandSelecting(context, start),
});
