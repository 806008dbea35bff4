// Hands unsaved documents to the host as they change, so that they outlive the page and the process.
import { call, launch } from "../connection/host.ts";
import { effect, toast } from "../kit/mod.ts";
import { documents, type OpenDocument } from "../state/workspace.ts";

const SHORTEST_WAIT_MS = 300;
/** Copying a large document takes a frame or two, so it is done less often. */
const PIXELS_PER_MS = 4000;
const LONGEST_WAIT_MS = 10_000;

/** For each document that the host has a copy of, what that copy shows. */
const autosaved = new Map<OpenDocument, string>();
let timer: ReturnType<typeof setTimeout> | undefined;
let handover = Promise.resolve(true);
let postponed: OpenDocument | undefined;
let hasWarned = false;

/** Differs whenever the copy should, and is nothing if there should be none. */
function versionOf(document: OpenDocument): string | undefined {
  const { dirty, revision, name, origin, state } = document;
  const typed = state.value && document.editor.draft?.text;
  if (!dirty.value && !typed?.text || !documents.value.includes(document)) return undefined;
  return JSON.stringify([revision.value, name.value, origin.value, typed]);
}

function outdated(): OpenDocument[] {
  return [...new Set([...documents.value, ...autosaved.keys()])]
    .filter((document) => versionOf(document) !== autosaved.get(document));
}

async function handOver(): Promise<boolean> {
  let isComplete = true;
  for (const document of outdated()) {
    const version = versionOf(document);
    // A stroke or an effect's preview is in the pixels, but may yet be cancelled. Typed text counts.
    const { draft } = document.editor;
    if (version && draft && !draft.text) {
      postponed = document;
      continue;
    }
    const whose = { page: launch.page, document: document.id };
    try {
      if (version === undefined) {
        await call("dropWork", whose);
        autosaved.delete(document);
      } else {
        await call("autosave", { ...whose, snapshot: document.snapshot });
        autosaved.set(document, version);
      }
    } catch (error) {
      const message = `Unsaved work cannot be kept for recovery. ${(error as Error).message}`;
      if (!hasWarned) toast(message, { kind: "error" });
      hasWarned = true;
      isComplete = false;
    }
  }
  return isComplete;
}

/** Brings the host's copies up to date now, and tells whether that worked. */
export function autosaveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = postponed = undefined;
  return handover = handover.then(handOver);
}

export function startAutosave(): void {
  effect(() => {
    for (const document of documents.value) document.rests.value;
    const pixels = outdated().filter(versionOf).reduce(
      (sum, { project: { width, height, layers, frames } }) =>
        sum + width * height * layers.length * frames.length,
      0,
    );
    const wait = Math.min(LONGEST_WAIT_MS, SHORTEST_WAIT_MS + pixels / PIXELS_PER_MS);
    // Someone who draws without a pause is mid-stroke at every timeout; catch them between two.
    if (postponed && !postponed.editor.draft) autosaveNow();
    else timer ??= setTimeout(autosaveNow, wait);
  });

  // On the way to the close button, or to another program.
  document.documentElement.addEventListener("mouseleave", autosaveNow);
  addEventListener("blur", autosaveNow);
  addEventListener("beforeunload", (event) => {
    if (!outdated().some(versionOf)) return;
    autosaveNow();
    event.preventDefault();
  });
}
