// The tabs that a step of the folder has closed. They reopen when Undo or Redo brings their files back.
import type { Outcome, Travelled } from "../../protocol/messages.ts";
import {
  activateDocument,
  activeDocument,
  documentAt,
  documents,
  type OpenDocument,
  removeDocument,
} from "../state/workspace.ts";

interface ClosedTab {
  step: number | undefined;
  document: OpenDocument;
  index: number;
  wasActive: boolean;
}

/** Each holds its image's whole history, so only the latest are kept. */
const MOST_KEPT = 20;

/** The latest first. */
let closedTabs: readonly ClosedTab[] = [];

/** Closes a tab whose file a step has removed, without asking. */
export function closeWithFile(document: OpenDocument, outcome: Outcome | Travelled): void {
  const tab = {
    step: ("step" in outcome ? outcome.step : outcome.history.undo)?.id,
    document,
    index: documents.value.indexOf(document),
    wasActive: activeDocument.value === document,
  };
  closedTabs = [tab, ...closedTabs].slice(0, MOST_KEPT);
  removeDocument(document);
}

/** Puts the tabs that this step had closed back in their places, if their files are back. */
export function reopenTabs({ step, written }: Travelled): void {
  const own = closedTabs.filter((tab) => tab.step === step.id);
  closedTabs = closedTabs.filter((tab) => tab.step !== step.id);
  for (const { document, index, wasActive } of own) {
    const { path } = document.origin.value!;
    if (documentAt(path) || !written.some((file) => file.path === path)) continue;
    documents.value = documents.value.toSpliced(index, 0, document);
    if (wasActive || !activeDocument.value) activateDocument(document);
  }
}
