// Everything between the page and the user's files: open, save, export, clipboard and recovery.
import { showNewImage } from "../dialogs/new_image.tsx";
import { addStyles, showError, toast } from "../kit/mod.ts";
import { documents } from "../state/workspace.ts";
import { listenForPaste } from "./clipboard.ts";
import { listenForDrops } from "./drop.ts";
import styles from "./files.css" with { type: "text" };
import { connected, disconnect, launch, onHostEvent } from "./host.ts";
import { keepWorkNow, startKeepingWork } from "./keep_work.ts";
import { openFiles } from "./open.ts";
import { offerRecovery } from "./recover.tsx";
import { flushSettings, storeSetting } from "./settings.ts";

export { FILE_COMMANDS } from "./commands.ts";
export { closeDocument } from "./save.ts";
export { setting } from "./settings.ts";

addStyles(styles);

/** Connects the page to the system, and opens what the command line asked for. */
export async function startFiles(): Promise<void> {
  listenForDrops();
  listenForPaste();
  startKeepingWork();
  rememberTheme();
  onHostEvent("closing", handOverAll);
  await connected;
  await openFiles(launch.files);
  await offerRecovery().catch(showError);
  if (launch.newImage) await showNewImage();
}

/** A theme that the user picks is kept. One from the command line is for this run only. */
function rememberTheme(): void {
  const { dataset } = document.documentElement;
  let theme = dataset.theme;
  new MutationObserver(() =>
    dataset.theme !== theme && storeSetting("theme", theme = dataset.theme)
  )
    .observe(document.documentElement, { attributeFilter: ["data-theme"] });
}

async function handOverAll(): Promise<void> {
  for (const { editor } of documents.value) editor.cancel();
  await Promise.all([keepWorkNow(), flushSettings()]);
  disconnect();
  toast("The designer has ended. Unsaved work is offered at its next start.", { kind: "error" });
}
