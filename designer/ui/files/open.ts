import { listed } from "../../../lib/base/wording.ts";
import type { Decoded } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { showError, toast } from "../kit/mod.ts";
import { forgetFile, rememberFile } from "../state/recent.ts";
import {
  activateDocument,
  documentAt,
  documents,
  type OpenDocument,
  openDocument,
  type OpenOptions,
} from "../state/workspace.ts";
import { catchUp, readImage } from "./reload.ts";

/** Opens a file in a tab, or goes to the tab that has it. One without edits catches up with it. */
export async function openFile(path: string): Promise<void> {
  let document = documentAt(path);
  if (document) {
    await catchUp(document);
  } else {
    const opened = await readImage(path).catch((error) => {
      forgetFile(path);
      throw error;
    });
    if (!opened) return;
    // A double click asks twice, and a project may lead to an image that is open.
    document = documentAt(opened.origin.path) ??
      openDecoded(opened, { name: baseName(opened.origin.path) });
  }
  if (!documents.value.includes(document)) return;
  activateDocument(document);
  rememberFile(document.origin.value!.path);
}

/** Opens each file that can be opened, and says what is wrong with the others. */
export async function openFiles(paths: readonly string[]): Promise<void> {
  for (const path of paths) await openFile(path).catch(showError);
}

export async function decodeBlob(blob: Blob, name: string): Promise<Decoded> {
  return await call("decode", { name, bytes: new Uint8Array(await blob.arrayBuffer()) });
}

export function openDecoded({ project, ...rest }: Decoded, options: OpenOptions): OpenDocument {
  const document = openDocument(project, { ...rest, ...options });
  if (rest.leftOut.length > 0) toast(`${options.name} is open without ${listed(rest.leftOut)}.`);
  return document;
}
