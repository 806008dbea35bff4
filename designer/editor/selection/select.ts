import type { Editor } from "../editor.ts";
import { removeSelected } from "./floating.ts";
import { covers, maskWhere, rectMask } from "./mask.ts";

export function selectAll(editor: Editor): void {
  editor.edit("Select all", (draft) => draft.set({ selection: rectMask(draft.canvas) }));
}

export function deselect(editor: Editor): void {
  editor.edit("Deselect", (draft) => draft.set({ selection: undefined }));
}

export function invertSelection(editor: Editor): void {
  editor.edit("Invert selection", (draft) => {
    const old = draft.state.selection;
    draft.set({ selection: maskWhere(draft.canvas, (x, y) => !old || !covers(old, x, y)) });
  });
}

/** Clears the selected pixels, or with no selection the whole layer. */
export function deleteSelected(editor: Editor, label = "Delete"): void {
  editor.edit(label, (draft) => {
    removeSelected(draft);
    draft.set({ selection: undefined });
  });
}
