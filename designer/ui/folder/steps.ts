// Changes to the folder's files, each of which is undone as one.
import type { Written } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { catchUpAll } from "../files/reload.ts";
import { showError, toast } from "../kit/mod.ts";
import { type FolderStep, folderSteps, lastWritten, selectedPaths } from "../state/folder.ts";
import { documentAt, removeDocument } from "../state/workspace.ts";
import { refreshFolder } from "./folder.ts";

const MOST_STEPS = 50;

/** Shows the result of a change to these files at once, without waiting for the host to notice it. */
export async function showChange(...paths: string[]): Promise<void> {
  lastWritten.value = paths;
  await Promise.all([refreshFolder(), catchUpAll()]);
  selectedPaths.value = paths;
}

/**
 * Makes a change that notes what it does in a step, and gives its message. One that fails halfway can
 * be undone as far as it got.
 */
export async function changeFiles(
  label: string,
  change: (step: FolderStep) => Promise<string | undefined>,
): Promise<void> {
  const step: FolderStep = { label, written: [], deleted: [] };
  try {
    const message = await change(step);
    const run = () => undoStep(step).catch(showError);
    const didSomething = step.written.length + step.deleted.length > 0;
    if (message) {
      toast(message, didSomething ? { kind: "success", action: { label: "Undo", run } } : {});
    }
  } finally {
    if (step.written.length + step.deleted.length > 0) {
      folderSteps.value = [...folderSteps.value, step].slice(-MOST_STEPS);
    }
  }
}

/** For `writeFiles`, to note each file in a step. */
export function noting(step: FolderStep): (file: Written) => void {
  return ({ replaced, ...file }) => {
    step.written.push(file);
    if (replaced) step.deleted.push(replaced);
  };
}

export async function undoStep(step: FolderStep): Promise<void> {
  if (!folderSteps.value.includes(step)) return;
  const paths = await call("takeBack", step);
  folderSteps.value = folderSteps.value.filter((each) => each !== step);
  for (const { path } of step.written) {
    const document = documentAt(path);
    if (document && !document.dirty.value && !paths.includes(path)) removeDocument(document);
  }
  toast(`Undid ${step.label}`);
  await showChange(
    ...paths,
    ...step.written.map(({ path }) => path).filter((path) => !paths.includes(path)),
  );
}
