import type { TextEntry } from "../../editor/draft.ts";
import type { Editor } from "../../editor/editor.ts";
import { clamp } from "../../editor/geometry.ts";
import { showText } from "../../editor/tools/text.ts";
import { toScreen } from "../../editor/view/viewport.ts";
import { Check, X } from "../kit/icons.ts";
import {
  IconButton,
  showError,
  untracked,
  useLayoutEffect,
  useRef,
  useSignalEffect,
} from "../kit/mod.ts";
import { rememberColour } from "../state/colours.ts";
import { held } from "../state/pointer.ts";
import { stageSize, viewport } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { contextFor } from "./gestures.ts";
import { focusCanvas } from "./keyboard.ts";

const BOX = { width: 260, height: 56, gap: 8 };

function Entry({ editor, entry }: { editor: Editor; entry: TextEntry }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const show = (context = contextFor(editor, "text"), changes = {}) => {
    try {
      showText(context, changes);
    } catch (error) {
      showError(error);
    }
  };
  // The text follows the colour and the options for as long as it is open.
  useSignalEffect(() => {
    const context = contextFor(editor, "text");
    untracked(() => show(context));
  });
  const pressed = held.value !== undefined;
  useLayoutEffect(() => void (pressed || field.current!.focus()), [pressed]);

  const finish = (how: "commit" | "cancel") => {
    if (how === "commit") rememberColour(contextFor(editor, "text").colour);
    editor[how]();
    focusCanvas();
  };
  const { zoom } = viewport.value;
  const { x, y } = toScreen(viewport.value, entry.box);
  const [width, height] = [entry.box.width * zoom, entry.box.height * zoom];
  const stage = stageSize.value;
  const left = clamp(x, BOX.gap, stage.width - BOX.width - BOX.gap);
  const top = clamp(y + height + BOX.gap, BOX.gap, stage.height - BOX.height - BOX.gap);
  return (
    <>
      <div class="text-frame" style={{ left: x, top: y, width, height }} />
      <div class="text-box" style={{ left, top, width: BOX.width, height: BOX.height }}>
        <textarea
          ref={field}
          class="input"
          aria-label="Text"
          placeholder="Shift+Enter starts a new line"
          spellcheck={false}
          value={entry.text}
          onInput={(event) => show(undefined, { text: event.currentTarget.value })}
          onKeyDown={(event) => {
            const places = event.key === "Enter" && !event.shiftKey;
            if (event.isComposing || !places && event.key !== "Escape") return;
            event.preventDefault();
            finish(places ? "commit" : "cancel");
          }}
        />
        <IconButton icon={Check} label="Place text" keys="Enter" onClick={() => finish("commit")} />
        <IconButton icon={X} label="Discard text" keys="Escape" onClick={() => finish("cancel")} />
      </div>
    </>
  );
}

/** Where the text tool's words are typed. They appear in the image as they are. */
export function TextBox({ document: { editor, state } }: { document: OpenDocument }) {
  const entry = state.value && editor.draft?.text;
  return entry ? <Entry editor={editor} entry={{ ...entry }} /> : null;
}
