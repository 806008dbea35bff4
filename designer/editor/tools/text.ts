import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { contains, grow, pixelAt, type Rect } from "../geometry.ts";
import { requireVisibleLayer } from "../state.ts";
import type { ToolOptions } from "./options.ts";
import { type Context, defineTool, type Font, inkFor } from "./tool.ts";

type TextContext = Context<Font & Pick<ToolOptions, "antialias" | "opacity">>;

/** Text that is still being typed. It outlasts the click, until its draft is committed. */
export interface TextEntry {
  text: string;
  box: Rect;
}

const entries = new WeakMap<Draft, TextEntry>();

export function textEntryOf({ draft }: Editor): TextEntry | undefined {
  return draft && entries.get(draft);
}

/** Sets the open entry again, after its text, place, colour or options have changed. */
export function showText(context: TextContext, changes: Partial<TextEntry> = {}): void {
  const { editor, options } = context;
  const entry = textEntryOf(editor);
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
  start(context, start) {
    const { editor } = context;
    const open = textEntryOf(editor);
    if (open && !contains(grow(open.box, 4 / context.zoom), start)) {
      editor.commit();
    } else if (!open) {
      requireVisibleLayer(editor.state);
      const box = { ...pixelAt(start), width: 1, height: 1 };
      entries.set(editor.begin("Text"), { text: "", box });
      showText(context);
    }
    const box = textEntryOf(editor)?.box;
    return {
      move(pointer) {
        const [from, to] = [pixelAt(start), pixelAt(pointer)];
        if (!box) return;
        showText(context, { box: { ...box, x: box.x + to.x - from.x, y: box.y + to.y - from.y } });
      },
      release() {},
      cancel: () => editor.cancel(),
    };
  },
});
