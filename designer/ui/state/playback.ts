import type { Editor } from "../../editor/editor.ts";
import { effect, isDialogOpen, signal } from "../kit/mod.ts";
import { activeDocument, type OpenDocument } from "./workspace.ts";

/** The document whose animation is running. */
export const playing = signal<OpenDocument | undefined>(undefined);

export function togglePlayback(document: OpenDocument): void {
  playing.value = playing.value === document ? undefined : document;
}

export function stepFrame(editor: Editor, by: number): void {
  const { frame, project: { frames } } = editor.state;
  editor.activate({ frame: (frame + by + frames.length) % frames.length });
}

/** Steps the playing document through its frames. */
export function startPlayback(): void {
  effect(() => {
    const document = playing.value;
    if (!document) return;
    const { project: { frames }, frame } = document.state.value;
    if (document !== activeDocument.value || frames.length < 2 || isDialogOpen()) {
      playing.value = undefined;
      return;
    }
    // Browsers show a frame of 10 ms or less for 100 ms, and files are made to suit them.
    const { delay } = frames[frame];
    const timer = setTimeout(() => {
      if (document.editor.draft) playing.value = undefined;
      else stepFrame(document.editor, 1);
    }, delay > 10 ? delay : 100);
    return () => clearTimeout(timer);
  });
}
