import { checkImageSize } from "../../../lib/base/limits.ts";
import { type Cel, copyCel } from "../cel.ts";
import type { Draft } from "../draft.ts";
import type { Editor } from "../editor.ts";
import { blankCel } from "../project.ts";
import { moved } from "./lists.ts";

/** Changes the list of frames and every layer's list of cels in the same way. */
function rearrange(draft: Draft, frame: number, change: <T>(items: readonly T[]) => T[]): void {
  const { project } = draft.state;
  const layers = project.layers.map((layer) => ({ ...layer, cels: change(layer.cels) }));
  draft.set({ project: { ...project, layers, frames: change(project.frames) }, frame });
}

function insertFrame(editor: Editor, label: string, make: (current: Cel) => Cel): void {
  editor.edit(label, (draft) => {
    const { project, frame } = draft.state;
    const { width, height } = project;
    checkImageSize(width, height, (project.frames.length + 1) * project.layers.length);
    const frames = project.frames.toSpliced(frame + 1, 0, project.frames[frame]);
    const layers = project.layers.map((layer) => ({
      ...layer,
      cels: layer.cels.toSpliced(frame + 1, 0, make(layer.cels[frame])),
    }));
    draft.set({ project: { ...project, layers, frames }, frame: frame + 1 });
  });
}

export function addFrame(editor: Editor): void {
  insertFrame(editor, "New frame", () => blankCel(editor.state.project));
}

export function duplicateFrame(editor: Editor): void {
  insertFrame(editor, "Duplicate frame", copyCel);
}

export function deleteFrame(editor: Editor): void {
  editor.edit("Delete frame", (draft) => {
    const { project: { frames }, frame } = draft.state;
    if (frames.length === 1) return;
    rearrange(draft, Math.min(frame, frames.length - 2), (items) => items.toSpliced(frame, 1));
  });
}

export function moveFrame(editor: Editor, from: number, to: number): void {
  editor.edit("Reorder frames", (draft) => {
    if (to === from || !draft.state.project.frames[to]) return;
    rearrange(draft, to, (items) => moved(items, from, to));
  });
}

export function reverseFrames(editor: Editor): void {
  editor.edit("Reverse frames", (draft) => {
    const { project: { frames }, frame } = draft.state;
    rearrange(draft, frames.length - 1 - frame, (items) => items.toReversed());
  });
}

/** Sets the delay of the active frame, or of them all. */
export function setDelay(draft: Draft, delay: number, all = false): void {
  const { project, frame } = draft.state;
  const frames = project.frames.map((old, index) =>
    (all || index === frame) && old.delay !== delay ? { delay } : old
  );
  if (frames.some((each, index) => each !== project.frames[index])) {
    draft.set({ project: { ...project, frames } });
  }
}

export function setPlays(draft: Draft, plays: number): void {
  const { project } = draft.state;
  if (plays !== project.plays) draft.set({ project: { ...project, plays } });
}
