// Opens the image folder, and keeps up with it.
import { call, launch, onHostEvent } from "../connection/host.ts";
import { batch, effect, showError } from "../kit/mod.ts";
import {
  choice,
  choices,
  imageFolder,
  lastSurvey,
  lastWritten,
  type RememberedFolder,
  selectedPaths,
} from "../state/folder.ts";
import { dialogFolder } from "../state/forms.ts";
import { folderShown } from "../state/layout.ts";
import { folderHistories, noteHistory } from "../state/step_order.ts";
import { activeDocument } from "../state/workspace.ts";

const MOST_REMEMBERED = 20;
const MOST_WAIT_MS = 1500;

let queue: Promise<unknown> = Promise.resolve();

/** One request at a time, so that a slow answer cannot replace a later one. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

const read = (wanted: RememberedFolder) => call("openFolder", { page: launch.page, ...wanted });

export function remember(wanted: RememberedFolder): void {
  const others = choices.value.filter(({ folder }) => folder !== wanted.folder);
  choices.value = [wanted, ...others].slice(0, MOST_REMEMBERED);
}

/** Shows a folder as the folder, with what was chosen for it before and these changes. */
export function openFolder(folder: string, changes: Partial<RememberedFolder> = {}): Promise<void> {
  return inTurn(async () => {
    const wanted = { ...choices.value.find((each) => each.folder === folder), ...changes, folder };
    const found = await read(wanted);
    batch(() => {
      if (imageFolder.value) selectedPaths.value = [];
      if (imageFolder.value?.folder !== folder) folderHistories.value = new Map();
      noteHistory(folder, found.history);
      remember(wanted);
      imageFolder.value = found;
      folderShown.value = true;
    });
    dialogFolder.value = found.newImagesIn ?? folder;
  });
}

let waitingRefresh: Promise<void> | undefined;

export function refreshFolder(): Promise<void> {
  return waitingRefresh ??= inTurn(async () => {
    waitingRefresh = undefined;
    if (!choice.value) return;
    const found = imageFolder.value = await read(choice.value);
    noteHistory(found.folder, found.history);
  });
}

export function closeFolder(): Promise<void> {
  return inTurn(async () => {
    imageFolder.value = undefined;
    folderHistories.value = new Map();
    folderShown.value = false;
    await call("closeFolder", { page: launch.page });
  });
}

/** Surveys the folder now, with the program's code as it is at this moment. */
export async function surveyFolder(): Promise<void> {
  lastSurvey.value = await call("surveyFolder", { page: launch.page, ...choice.peek()! });
}

/** Surveys the folder after each reading of it. A survey is let finish, so that a busy folder gets one. */
function startSurveys(): void {
  let [isRunning, isDue] = [false, false];
  async function run(): Promise<void> {
    for (isRunning = true; isDue && choice.peek();) {
      // A large folder's survey would hold up the thumbnails of its first screen.
      const wait = Math.min(MOST_WAIT_MS, imageFolder.peek()!.images.length);
      await new Promise((resolve) => setTimeout(resolve, wait));
      if (!choice.peek()) break;
      isDue = false;
      // What stops a survey stops Generate too, which reports it.
      await surveyFolder().catch(() => lastSurvey.value = undefined);
    }
    isRunning = false;
  }
  imageFolder.subscribe(() => {
    isDue = true;
    if (!isRunning) run();
  });
}

export function startFolder(): void {
  startSurveys();
  onHostEvent("folder", () => refreshFolder().catch(showError));
  lastWritten.subscribe(() => refreshFolder().catch(() => {}));
  // Network drives tell of no changes. What fails here, the next action will report.
  addEventListener("focus", () => refreshFolder().catch(() => {}));
  effect(() => {
    const path = activeDocument.value?.origin.value?.path;
    // Renaming and saving change the origin too, and must not undo a selection of many.
    if (path && !selectedPaths.peek().includes(path)) selectedPaths.value = [path];
  });
  if (launch.folder) openFolder(launch.folder).catch(showError);
}
