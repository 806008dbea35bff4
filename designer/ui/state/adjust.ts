import type { Draft } from "../../editor/draft.ts";
import type { Editor } from "../../editor/editor.ts";

/** Handlers for a slider or number field, which make one step of a whole drag or entry. */
export function adjusting(
  editor: Editor,
  label: string,
  change: (draft: Draft, value: number) => void,
) {
  return {
    onChange(value: number) {
      if (editor.draft?.label !== label) editor.begin(label);
      editor.update((draft) => {
        draft.reset();
        change(draft, value);
      });
    },
    onDone() {
      if (editor.draft?.label === label) editor.commit();
    },
  };
}
