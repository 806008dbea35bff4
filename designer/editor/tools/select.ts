import { intersect, pixelAt, type Point, samePoint, wholeOf } from "../geometry.ts";
import { distance } from "../paint/lines.ts";
import { tipCentre } from "../paint/tips.ts";
import { similarPixels } from "../selection/flood.ts";
import { type Combine, combineMasks, covers, polygonMask, rectMask } from "../selection/mask.ts";
import { activeCel, type Mask } from "../state.ts";
import { dragPixels, grabHandle } from "./move.ts";
import { draggedBox } from "./shapes.ts";
import { type Context, defineTool, type Gesture, type Pointer } from "./tool.ts";

const HINT = "Shift adds · Alt subtracts · Drag inside to move, with Ctrl to copy";
// In screen pixels: a hand that moves less than this has clicked.
const SLACK = 3;

type SelectContext = Context<{ combine: Combine; smooth: boolean }>;

/** Follows a drag, and says at the end which pixels it marked out. */
interface Marker {
  move?(pointer: Pointer, gesture: Gesture): void;
  mask(dragged: boolean): Mask | undefined;
}

function select(context: SelectContext, start: Pointer, label: string, marker: Marker): Gesture {
  const { editor, options, rightButton, zoom } = context;
  const { selection } = editor.state;
  const how = start.alt || rightButton ? "subtract" : start.shift ? "add" : options.combine;
  const { x, y } = pixelAt(start);
  const grabbed = how !== "subtract" && grabHandle(context, start) ||
    how === "replace" && selection && covers(selection, x, y) && dragPixels(context, start);
  if (grabbed) return grabbed;

  let dragged = false;
  const gesture: Gesture = {
    move(pointer) {
      dragged ||= distance(start, pointer) * zoom > SLACK;
      marker.move?.(pointer, gesture);
    },
    release() {
      const result = combineMasks(selection, marker.mask(dragged || how !== "replace"), how);
      editor.edit(result ? label : "Deselect", (draft) => draft.set({ selection: result }));
    },
    cancel() {},
  };
  return gesture;
}

export const marquee = defineTool({
  label: "Rectangle select",
  key: "M",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", smooth: false },
  start(context, start) {
    const canvas = wholeOf(context.editor.state.project);
    let box = intersect(draggedBox(start, start), canvas);
    return select(context, start, "Select rectangle", {
      move(pointer, gesture) {
        // A Shift that was down at the press means "add", not "square".
        box = intersect(
          draggedBox(start, { ...pointer, shift: pointer.shift && !start.shift }),
          canvas,
        );
        gesture.readout = box && `${box.width} × ${box.height}`;
        gesture.guide = box && [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]].map(([right, down]) => ({
          x: box!.x + right * box!.width,
          y: box!.y + down * box!.height,
        }));
      },
      mask: (dragged) => dragged && box ? rectMask(box) : undefined,
    });
  },
});

export const lasso = defineTool({
  label: "Lasso",
  key: "Q",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", smooth: false },
  start(context, start) {
    const path: Point[] = [pixelAt(start)];
    return select(context, start, "Lasso", {
      move(pointer, gesture) {
        if (!samePoint(pixelAt(pointer), path.at(-1)!)) path.push(pixelAt(pointer));
        gesture.freehand = true;
        gesture.guide = path.map((pixel) => tipCentre(pixel, 1));
      },
      mask: (dragged) =>
        dragged ? polygonMask(path, wholeOf(context.editor.state.project)) : undefined,
    });
  },
});

export const wand = defineTool({
  label: "Magic wand",
  key: "W",
  hint: HINT,
  kind: "select",
  defaults: { combine: "replace", tolerance: 0, contiguous: true, smooth: false },
  start: (context, start) =>
    select(context, start, "Magic wand", {
      mask: () => similarPixels(activeCel(context.editor.state), pixelAt(start), context.options),
    }),
});
