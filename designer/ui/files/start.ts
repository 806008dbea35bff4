// Everything between the page and the user's files: open, save, export, clipboard and recovery.
import { end } from "../canvas/gestures.ts";
import { disconnect, launch, onHostEvent, onHostReach } from "../connection/host.ts";
import { showNewImage } from "../dialogs/new_image.tsx";
import { dismissToasts, showError, toast } from "../kit/mod.ts";
import { flushSettings } from "../state/settings.ts";
import { documents } from "../state/workspace.ts";
import { listenForPaste } from "./clipboard.ts";
import { listenForDrops } from "./drop.ts";
import { autosaveNow, startAutosave } from "./autosave.ts";
import { openFiles } from "./open.ts";
import { offerRecovery } from "./recover.tsx";
import { startFollowingFiles } from "./reload.ts";
import { quit } from "./save.ts";

const LOST_HOST = "The designer's process has stopped, so nothing can be saved. " +
  "Start it again: it offers your unsaved work, as it was a moment before.";

/** Connects the page to the system, and opens what the command line asked for. */
export async function startFiles(): Promise<void> {
  listenForDrops();
  listenForPaste();
  startAutosave();
  startFollowingFiles();
  listenForClose();

  onHostEvent("closing", handOverAll);
  onHostReach((isReached) => {
    if (isReached) dismissToasts("host");
    else toast(LOST_HOST, { kind: "error", topic: "host" });
  });

  await openFiles(launch.files);
  await offerRecovery().catch(showError);
  if (launch.newImage) await showNewImage();
}

/** Our window leaves its close button to the page, which asks as Quit does. */
function listenForClose(): void {
  let isAsking = false;
  addEventListener("nativeclose", async (event) => {
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    end("release");
    // An effect that is only being tried must not become a change to save.
    for (const { editor } of documents.value) if (!editor.draft?.text) editor.cancel();
    await quit().catch(showError);
    isAsking = false;
  });
}

async function handOverAll(): Promise<void> {
  for (const { editor } of documents.value) editor[editor.draft?.text ? "commit" : "cancel"]();
  await Promise.all([autosaveNow(), flushSettings()]);
  disconnect();
  toast("The designer has ended. Unsaved work is offered at its next start.", {
    kind: "error",
    topic: "host",
  });
}
