import type { Rgba } from "../../../lib/image.ts";
import type { Draft } from "../draft.ts";
import { pixelAt, type Point } from "../geometry.ts";
import { snapLine } from "../paint/lines.ts";
import { arrowCorners, cornersInBox, paintPolygon } from "../paint/polygons.ts";
import { tipCentre } from "../paint/tips.ts";
import { DraftGesture } from "./gesture.ts";
import { describeLine } from "./line.ts";
import type { ToolOptions } from "./options.ts";
import { draggedBox, type ShapeOptions } from "./shapes.ts";
import { defineTool, inkFor, type Pointer } from "./tool.ts";

class PolygonDrag extends DraftGesture<ShapeOptions & Pick<ToolOptions, "shape" | "corners">> {
  protected readonly label =
    { polygon: "Polygon", star: "Star", arrow: "Arrow" }[this.context.options.shape];

  protected override onDraw(draft: Draft, pointer: Pointer): void {
    const { context } = this;
    const { size, style, antialias, shape } = context.options;
    const corners = shape === "arrow" ? this.#arrowTo(pointer) : this.#boxTo(pointer);
    const paint = (colour: Rgba, from: number, to: number) =>
      paintPolygon(inkFor(draft, context, colour), corners, draft.canvas, {
        from,
        to,
        antialias,
      });
    draft.reset();
    // The fill runs under the outline's soft inner edge, or the background would show between them.
    if (style === "both") {
      paint(context.otherColour, antialias ? Math.max(0.5, size - 1) : size, Infinity);
    }
    paint(context.colour, 0, style === "fill" ? Infinity : size);
  }

  #arrowTo(pointer: Pointer): Point[] {
    const from = pixelAt(this.start);
    const to = pointer.shift ? snapLine(from, pixelAt(pointer)) : pixelAt(pointer);
    this.readout = describeLine(from, to);
    return arrowCorners(tipCentre(from, 1), tipCentre(to, 1));
  }

  #boxTo(pointer: Pointer): Point[] {
    const { shape, corners } = this.context.options;
    const box = draggedBox(this.start, pointer);
    this.readout = `${box.width} × ${box.height}`;
    return cornersInBox(box, corners, shape === "star");
  }
}

export const polygon = defineTool({
  label: "Polygon",
  key: "U",
  hint: "Shift keeps it even · Ctrl draws from the centre · An arrow points along the drag",
  kind: "paint",
  usesMod: true,
  defaults: { shape: "polygon", corners: 5, style: "fill", size: 1, opacity: 100, antialias: true },
  unused: ({ style, shape }) => [style === "fill" && "size", shape === "arrow" && "corners"],
  gesture: (context, start) => new PolygonDrag(context, start),
});
