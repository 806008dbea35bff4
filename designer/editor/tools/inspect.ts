import type { Rgba } from "../../../lib/image.ts";
import { pixelsIn } from "../cel.ts";
import { contains, pixelAt, type Point, spanning, wholeOf } from "../geometry.ts";
import { colourAt } from "../pixels.ts";
import { flattenFrame } from "../project.ts";
import { activeCel, type State } from "../state.ts";
import { Gesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, type Pointer } from "./tool.ts";

/** The colour that the visible layers make together at a pixel of the canvas. */
export function visibleColour({ project, frame }: State, pixel: Point): Rgba {
  return colourAt(flattenFrame(project, frame, spanning(pixel, pixel)), { x: 0, y: 0 });
}

function layerColour(state: State, pixel: Point): Rgba {
  return colourAt(pixelsIn(activeCel(state), spanning(pixel, pixel)), { x: 0, y: 0 });
}

class ColourPick extends Gesture<Pick<ToolOptions, "sample">> {
  override onPress(): void {
    this.onMove(this.start);
  }

  override onMove(pointer: Pointer): void {
    const { editor: { state }, options, pickColour } = this.context;
    const pixel = pixelAt(pointer);
    if (!contains(wholeOf(state.project), pixel)) return;
    pickColour((options.sample === "layer" ? layerColour : visibleColour)(state, pixel));
  }

  override onCancel(): void {
    this.context.pickColour(this.context.colour);
  }
}

class Pan extends Gesture<unknown> {
  #total = { x: 0, y: 0 };

  /** Each pan brings the grabbed point back under the pointer. */
  override onMove(pointer: Pointer): void {
    const by = { x: pointer.x - this.start.x, y: pointer.y - this.start.y };
    this.#total = { x: this.#total.x + by.x, y: this.#total.y + by.y };
    this.context.pan(by);
  }

  override onCancel(): void {
    this.context.pan({ x: -this.#total.x, y: -this.#total.y });
  }
}

export const eyedropper = defineTool({
  label: "Eyedropper",
  key: "I",
  hint: "Right-click picks the second colour · Alt+click or Ctrl+click picks while drawing",
  kind: "view",
  defaults: { sample: "image" },
  gesture: (context, start) => new ColourPick(context, start),
});

export const hand = defineTool({
  label: "Hand",
  key: "H",
  hint: "Space or the middle button pans with any tool",
  kind: "view",
  defaults: {},
  gesture: (context, start) => new Pan(context, start),
});
