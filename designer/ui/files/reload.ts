// Reading a document's file again: when it changes on disk, and on Revert.
import type { Opened } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { batch, choose, isDialogOpen } from "../kit/mod.ts";
import { held } from "../state/pointer.ts";
import { documents, type OpenDocument } from "../state/workspace.ts";
import { changeFiles } from "./write.ts";

const LOOK_EVERY_MS = 1000;
const SECOND_LOOK_MS = 400;

/** The stamps at which a tab's files were last read, so that a version is read only once. */
const lastRead = new WeakMap<OpenDocument, string>();

/**
 * Reads an image with its layers. If the image was changed elsewhere since they were saved, the user
 * chooses between the two, or cancels. Older layers are `dirty`, and saving them asks again.
 */
export async function readImage(path: string): Promise<Opened & { dirty?: boolean } | undefined> {
  let opened = await call("open", { path });
  if (opened.olderLayers !== undefined) {
    // The two files are written one after the other, and this may have been the moment between.
    await new Promise((resolve) => setTimeout(resolve, SECOND_LOOK_MS));
    opened = await call("open", { path });
  }
  if (opened.olderLayers === undefined) return opened;
  const [image, project] = [opened.origin.path, opened.olderLayers].map(baseName);
  const answer = await choose({
    title: `${image} is newer than its layers`,
    message: `It was changed elsewhere after its layers were saved in ${project}. ` +
      `If you use the image, ${project} goes to Deleted images.`,
    answers: [{ value: "image", label: "Use the image" }, {
      value: "layers",
      label: "Use the layers",
    }],
  });
  if (answer === "layers") {
    const layers = await call("open", { path, olderLayers: true });
    return { ...layers, origin: { ...layers.origin, stamp: "" }, dirty: true };
  }
  if (answer === "image") {
    await changeFiles(`Delete ${project}`, [{ do: "remove", path: opened.olderLayers }]);
  }
  return answer ? opened : undefined;
}

/** Changes a document to what was read, and takes those files as its own. */
function show(document: OpenDocument, opened: Opened & { dirty?: boolean }, change: () => void) {
  batch(() => {
    change();
    document.adopt(opened, opened.dirty ? undefined : document.editor.state.version);
  });
}

/** Goes back to the file. It is a step, so Undo brings the edits back. */
export function revert(document: OpenDocument): Promise<void> {
  return document.inTurn(async () => {
    const opened = await readImage(document.origin.value!.path);
    if (opened) show(document, opened, () => document.replace("Revert", opened));
  });
}

/** Whether a document's files are still the ones that it read or saved, and their stamps now. */
export async function checkFiles({ files }: OpenDocument) {
  const stamps = await call("stamps", { paths: files.map(({ path }) => path) });
  return { stamps, isSame: files.every(({ stamp }, index) => stamp === stamps[index]) };
}

/** Reloads a document without edits if its files have changed. One whose image is gone is marked. */
export function catchUp(document: OpenDocument): Promise<void> {
  const isIdle = () => !document.edited.value && !document.editor.draft && !held.value;
  return document.inTurn(async () => {
    const path = document.origin.value?.path;
    if (path === undefined) return;
    const { stamps, isSame } = await checkFiles(document);
    document.isGone.value = stamps[0] === null;
    const isEdited = document.edited.value;
    if (isSame || stamps[0] === null || !isEdited && !isIdle()) return;
    const reading = `${isEdited} ${stamps}`;
    if (lastRead.get(document) === reading) return;
    lastRead.set(document, reading);
    if (isEdited) return await recognise(document, path);
    const opened = await readImage(path);
    if (!opened) document.markSaved(undefined);
    else if (isIdle()) show(document, opened, () => document.follow(opened));
    else lastRead.delete(document);
  });
}

/** Files that hold one of a tab's own earlier versions are no conflict with its edits. */
async function recognise(document: OpenDocument, path: string): Promise<void> {
  const opened = await call("open", { path }).catch(() => undefined);
  const revision = opened && document.revisionIn(opened);
  if (revision !== undefined) document.adopt(opened!, revision);
}

/** A file that another program is still writing cannot be read, and that is no news. */
export async function catchUpAll(): Promise<void> {
  for (const document of documents.value) await catchUp(document).catch(() => {});
}

/** Asking works on network drives too, which tell of no changes. */
export function startFollowingFiles(): void {
  const look = async () => {
    if (!isDialogOpen()) await catchUpAll();
    setTimeout(look, LOOK_EVERY_MS);
  };
  setTimeout(look, LOOK_EVERY_MS);
}
