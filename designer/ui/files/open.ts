import type { Decoded } from "../../protocol/messages.ts";
import { showError, toast } from "../kit/mod.ts";
import {
  activateDocument,
  documents,
  type OpenDocument,
  openDocument,
  type OpenOptions,
  removeDocument,
} from "../state/workspace.ts";
import { call } from "../connection/host.ts";
import { listed } from "./losses.ts";
import { baseName } from "../connection/paths.ts";
import { forgetFile, rememberFile } from "../state/recent.ts";

/** What a document's file has that the document could not take in. Saving over it loses that. */
export const leftOutOf = new WeakMap<OpenDocument, string[]>();

export function documentAt(path: string): OpenDocument | undefined {
  return documents.value.find((document) => document.origin.value?.path === path);
}

/** Opens a file in a tab, or goes to the tab that has it. One without edits catches up with it. */
export async function openFile(path: string): Promise<OpenDocument> {
  let document = documentAt(path);
  if (!document?.dirty.value) {
    const { origin, ...decoded } = await call("open", { path }).catch((error) => {
      forgetFile(path);
      throw error;
    });
    // A double click asks twice.
    const old = document = documentAt(path);
    if (!old || !old.dirty.value && old.origin.value?.stamp !== origin.stamp) {
      document = openDecoded(decoded, { name: baseName(path), origin });
      if (old) removeDocument(old);
    }
  }
  activateDocument(document!);
  rememberFile(path);
  return document!;
}

/** Opens each file that can be opened, and says what is wrong with the others. */
export async function openFiles(paths: readonly string[]): Promise<void> {
  for (const path of paths) await openFile(path).catch(showError);
}

export async function decodeBlob(blob: Blob, name: string): Promise<Decoded> {
  return await call("decode", { name, bytes: new Uint8Array(await blob.arrayBuffer()) });
}

export function openDecoded({ project, leftOut }: Decoded, options: OpenOptions): OpenDocument {
  const document = openDocument(project, options);
  leftOutOf.set(document, leftOut);
  if (leftOut.length > 0) toast(`${options.name} is open without ${listed(leftOut)}.`);
  return document;
}
