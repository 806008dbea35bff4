import type { Project } from "../../editor/project.ts";
import {
  type FileKind,
  isWritable,
  kindOfPath,
  labelOfKind,
  withKind,
} from "../../protocol/file_kinds.ts";
import { batch, choose, toast } from "../kit/mod.ts";
import { activateDocument, type OpenDocument, removeDocument } from "../state/workspace.ts";
import { askSavePath } from "./dialog/ask.tsx";
import { call } from "../connection/host.ts";
import { listed, lossesOf } from "./losses.ts";
import { documentAt, leftOutOf } from "./open.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { rememberFile } from "../state/recent.ts";
import { writeFiles } from "./write.ts";

/** The path and losses that the user has agreed to, so that the next save does not ask again. */
const agreed = new WeakMap<OpenDocument, string>();
const queues = new WeakMap<OpenDocument, Promise<unknown>>();

/** The file that Save writes: as true to the pixels as the format can be. */
export function encodeForSaving(project: Project, kind: FileKind) {
  return call("encode", { project, kind, quality: 95, lossless: kind === "webp" });
}

/** Saves to the document's file, or asks for one. Tells whether it was saved. */
export function save(document: OpenDocument): Promise<boolean> {
  // A second Ctrl+S must wait for the stamp that the first one brings.
  const result = (queues.get(document) ?? Promise.resolve()).then(() => {
    const path = document.origin.value?.path;
    return path && isWritable(kindOfPath(path)) ? saveTo(document, path) : saveAs(document);
  });
  queues.set(document, result.catch(() => {}));
  return result;
}

export async function saveAs(document: OpenDocument, kind = usualKind(document)): Promise<boolean> {
  const origin = document.origin.value;
  const path = await askSavePath({
    title: "Save as",
    action: "Save",
    name: withKind(document.name.value, kind),
    folder: origin && folderOf(origin.path),
  });
  return path !== undefined && await saveTo(document, path);
}

/** Closes a tab, after asking about unsaved changes. Tells whether it did. */
export async function closeDocument(document: OpenDocument): Promise<boolean> {
  document.editor.commit();
  if (document.dirty.value) {
    activateDocument(document);
    const answer = await choose({
      title: `Save the changes to ${document.name.value}?`,
      message: "They are lost if you close it without saving.",
      answers: [
        { value: "discard", label: "Don't save" },
        { value: "save", label: "Save", kind: "primary" },
      ],
    });
    if (!answer || answer === "save" && !await save(document)) return false;
  }
  removeDocument(document);
  return true;
}

function usualKind({ project, name }: OpenDocument): FileKind {
  const kind = kindOfPath(name.value);
  if (project.layers.length > 1) return "ora";
  return isWritable(kind) ? kind : "png";
}

async function saveTo(document: OpenDocument, path: string): Promise<boolean> {
  const kind = kindOfPath(path)!;
  const origin = document.origin.value;
  const isOwn = path === origin?.path;
  const losses = [...lossesOf(document.project, kind), ...isOwn && leftOutOf.get(document) || []];
  const terms = JSON.stringify([path, losses]);
  if (losses.length > 0 && agreed.get(document) !== terms) {
    const answer = await choose({
      title: `Save as ${labelOfKind(kind)}?`,
      message: `Saved like this, ${baseName(path)} loses ${listed(losses)}.`,
      answers: [
        { value: "anyway", label: "Save anyway" },
        {
          value: "project",
          label: kind === "ora" ? "Save a copy…" : "Save as project…",
          kind: "primary",
        },
      ],
    });
    if (answer !== "anyway") return answer === "project" && saveAs(document, "ora");
    agreed.set(document, terms);
  }

  document.editor.commit();
  const revision = document.revision.value;
  const bytes = await encodeForSaving(document.project, kind);
  const [written] = await writeFiles([{ path, bytes }], origin) ?? [];
  if (!written) return false;
  batch(() => {
    const replaced = isOwn ? undefined : documentAt(path);
    if (replaced && !replaced.dirty.value) removeDocument(replaced);
    document.origin.value = written;
    document.name.value = baseName(path);
    document.markSaved(revision);
  });
  leftOutOf.delete(document);
  rememberFile(path);
  toast(`Saved ${baseName(path)}`, { kind: "success" });
  return true;
}
