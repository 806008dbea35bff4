// The order in which the user did and undid the steps of all images and folders.
import type { History } from "../../editor/history.ts";
import type { FolderHistory, Outcome, Travelled } from "../../protocol/messages.ts";
import { signal } from "../kit/mod.ts";

export type Way = "undo" | "redo";

/** Counts the user's actions. */
let clock = 0;
/** When the latest new step was made. */
let latestNew = 0;
/** When each step was last done or undone: an editor's by itself, and a folder's by its id. */
const editTimes = new WeakMap<object, number>();
const folderTimes = new Map<number, number>();

/** The next steps of the open folder, and of the others that were changed since it was opened. */
export const folderHistories = signal<ReadonlyMap<string, FolderHistory>>(new Map());

export function noteHistory(folder: string, history: FolderHistory): void {
  folderHistories.value = new Map(folderHistories.peek()).set(folder, history);
}

/**
 * Notes what has happened to an editor's history since it was at position `from`. A new step that
 * only follows a file is not the user's, and takes the time of the step before it.
 */
export function noteEdits({ steps, position }: History, from: number, isUsers: boolean): void {
  const top = steps[position - 1];
  if (top && !editTimes.has(top)) {
    editTimes.set(top, isUsers ? latestNew = ++clock : editTimes.get(steps[position - 2]) ?? 0);
  } else if (isUsers) {
    const passed = from < position
      ? steps.slice(from, position)
      : steps.slice(position, from).reverse();
    for (const step of passed) editTimes.set(step, ++clock);
  }
}

/** A save takes the time of the step before it, so Undo takes the edits that were saved first. */
export function noteFolderStep(
  { folder, isStep, history }: Outcome,
  { isSave = false } = {},
): void {
  if (isStep) {
    const before = timeOf(folderHistories.peek().get(folder), "undo");
    folderTimes.set(history.undo!.id, isSave ? before : latestNew = ++clock);
  }
  noteHistory(folder, history);
}

export function noteTravel({ folder, step, history }: Travelled): void {
  folderTimes.set(step.id, ++clock);
  noteHistory(folder, history);
}

function timeOf(history: FolderHistory | undefined, way: Way): number {
  const step = history?.[way];
  return step ? folderTimes.get(step.id) ?? 0 : 0;
}

/** The step that Undo or Redo takes: the image's, or a folder's if that one is later. */
export function latestStep(
  way: Way,
  image: History | undefined,
): { label: string; folder?: string } | undefined {
  const edit = image?.steps[way === "undo" ? image.position - 1 : image.position];
  const [[folder, history] = []] = [...folderHistories.value]
    // As in one history, a new step ends what could be redone.
    .filter(([, each]) => each[way] && (way === "undo" || timeOf(each, way) > latestNew))
    .sort(([, a], [, b]) => timeOf(b, way) - timeOf(a, way));
  return history && (!edit || timeOf(history, way) > (editTimes.get(edit) ?? 0))
    ? { label: history[way]!.label, folder }
    : edit;
}
