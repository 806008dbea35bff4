// The open library: what the host last said of it, and what the user chose for it.
import type { Library, LibraryImage } from "../../protocol/messages.ts";
import type { LibraryChoice } from "../../protocol/requests.ts";
import { suggestFolder } from "../files/dialog/ask.tsx";
import { call, connected, launch, onHostEvent } from "../files/host.ts";
import { setting } from "../files/settings.ts";
import { batch, computed, effect, showError, signal } from "../kit/mod.ts";
import { libraryOpen } from "../state/layout.ts";
import { activeDocument } from "../state/workspace.ts";

export interface Choice extends LibraryChoice {
  generateOnSave?: boolean;
}

const MOST_REMEMBERED = 20;

/** The libraries that were open before, the latest first. */
export const choices = setting<readonly Choice[]>("libraries", []);
export const library = signal<Library | undefined>(undefined);
export const choice = computed(() =>
  choices.value.find(({ folder }) => folder === library.value?.folder)
);

const byPath = computed(() => new Map(library.value?.images.map((image) => [image.path, image])));
export const selectedPath = signal<string | undefined>(undefined);
export const selectedImage = computed(() => imageAt(selectedPath.value));

export function imageAt(path: string | undefined): LibraryImage | undefined {
  return path === undefined ? undefined : byPath.value.get(path);
}

/** The image, its other themes and its variants. */
export function familyOf({ name }: LibraryImage): LibraryImage[] {
  return library.value?.images.filter((each) => each.name === name) ?? [];
}

let queue: Promise<unknown> = connected;

/** One request at a time, so that a slow answer cannot replace a later one. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

const read = (wanted: Choice) => call("openLibrary", { page: launch.page, ...wanted });

export function remember(wanted: Choice): void {
  const others = choices.value.filter(({ folder }) => folder !== wanted.folder);
  choices.value = [wanted, ...others].slice(0, MOST_REMEMBERED);
}

/** Shows a folder as the library, with what was chosen for it before and these changes. */
export function openLibrary(folder: string, changes: Partial<Choice> = {}): Promise<void> {
  return inTurn(async () => {
    const wanted = { ...choices.value.find((each) => each.folder === folder), ...changes, folder };
    const found = await read(wanted);
    batch(() => {
      remember(wanted);
      library.value = found;
      libraryOpen.value = true;
    });
    suggestFolder(folder);
  });
}

let waitingRefresh: Promise<void> | undefined;

export function refreshLibrary(): Promise<void> {
  return waitingRefresh ??= inTurn(async () => {
    waitingRefresh = undefined;
    if (choice.value) library.value = await read(choice.value);
  });
}

export function closeLibrary(): Promise<void> {
  return inTurn(async () => {
    library.value = undefined;
    libraryOpen.value = false;
    await call("closeLibrary", { page: launch.page });
  });
}

export function startLibrary(): void {
  onHostEvent("library", () => refreshLibrary().catch(showError));
  // Network drives tell of no changes. What fails here, the next action will report.
  addEventListener("focus", () => refreshLibrary().catch(() => {}));
  effect(() => {
    const path = activeDocument.value?.origin.value?.path;
    if (path) selectedPath.value = path;
  });
  if (launch.folder) openLibrary(launch.folder).catch(showError);
}
