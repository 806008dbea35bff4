import { pixelAt, type Point } from "../geometry.ts";
import { between, distance } from "../paint/lines.ts";
import { defineTool, drafting, inkFor } from "./tool.ts";

/** Numbers from 0 to 1. The same seed gives the same ones, so a gesture can be replayed. */
function randomNumbers(seed: number): () => number {
  return () => (seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32;
}

export const spray = defineTool({
  label: "Spray",
  key: "S",
  hint: "Hold still to spray more",
  kind: "paint",
  defaults: { size: 8, density: 30, opacity: 100 },
  start(context, start) {
    const { editor, options: { size, density } } = context;
    const random = randomNumbers(start.x * 7919 + start.y * 104729 + editor.state.version);
    const drops = Math.ceil(size * size * density / 1000);
    let last: Point = start;
    const gesture = drafting(editor, "Spray", start, (draft) => {
      const ink = inkFor(draft, context);
      return (pointer) => {
        // A quick hand still leaves an unbroken trail.
        const count = drops * Math.max(1, Math.round(2 * distance(last, pointer) / size));
        for (let drop = 1; drop <= count; drop++) {
          const { x, y } = between(last, pointer, drop / count);
          const angle = random() * 2 * Math.PI;
          const reach = Math.sqrt(random()) * size / 2;
          ink.dot(pixelAt({ x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) }));
        }
        last = pointer;
      };
    });
    return Object.assign(gesture, { tick: () => gesture.move(last) });
  },
});
