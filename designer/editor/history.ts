import { type Patch, swapPatch } from "./patch.ts";
import type { State } from "./state.ts";

export interface Step {
  readonly label: string;
  readonly before: State;
  readonly after: State;
  readonly patches: readonly Patch[];
}

const DEFAULT_BUDGET = 256 * 2 ** 20;
// Each step also holds a little structure, and the list is shown whole.
const MAX_STEPS = 1000;

function buffersOf({ project, selection, floating }: State): Set<ArrayBufferView> {
  return new Set([
    ...[project, ...project.otherSizes ?? []].flatMap(({ layers }) => layers).flatMap((layer) =>
      layer.cels.map((cel) => cel.data)
    ),
    ...(selection ? [selection.bits] : []),
    ...(floating ? [floating.clip.pixels.data, floating.covered.data] : []),
  ]);
}

/** What a step keeps alive: its patches, and whatever only one of its two states refers to. */
function bytesOf({ before, after, patches }: Step): number {
  const only = (these: Set<ArrayBufferView>, others: Set<ArrayBufferView>) =>
    [...these].reduce((sum, buffer) => sum + (others.has(buffer) ? 0 : buffer.byteLength), 0);
  const [old, fresh] = [buffersOf(before), buffersOf(after)];
  return patches.reduce((sum, patch) => sum + patch.pixels.data.length, 0) +
    Math.max(only(old, fresh), only(fresh, old));
}

/** The steps that can be undone and redone. Past the budget the oldest go, but never the last. */
export class History {
  readonly #budget: number;
  #steps: (Step & { bytes: number })[] = [];
  #position = 0;
  #trimmed = false;

  constructor(budget = DEFAULT_BUDGET) {
    this.#budget = budget;
  }

  get steps(): readonly Step[] {
    return this.#steps;
  }

  /** How many of the steps are done. */
  get position(): number {
    return this.#position;
  }

  /** Whether early steps were let go, so that position 0 is no longer the image as opened. */
  get trimmed(): boolean {
    return this.#trimmed;
  }

  get bytes(): number {
    return this.#steps.reduce((sum, step) => sum + step.bytes, 0);
  }

  /** The last position at which the state has this version, if the history still reaches it. */
  positionOf(version: number | undefined): number | undefined {
    const states = [this.#steps[0]?.before, ...this.#steps.map(({ after }) => after)];
    const position = states.findLastIndex((state) => state && state.version === version);
    return position < 0 ? undefined : position;
  }

  push(step: Step): void {
    this.#steps.splice(this.#position, Infinity, { ...step, bytes: bytesOf(step) });
    while (this.#steps.length > MAX_STEPS || this.#steps.length > 1 && this.bytes > this.#budget) {
      this.#steps.shift();
      this.#trimmed = true;
    }
    this.#position = this.#steps.length;
  }

  /** Undoes or redoes up to a position. Gives the state there, if it had to move. */
  travel(position: number): State | undefined {
    let state;
    while (this.#position > Math.max(position, 0)) {
      const step = this.#steps[--this.#position];
      step.patches.forEach(swapPatch);
      state = step.before;
    }
    while (this.#position < Math.min(position, this.#steps.length)) {
      const step = this.#steps[this.#position++];
      step.patches.forEach(swapPatch);
      state = step.after;
    }
    return state;
  }
}
