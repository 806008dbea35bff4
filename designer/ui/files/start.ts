// Everything between the page and the user's files: open, save, export, clipboard and recovery.
import { showNewImage } from "../dialogs/new_image.tsx";
import { showError, toast } from "../kit/mod.ts";
import { documents } from "../state/workspace.ts";
import { listenForPaste } from "./clipboard.ts";
import { listenForDrops } from "./drop.ts";
import { disconnect, launch, onHostEvent } from "../connection/host.ts";
import { keepWorkNow, startKeepingWork } from "./keep_work.ts";
import { openFiles } from "./open.ts";
import { offerRecovery } from "./recover.tsx";
import { flushSettings } from "../state/settings.ts";

/** Connects the page to the system, and opens what the command line asked for. */
export async function startFiles(): Promise<void> {
  listenForDrops();
  listenForPaste();
  startKeepingWork();

  onHostEvent("closing", handOverAll);

  await openFiles(launch.files);
  await offerRecovery().catch(showError);
  if (launch.newImage) await showNewImage();
}

async function handOverAll(): Promise<void> {
  for (const { editor } of documents.value) editor.cancel();
  await Promise.all([keepWorkNow(), flushSettings()]);
  disconnect();
  toast("The designer has ended. Unsaved work is offered at its next start.", { kind: "error" });
}
