import type { Draft } from "../draft.ts";
import { pixelAt, type Point, type Rect, spanning } from "../geometry.ts";
import { boxParts, paintBox } from "../paint/boxes.ts";
import { DraftGesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, inkFor, type Pointer } from "./tool.ts";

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

export type ShapeOptions = Pick<ToolOptions, "size" | "style" | "opacity" | "antialias">;

abstract class BoxDrag<Options extends ShapeOptions> extends DraftGesture<Options> {
  protected abstract radiiOf(box: Rect): [number, number];

  protected override onDraw(draft: Draft, pointer: Pointer): void {
    const { context, start } = this;
    const { size, style, antialias } = context.options;
    const box = draggedBox(start, pointer);
    const [radiusX, radiusY] = this.radiiOf(box);
    const { outer, inner } = boxParts({ box, radiusX, radiusY, antialias }, size);
    const canvas = draft.canvas;
    draft.reset();
    if (style === "both") {
      // The fill runs under the outline's soft inner edge, or the background would show between them.
      const ink = inkFor(draft, context, context.otherColour);
      paintBox(ink, box, canvas, (x, y) => Math.ceil(inner(x, y)));
    }
    paintBox(inkFor(draft, context), box, canvas, outer, style === "fill" ? undefined : inner);
    this.readout = `${box.width} × ${box.height}`;
  }
}

class RectangleDrag extends BoxDrag<ShapeOptions & Pick<ToolOptions, "radius">> {
  protected readonly label = "Rectangle";

  protected radiiOf({ width, height }: Rect): [number, number] {
    const { radius, antialias } = this.context.options;
    // Without the half, a hard radius of 1 would cut no pixel off.
    const wanted = radius > 0 && !antialias ? radius + 0.5 : radius;
    const fitted = Math.min(wanted, width / 2, height / 2);
    return [fitted, fitted];
  }
}

class EllipseDrag extends BoxDrag<ShapeOptions> {
  protected readonly label = "Ellipse";

  protected radiiOf({ width, height }: Rect): [number, number] {
    return [width / 2, height / 2];
  }
}

export const rectangle = defineTool({
  label: "Rectangle",
  key: "R",
  hint: HINT,
  kind: "paint",
  usesMod: true,
  defaults: { style: "outline", size: 1, radius: 0, opacity: 100, antialias: false },
  unused: ({ style, radius }) => [style === "fill" && "size", radius === 0 && "antialias"],
  gesture: (context, start) => new RectangleDrag(context, start),
});

export const ellipse = defineTool({
  label: "Ellipse",
  key: "C",
  hint: HINT.replace("square", "round"),
  kind: "paint",
  usesMod: true,
  defaults: { style: "outline", size: 1, opacity: 100, antialias: false },
  unused: ({ style }) => [style === "fill" && "size"],
  gesture: (context, start) => new EllipseDrag(context, start),
});
