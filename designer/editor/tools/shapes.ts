import { pixelAt, type Point, type Rect, spanning, wholeOf } from "../geometry.ts";
import { boxParts, paintBox } from "../paint/boxes.ts";
import type { ToolOptions } from "./options.ts";
import { type Context, defineTool, drafting, inkFor, type Pointer } from "./tool.ts";

const HINT = "Shift keeps it square · Ctrl draws from the centre";

/** The box that a drag marks out. */
export function draggedBox(start: Point, pointer: Pointer): Rect {
  const [from, to] = [pixelAt(start), pixelAt(pointer)];
  let [across, down] = [to.x - from.x, to.y - from.y];
  if (pointer.shift) {
    const side = Math.max(Math.abs(across), Math.abs(down));
    [across, down] = [across < 0 ? -side : side, down < 0 ? -side : side];
  }
  const corner = pointer.mod ? { x: from.x - across, y: from.y - down } : from;
  return spanning(corner, { x: from.x + across, y: from.y + down });
}

function drawShape(
  context: Context<Pick<ToolOptions, "size" | "style" | "opacity" | "antialias">>,
  start: Pointer,
  label: string,
  radiiOf: (box: Rect) => [number, number],
) {
  const { size, style, antialias } = context.options;
  return drafting(context.editor, label, start, (draft) => (pointer, gesture) => {
    const box = draggedBox(start, pointer);
    const [radiusX, radiusY] = radiiOf(box);
    const { outer, inner } = boxParts({ box, radiusX, radiusY, antialias }, size);
    const canvas = wholeOf(draft.cel);
    draft.reset();
    if (style === "both") {
      // The fill runs under the outline's soft inner edge, or the ground would show between them.
      const ink = inkFor(draft, context, context.otherColour);
      paintBox(ink, box, canvas, (x, y) => Math.ceil(inner(x, y)));
    }
    paintBox(inkFor(draft, context), box, canvas, outer, style === "fill" ? undefined : inner);
    gesture.readout = `${box.width} × ${box.height}`;
  });
}

export const rectangle = defineTool({
  label: "Rectangle",
  key: "R",
  hint: HINT,
  kind: "paint",
  defaults: { style: "outline", size: 1, radius: 0, opacity: 100, antialias: false },
  unused: ({ style, radius }) => [style === "fill" && "size", radius === 0 && "antialias"],
  start: (context, pointer) =>
    drawShape(context, pointer, "Rectangle", ({ width, height }) => {
      const { radius, antialias } = context.options;
      // Without the half, a hard radius of 1 would cut no pixel off.
      const wanted = radius > 0 && !antialias ? radius + 0.5 : radius;
      const fitted = Math.min(wanted, width / 2, height / 2);
      return [fitted, fitted];
    }),
});

export const ellipse = defineTool({
  label: "Ellipse",
  key: "C",
  hint: HINT.replace("square", "round"),
  kind: "paint",
  defaults: { style: "outline", size: 1, opacity: 100, antialias: false },
  unused: ({ style }) => [style === "fill" && "size"],
  start: (context, pointer) =>
    drawShape(context, pointer, "Ellipse", ({ width, height }) => [width / 2, height / 2]),
});
