import type { Rgba } from "../../../lib/image.ts";
import { contains, pixelAt, type Point, spanning, wholeOf } from "../geometry.ts";
import { colourAt, readArea } from "../pixels.ts";
import { flattenFrame, mapCels } from "../project.ts";
import { activeCel, type State } from "../state.ts";
import { defineTool } from "./tool.ts";

/** The colour that the visible layers make together at a pixel of the canvas. */
export function visibleColour({ project, frame }: State, pixel: Point): Rgba {
  const layers = project.layers.map((layer) => ({ ...layer, cels: [layer.cels[frame]] }));
  const sample = mapCels({ ...project, layers }, (cel) => readArea(cel, spanning(pixel, pixel)));
  return colourAt(flattenFrame(sample, 0), { x: 0, y: 0 });
}

export const eyedropper = defineTool({
  label: "Eyedropper",
  key: "I",
  hint: "Right-click picks the second colour · Alt+click picks with any drawing tool",
  kind: "view",
  defaults: { sample: "image" },
  start({ editor, options, colour, pickColour }, start) {
    const move = (pointer: Point) => {
      const { state } = editor;
      const pixel = pixelAt(pointer);
      if (!contains(wholeOf(state.project), pixel)) return;
      const ofLayer = options.sample === "layer";
      pickColour(ofLayer ? colourAt(activeCel(state), pixel) : visibleColour(state, pixel));
    };
    move(start);
    return { move, release() {}, cancel: () => pickColour(colour) };
  },
});

export const hand = defineTool({
  label: "Hand",
  key: "H",
  hint: "Space or the middle button pans with any tool",
  kind: "view",
  defaults: {},
  start({ pan }, start) {
    const total = { x: 0, y: 0 };
    return {
      // Each pan brings the grabbed point back under the pointer.
      move(pointer) {
        const by = { x: pointer.x - start.x, y: pointer.y - start.y };
        total.x += by.x;
        total.y += by.y;
        pan(by);
      },
      release() {},
      cancel: () => pan({ x: -total.x, y: -total.y }),
    };
  },
});
