import type { Draft } from "../draft.ts";
import { pixelAt, type Point } from "../geometry.ts";
import type { Ink } from "../paint/ink.ts";
import { between, distance, linePixels, snapLine } from "../paint/lines.ts";
import { sweep, tipAt, tipCentre } from "../paint/tips.ts";
import { DraftGesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, inkFor, type Pointer } from "./tool.ts";

/** How far the tip travels in each dash, and how far apart dashes begin, in line widths. */
const DASHES = {
  solid: { travel: Infinity, period: Infinity },
  dashed: { travel: 2, period: 5 },
  dotted: { travel: 0, period: 2 },
};

type Dash = typeof DASHES.solid;

function hardLine(ink: Ink, from: Point, to: Point, size: number, dash: Dash): void {
  linePixels(from, to).forEach((pixel, step) => {
    if (step % (dash.period * size) > dash.travel * size) return;
    ink.paint(...tipAt(pixel, size, "round"));
  });
}

function smoothLine(ink: Ink, from: Point, to: Point, size: number, dash: Dash): void {
  const length = distance(from, to);
  const at = (along: number) =>
    tipCentre(between(from, to, length && Math.min(along / length, 1)), size);
  for (let along = 0; along <= length; along += dash.period * size) {
    sweep(ink, at(along), at(along + dash.travel * size), { size, hardness: 1, antialias: true });
  }
}

export function describeLine(from: Point, to: Point): string {
  const degrees = Math.atan2(from.y - to.y, to.x - from.x) * 180 / Math.PI;
  return `${Math.round(distance(from, to)) + 1} px, ${Math.round(degrees)}°`;
}

class LineDrag extends DraftGesture<Pick<ToolOptions, "size" | "dash" | "opacity" | "antialias">> {
  protected readonly label = "Line";

  protected override onDraw(draft: Draft, pointer: Pointer): void {
    const { context, start } = this;
    const { size, dash, antialias } = context.options;
    const from = pixelAt(start);
    const to = pointer.shift ? snapLine(from, pixelAt(pointer)) : pixelAt(pointer);
    draft.reset();
    (antialias ? smoothLine : hardLine)(inkFor(draft, context), from, to, size, DASHES[dash]);
    this.readout = describeLine(from, to);
  }
}

export const line = defineTool({
  label: "Line",
  key: "L",
  hint: "Shift snaps the angle",
  kind: "paint",
  defaults: { size: 1, dash: "solid", opacity: 100, antialias: false },
  gesture: (context, start) => new LineDrag(context, start),
});
