import type { TextEntry } from "../draft.ts";
import { contains, grow, pixelAt, type Rect } from "../geometry.ts";
import { requireVisibleLayer } from "../state.ts";
import { Gesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { type Context, defineTool, type Font, inkFor, type Pointer } from "./tool.ts";

type TextOptions = Font & Pick<ToolOptions, "antialias" | "opacity">;

/** Sets the open entry again, after its text, place, colour or options have changed. */
export function showText(context: Context<TextOptions>, changes: Partial<TextEntry> = {}): void {
  const { editor, options } = context;
  const entry = editor.draft?.text;
  if (!entry) return;
  editor.update((draft) => {
    Object.assign(entry, changes);
    const { width, height, data } = context.rasterize(entry.text, options);
    const box = entry.box = { ...entry.box, width, height };
    draft.reset();
    inkFor(draft, context).paint(box, (x, y) => {
      const alpha = data[((y - box.y) * width + x - box.x) * 4 + 3];
      return options.antialias ? alpha / 255 : alpha >> 7;
    });
    // The box is not part of the state, but those who watch the state must look at it again.
    draft.set({});
  });
}

/** Opens an entry, drags the open one, or by a press beside it puts it down. */
class TextPlacing extends Gesture<TextOptions> {
  #box?: Rect;

  override onPress(): void {
    const { context, context: { editor }, start } = this;
    const open = editor.draft?.text;
    if (!open) {
      requireVisibleLayer(editor.state);
      editor.begin("Text").text = { text: "", box: { ...pixelAt(start), width: 1, height: 1 } };
      showText(context);
    } else if (!contains(grow(open.box, 4 / context.zoom), start)) {
      editor.commit();
    }
    this.#box = editor.draft?.text?.box;
  }

  override onMove(pointer: Pointer): void {
    const [box, from, to] = [this.#box, pixelAt(this.start), pixelAt(pointer)];
    if (!box) return;
    showText(this.context, { box: { ...box, x: box.x + to.x - from.x, y: box.y + to.y - from.y } });
  }

  override onCancel(): void {
    this.context.editor.cancel();
  }
}

export const text = defineTool({
  label: "Text",
  key: "T",
  hint: "Click to place text · Drag it to move it",
  kind: "paint",
  defaults: {
    font: "sans-serif",
    fontSize: 12,
    bold: false,
    italic: false,
    opacity: 100,
    antialias: true,
  },
  gesture: (context, start) => new TextPlacing(context, start),
});
