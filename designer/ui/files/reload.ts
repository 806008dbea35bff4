// Reading a document's file again: when it changes on disk, and on Revert.
import type { Opened, StampedFile } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { batch, choose, isDialogOpen } from "../kit/mod.ts";
import { held } from "../state/pointer.ts";
import { documents, type OpenDocument } from "../state/workspace.ts";
import { changeFiles } from "./write.ts";

const LOOK_EVERY_MS = 1000;
const SECOND_LOOK_MS = 400;

/** The stamps at which a file was found unreadable, so that it is tried once for each. */
const unreadable = new WeakMap<OpenDocument, string>();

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

function show(document: OpenDocument, label: string, opened: Opened & { dirty?: boolean }): void {
  batch(() => {
    document.replace(label, opened);
    document.origin.value = opened.origin;
    document.layersFile.value = opened.layersFile;
    document.source = opened.source;
    document.leftOut = opened.leftOut;
    document.markSaved(opened.dirty ? undefined : document.editor.state.version);
  });
}

/** Goes back to the file. It is a step, so Undo brings the edits back. */
export function revert(document: OpenDocument): Promise<void> {
  return document.inTurn(async () => {
    const opened = await readImage(document.origin.value!.path);
    if (opened) show(document, "Revert", opened);
  });
}

/** A document's own files as it knows them. */
export function filesOf({ origin, layersFile }: OpenDocument): StampedFile[] {
  return [origin.value, layersFile.value].filter((file) => file !== undefined);
}

/** Reloads a document without edits if its files have changed. One whose image is gone is marked. */
export function catchUp(document: OpenDocument): Promise<void> {
  const isIdle = () => !document.edited.value && !document.editor.draft && !held.value;
  return document.inTurn(async () => {
    const files = filesOf(document);
    if (files.length === 0) return;
    const stamps = await call("stamps", { paths: files.map(({ path }) => path) });
    document.isGone.value = stamps[0] === null;
    if (!isIdle()) return;
    const isSame = files.every(({ stamp }, index) => stamp === stamps[index]);
    if (isSame || stamps[0] === null || unreadable.get(document) === `${stamps}`) return;
    const opened = await readImage(files[0].path).catch((error) => {
      unreadable.set(document, `${stamps}`);
      throw error;
    });
    if (!opened) document.markSaved(undefined);
    else if (isIdle()) show(document, "Changed on disk", opened);
  });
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
