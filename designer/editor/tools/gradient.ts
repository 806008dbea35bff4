import { blendPixel } from "../blend.ts";
import { pixelIndex } from "../cel.ts";
import { mixColours } from "../colour.ts";
import type { Draft } from "../draft.ts";
import { clamp, intersect, pixelAt, type Point, samePoint } from "../geometry.ts";
import { snapLine } from "../paint/lines.ts";
import { tipCentre } from "../paint/tips.ts";
import { toWord, wordsOf } from "../pixels.ts";
import { covers } from "../selection/mask.ts";
import { requireVisibleLayer } from "../state.ts";
import { DraftGesture } from "./gesture.ts";
import { describeLine } from "./line.ts";
import type { ToolOptions } from "./options.ts";
import { type Context, defineTool, type Pointer } from "./tool.ts";

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const STEPS = 1020;

/** Under a mirror, both halves show the half that the drag is mostly in. */
function folding(on: boolean, length: number, ...ends: [number, number]) {
  const pick = ends[0] + ends[1] < length ? Math.min : Math.max;
  return (position: number) => on ? pick(position, length - 1 - position) : position;
}

function drawGradient(
  draft: Draft,
  context: Context<Pick<ToolOptions, "spread" | "dither" | "opacity">>,
  from: Point,
  to: Point,
): void {
  const { colour, otherColour, mirror, options: { spread, dither, opacity } } = context;
  const { canvas, state: { selection } } = draft;
  const area = intersect(selection ?? canvas, canvas);
  if (!area) return;
  const cel = draft.celCovering(area);
  const ramp = Array.from(
    { length: STEPS + 1 },
    (_, step) => mixColours(colour, otherColour, step / STEPS),
  );
  const solids = Uint32Array.from(ramp, toWord);
  const words = wordsOf(cel);
  const foldX = folding(mirror.x, canvas.width, from.x, to.x);
  const foldY = folding(mirror.y, canvas.height, from.y, to.y);
  const across = to.x - from.x, down = to.y - from.y;
  const squared = across * across + down * down;
  draft.touch(area);
  for (let y = area.y; y < area.y + area.height; y++) {
    const row = foldY(y), below = row - from.y;
    for (let x = area.x; x < area.x + area.width; x++) {
      if (selection && !covers(selection, x, y)) continue;
      const column = foldX(x), right = column - from.x;
      let share = spread === "linear"
        ? (right * across + below * down) / squared
        : Math.sqrt((right * right + below * below) / squared);
      if (dither) share = share * 16 > BAYER[row % 4 * 4 + column % 4] + 0.5 ? 1 : 0;
      const step = clamp(share, 0, 1) * STEPS + 0.5 | 0;
      const mix = ramp[step], alpha = mix[3] * opacity / 100, pixel = pixelIndex(cel, x, y);
      if (alpha === 255) words[pixel] = solids[step];
      else blendPixel(cel.data, pixel * 4, mix[0], mix[1], mix[2], alpha);
    }
  }
}

class GradientDrag extends DraftGesture<Pick<ToolOptions, "spread" | "dither" | "opacity">> {
  protected readonly label = "Gradient";

  protected override onDraw(draft: Draft, pointer: Pointer): void {
    const { context, start } = this;
    requireVisibleLayer(draft.state);
    const from = pixelAt(start);
    const to = pointer.shift ? snapLine(from, pixelAt(pointer)) : pixelAt(pointer);
    draft.reset();
    if (!samePoint(from, to)) drawGradient(draft, context, from, to);
    this.guide = [tipCentre(from, 1), tipCentre(to, 1)];
    this.readout = describeLine(from, to);
  }
}

export const gradient = defineTool({
  label: "Gradient",
  key: "G",
  hint: "Drag from the first colour to the second · Shift snaps the angle",
  kind: "paint",
  defaults: { spread: "linear", opacity: 100, dither: false },
  gesture: (context, start) => new GradientDrag(context, start),
});
