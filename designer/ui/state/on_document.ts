import type { Editor } from "../../editor/editor.ts";
import type { State } from "../../editor/state.ts";
import type { Command } from "../kit/mod.ts";
import { activeDocument, type OpenDocument } from "./workspace.ts";

/**
 * The `run` and `enabled` of a command that works on the active document. Text that is still being
 * typed is committed first.
 */
export function onDocument(
  run: (document: OpenDocument) => unknown,
  enabled: (document: OpenDocument) => boolean = () => true,
): Pick<Command, "run" | "enabled"> {
  return {
    enabled: () => activeDocument.value !== undefined && enabled(activeDocument.value),
    run() {
      activeDocument.value!.editor.commit();
      return run(activeDocument.value!);
    },
  };
}

/** Like {@link onDocument}, for an operation that needs only the editor and its state. */
export function onEditor(run: (editor: Editor) => void, enabled?: (state: State) => boolean) {
  return onDocument(({ editor }) => run(editor), enabled && (({ state }) => enabled(state.value)));
}
