import { classes, moveFocus, useEffect, useRef } from "../kit/mod.ts";
import type { OpenDocument } from "../state/workspace.ts";

export function HistoryPanel({ document: { editor, rests } }: { document: OpenDocument }) {
  const { steps, position, trimmed } = editor.history;
  const labels = [trimmed ? "Earlier steps" : "Start", ...steps.map((step) => step.label)];
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current!.children[position].scrollIntoView({ block: "nearest" });
  }, [editor, rests.value]);
  return (
    <div
      ref={list}
      class="history"
      data-returns-focus
      onKeyDown={(event) => moveFocus(event, "button")?.click()}
    >
      {labels.map((label, index) => (
        <button
          key={index}
          type="button"
          class={classes("ellipsis", index > position && "undone")}
          aria-current={index === position}
          tabIndex={index === position ? 0 : -1}
          onClick={() => editor.travel(index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
