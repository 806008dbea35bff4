import type { Editor } from "../../editor/editor.ts";
import { effect, isDialogOpen, signal } from "../kit/mod.ts";
import { activeDocument, type OpenDocument } from "./workspace.ts";

/** The running animation. The frame in hand stays the same meanwhile, and edits go to that one. */
export const playing = signal<{ document: OpenDocument; frame: number } | undefined>(undefined);

/** The frame that a document shows: the one that is playing, or else the one in hand. */
export function shownFrame(document: OpenDocument): number {
  const { frame, project } = document.editor.state;
  const played = playing.value?.document === document ? playing.value.frame : frame;
  return Math.min(played, project.frames.length - 1);
}

/** Pausing takes the frame that is seen in hand. */
export function togglePlayback(document: OpenDocument): void {
  const frame = shownFrame(document);
  playing.value = playing.value ? undefined : { document, frame };
  document.editor.activate({ frame });
}

export function stepFrame(editor: Editor, by: number): void {
  const { frame, project: { frames } } = editor.state;
  playing.value = undefined;
  editor.activate({ frame: (frame + by + frames.length) % frames.length });
}

/** Steps the playing document through its frames. */
export function startPlayback(): void {
  effect(() => {
    if (!playing.value) return;
    const { document } = playing.value;
    const { frames } = document.state.value.project;
    if (document !== activeDocument.value || frames.length < 2 || isDialogOpen()) {
      playing.value = undefined;
      return;
    }
    const frame = shownFrame(document);
    // Browsers show a frame of 10 ms or less for 100 ms, and files are made to suit them.
    const { delay } = frames[frame];
    const timer = setTimeout(
      () => playing.value = { document, frame: (frame + 1) % frames.length },
      delay > 10 ? delay : 100,
    );
    return () => clearTimeout(timer);
  });
}
