import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import type { Point } from "../geometry.ts";
import type { Context, Pointer } from "./tool.ts";

/** The state of a tool while a button is down. It ends with `onRelease` or `onCancel`. */
export abstract class Gesture<Options> {
  protected readonly context: Context<Options>;
  protected readonly start: Pointer;
  /** Whether it wants every position on the way. Others need only the latest. */
  readonly freehand: boolean = false;
  /** A path to show, in image coordinates. */
  guide?: readonly Point[];
  /** A measure for the status bar. */
  readout?: string;

  constructor(context: Context<Options>, start: Pointer) {
    this.context = context;
    this.start = start;
  }

  onPress(): void {}
  onMove(_pointer: Pointer): void {}
  onRelease(): void {}
  onCancel(): void {}
  /** Called at a steady rate while the button is down. */
  onTick?(): void;
}

/** A gesture that works in a draft, and becomes one step of the history or none. */
export abstract class DraftGesture<Options> extends Gesture<Options> {
  /** What the history calls the step. */
  protected abstract readonly label: string;
  #draft?: Draft;

  /** Called once, before the first `onDraw`. */
  protected onBegin(_draft: Draft): void {}
  /** Called for each position, from that of the press. */
  protected onDraw(_draft: Draft, _pointer: Pointer): void {}

  override onPress(): void {
    this.#draft = this.context.editor.begin(this.label);
    this.context.editor.update((draft) => this.onBegin(draft));
    this.onMove(this.start);
  }

  override onMove(pointer: Pointer): void {
    this.#openEditor?.update((draft) => this.onDraw(draft, pointer));
  }

  override onRelease(): void {
    this.#openEditor?.commit();
  }

  override onCancel(): void {
    this.#openEditor?.cancel();
  }

  /** Undo, or another tab, may end the draft while the button is still down. */
  get #openEditor(): Editor | undefined {
    const { editor } = this.context;
    return editor.draft === this.#draft ? editor : undefined;
  }
}
