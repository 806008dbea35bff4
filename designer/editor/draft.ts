import type { Bitmap } from "../../lib/image.ts";
import { type Cel, celOf, inCel, pixelsIn } from "./cel.ts";
import { encloses, type Rect, unite, wholeOf } from "./geometry.ts";
import { changesAnything, type Patch } from "./patch.ts";
import { readArea, writeArea } from "./pixels.ts";
import type { Project } from "./project.ts";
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
  /** The project as it was before, but for cels that were only given more room. */
  #unchanged: Project;
  /** By a cel's pixels, which it keeps when it is moved. */
  #saved = new Map<Cel["data"], Tiles<Patch>>();
  #changed?: Rect;

  constructor(label: string, before: State) {
    this.label = label;
    this.before = this.#state = before;
    this.#unchanged = before.project;
  }

  get state(): State {
    return this.#state;
  }

  get cel(): Cel {
    return activeCel(this.#state);
  }

  get canvas(): Rect {
    return wholeOf(this.#state.project);
  }

  /** Whether anything other than the pixels inside the cels would save differently. */
  get changesProject(): boolean {
    return this.#state.project !== this.#unchanged;
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
  }

  /** Gives the active layer another cel. */
  setCel(cel: Cel, frame = this.#state.frame): void {
    const { project, layer } = this.#state;
    const old = project.layers[layer];
    const layers = project.layers.with(layer, { ...old, cels: old.cels.with(frame, cel) });
    this.set({ project: { ...project, layers } });
  }

  /** The active layer's cel, enlarged if need be so that all of an area can be written. */
  celCovering(area: Rect, frame = this.#state.frame): Cel {
    const { project, layer } = this.#state;
    const cel = project.layers[layer].cels[frame];
    if (encloses(cel, area)) return cel;
    const bounds = unite(cel, area);
    const enlarged = celOf(pixelsIn(cel, bounds), bounds);
    this.setCel(enlarged, frame);
    if (project === this.#unchanged) this.#unchanged = this.#state.project;
    return enlarged;
  }

  /** Must be called before pixels of the area are written. */
  touch(area: Rect, cel = this.cel): void {
    if (!this.#saved.has(cel.data)) {
      const patchOf = (area: Rect) => ({ cel, area, pixels: readArea(cel, area) });
      this.#saved.set(cel.data, new Tiles(cel, patchOf));
    }
    this.#saved.get(cel.data)!.within(inCel(cel, area));
    this.#changed = unite(this.#changed, area);
  }

  /** Overwrites an area of the active layer. */
  write(pixels: Bitmap, area: Rect, frame?: number): void {
    const cel = this.celCovering(area, frame);
    this.touch(area, cel);
    writeArea(cel, pixels, inCel(cel, area));
  }

  /** Takes everything back. A shape that follows the pointer does this before each redraw. */
  reset(): void {
    for (const { cel, area, pixels } of this.#patches()) {
      writeArea(cel, pixels, area);
      this.#changed = unite(this.#changed, { ...area, x: area.x + cel.x, y: area.y + cel.y });
    }
    this.#saved.clear();
    this.#state = this.before;
    this.#unchanged = this.before.project;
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
