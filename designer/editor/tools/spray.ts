import type { Draft } from "../draft.ts";
import { pixelAt, type Point } from "../geometry.ts";
import type { Ink } from "../paint/ink.ts";
import { between, distance } from "../paint/lines.ts";
import { DraftGesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, inkFor, type Pointer } from "./tool.ts";

/** Numbers from 0 to 1. The same seed gives the same ones, so a gesture can be replayed. */
function randomNumbers(seed: number): () => number {
  return () => (seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32;
}

class Spraying extends DraftGesture<Pick<ToolOptions, "size" | "density" | "opacity">> {
  protected readonly label = "Spray";
  readonly #random = randomNumbers(
    this.start.x * 7919 + this.start.y * 104729 + this.context.editor.state.version,
  );
  #ink!: Ink;
  #last: Point = this.start;

  protected override onBegin(draft: Draft): void {
    this.#ink = inkFor(draft, this.context);
  }

  protected override onDraw(_draft: Draft, pointer: Pointer): void {
    const { size, density } = this.context.options;
    const drops = Math.ceil(size * size * density / 1000);
    // A quick hand still leaves an unbroken trail.
    const count = drops * Math.max(1, Math.round(2 * distance(this.#last, pointer) / size));
    for (let drop = 1; drop <= count; drop++) {
      const { x, y } = between(this.#last, pointer, drop / count);
      const angle = this.#random() * 2 * Math.PI;
      const reach = Math.sqrt(this.#random()) * size / 2;
      this.#ink.dot(pixelAt({ x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) }));
    }
    this.#last = pointer;
  }

  override onTick(): void {
    this.onMove(this.#last);
  }
}

export const spray = defineTool({
  label: "Spray",
  key: "S",
  hint: "Hold still to spray more",
  kind: "paint",
  defaults: { size: 8, density: 30, opacity: 100 },
  gesture: (context, start) => new Spraying(context, start),
});
