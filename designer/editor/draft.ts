import type { Bitmap } from "../../lib/image.ts";
import { type Rect, unite, wholeOf } from "./geometry.ts";
import { changesAnything, type Patch } from "./patch.ts";
import { readArea, writeArea } from "./pixels.ts";
import { activeCel, type State } from "./state.ts";
import { Tiles } from "./tiles.ts";

/** Text that is still being typed. It outlasts the click, until its draft is committed. */
export interface TextEntry {
  text: string;
  box: Rect;
}

/** A change in the making. It works on the real pixels, and remembers enough to take it back. */
export class Draft {
  /** What the history will call it. */
  label: string;
  readonly before: State;
  /** Set in a draft of the text tool. */
  text?: TextEntry;
  #state: State;
  #saved = new Map<Bitmap, Tiles<Patch>>();
  #changed?: Rect;

  constructor(label: string, before: State) {
    this.label = label;
    this.before = this.#state = before;
  }

  get state(): State {
    return this.#state;
  }

  get cel(): Bitmap {
    return activeCel(this.#state);
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
  }

  /** Must be called before pixels of the area are written. */
  touch(area: Rect, cel = this.cel): void {
    if (!this.#saved.has(cel)) {
      this.#saved.set(cel, new Tiles(cel, (area) => ({ cel, area, pixels: readArea(cel, area) })));
    }
    this.#saved.get(cel)!.within(area);
    this.#changed = unite(this.#changed, area);
  }

  /** Overwrites a whole cel. */
  replace(pixels: Bitmap, cel = this.cel): void {
    this.touch(wholeOf(cel), cel);
    cel.data.set(pixels.data);
  }

  /** Takes everything back. A shape that follows the pointer does this before each redraw. */
  reset(): void {
    for (const { cel, area, pixels } of this.#patches()) {
      writeArea(cel, pixels, area);
      this.#changed = unite(this.#changed, area);
    }
    this.#saved.clear();
    this.#state = this.before;
  }

  /** The area whose pixels were written since the last call. */
  takeChanged(): Rect | undefined {
    const changed = this.#changed;
    this.#changed = undefined;
    return changed;
  }

  /** The tiles that really differ. */
  differences(): Patch[] {
    return this.#patches().filter(changesAnything);
  }

  #patches(): Patch[] {
    return [...this.#saved.values()].flatMap((tiles) => tiles.all());
  }
}
