// One Undo and one Redo, for the pixels of the open image and the files of the folder.
import { LATEST_STEP } from "../files/write.ts";
import { travel } from "../folder/steps.ts";
import { Redo2, Undo2 } from "../kit/icons.ts";
import { type Command, dismissToasts, inMenu, toast } from "../kit/mod.ts";
import { stepInHand } from "../state/folder.ts";
import { latestStep, type Way } from "../state/step_order.ts";
import { activeDocument } from "../state/workspace.ts";

function nextStep(way: Way): { label: string; folder?: string } | undefined {
  const document = activeDocument.value;
  // Reading these makes a menu or a button follow the editor.
  void document?.state.value, document?.rests.value;
  const unfinished = way === "undo" ? document?.editor.draft ?? stepInHand.value : undefined;
  return unfinished ?? latestStep(way, document?.editor.history);
}

async function takeStep(way: Way): Promise<void> {
  const editor = activeDocument.value?.editor;
  // Undo during a change to files is for that change alone, which may yet come to nothing.
  const inHand = !editor?.draft && stepInHand.value;
  if (inHand && !(await inHand.done.catch(() => undefined))?.isStep) return;
  const step = inHand ? latestStep(way, editor?.history) : nextStep(way);
  if (!step) return;
  if (step.folder !== undefined) return await travel(step.folder, way);
  editor![way]();
  dismissToasts(LATEST_STEP);
  toast(`${way === "undo" ? "Undid" : "Redid"} ${step.label}`, { topic: LATEST_STEP });
}

/** The latest press. The next one waits for it, because files take a moment. */
let lastPress: Promise<unknown> = Promise.resolve();

function historyCommand(way: Way, verb: string, more: Pick<Command, "keys" | "icon">): Command {
  return {
    id: `edit.${way}`,
    get label() {
      return `${verb} ${nextStep(way)?.label ?? ""}`.trim();
    },
    enabled: () => nextStep(way) !== undefined,
    // Holding the key goes through an image's edits, and stops before it changes any file.
    repeats: () => nextStep(way)?.folder === undefined,
    run: () => lastPress = lastPress.catch(() => {}).then(() => takeStep(way)),
    ...more,
  };
}

export const undo = historyCommand("undo", "Undo", { keys: ["Mod+Z"], icon: Undo2 });
export const redo = historyCommand("redo", "Redo", { keys: ["Mod+Y", "Mod+Shift+Z"], icon: Redo2 });

export const HISTORY_COMMANDS = inMenu("Edit", "history", [undo, redo]);
