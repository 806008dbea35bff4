import type { Size } from "../../lib/base/size.ts";
import { sameSize } from "../../lib/image.ts";
import { Draft } from "./draft.ts";
import { clamp, type Point, type Rect, wholeOf } from "./geometry.ts";
import { History } from "./history.ts";
import type { Project } from "./project.ts";
import { iconOf, sizesOf } from "./sizes.ts";
import { startOf, type State } from "./state.ts";

export interface Change {
  /** The pixels that may look different now. */
  area?: Rect;
  /** False while the change is part of a draft that can still be cancelled. */
  settled: boolean;
}

/** One document: its state, its history, and at most one draft on top of them. */
export class Editor {
  readonly history: History;
  /** Where the last freehand stroke ended, for the next one to join. */
  strokeEnd?: Point;
  #state: State;
  #draft?: Draft;
  #versions = 0;
  readonly #listeners = new Set<(change: Change) => void>();

  constructor(project: Project, history = new History()) {
    this.#state = { ...startOf(project), version: 0 };
    this.history = history;
  }

  get state(): State {
    return this.#draft?.state ?? this.#state;
  }

  /** The gesture or preview in progress. Its pixels are in the project already. */
  get draft(): Draft | undefined {
    return this.#draft;
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Makes one whole step. If `change` throws, nothing has happened. */
  edit(label: string, change: (draft: Draft) => void): void {
    this.begin(label);
    this.update(change);
    this.commit();
  }

  /** Opens a draft, after committing any that is open. */
  begin(label: string): Draft {
    this.commit();
    return this.#draft = new Draft(label, this.#state);
  }

  /** Changes the open draft and shows the result. If `change` throws, the draft is cancelled. */
  update(change: (draft: Draft) => void): void {
    const draft = this.#draft;
    if (!draft) return;
    const shown = draft.state;
    try {
      change(draft);
    } catch (error) {
      this.#drop(draft, shown);
      throw error;
    }
    this.#announce(shown, draft.takeChanged());
  }

  /** Turns the open draft into a step, unless it changed nothing. */
  commit(): void {
    const draft = this.#draft;
    if (!draft) return;
    this.#draft = undefined;
    const { before, state, label } = draft;
    const patches = draft.differences();
    const edited = patches.length > 0 || draft.changesProject;
    if (edited || state.selection !== before.selection) {
      // A step that selects anew, or paints on their cel, puts floating pixels down for good.
      const putsDown = state.floating === before.floating &&
        (state.selection !== before.selection ||
          patches.some(({ cel }) => cel === state.floating?.cel));
      this.#state = {
        ...state,
        version: edited ? ++this.#versions : before.version,
        floating: putsDown ? undefined : state.floating,
      };
      this.history.push({ label, before, after: this.#state, patches });
    }
    this.#announce(state);
  }

  cancel(): void {
    if (this.#draft) this.#drop(this.#draft, this.#draft.state);
  }

  undo(): void {
    if (this.#draft) this.cancel();
    else this.travel(this.history.position - 1);
  }

  redo(): void {
    this.travel(this.history.position + 1);
  }

  /** Goes to the state after this many steps of the history. */
  travel(position: number): void {
    this.cancel();
    this.#state = this.history.travel(position) ?? this.#state;
    this.#announce(this.#state, wholeOf(this.#state.project));
  }

  /** Chooses the layer and frame to work on. That is not a step. */
  activate(place: { layer?: number; frame?: number }): void {
    this.commit();
    const shown = this.#state;
    const { layers, frames } = shown.project;
    this.#state = {
      ...shown,
      layer: clamp(place.layer ?? shown.layer, 0, layers.length - 1),
      frame: clamp(place.frame ?? shown.frame, 0, frames.length - 1),
    };
    this.#announce(shown);
  }

  /** Chooses the size of an icon to work on. That is not a step either. */
  activateSize(size: Size): void {
    this.commit();
    const shown = this.#state;
    if (sameSize(shown.project, size)) return;
    this.#state = { ...shown, ...startOf(iconOf(sizesOf(shown.project), size)) };
    this.strokeEnd = undefined;
    this.#announce(shown);
  }

  #drop(draft: Draft, shown: State): void {
    draft.reset();
    this.#draft = undefined;
    this.#announce(shown, draft.takeChanged());
  }

  #announce(shown: State, written?: Rect): void {
    const { project, frame } = this.state;
    const area = project !== shown.project || frame !== shown.frame ? wholeOf(project) : written;
    for (const listener of this.#listeners) listener({ area, settled: !this.#draft });
  }
}
