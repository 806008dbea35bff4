import { listed } from "../../../lib/base/wording.ts";
import { FORMAT_NAMES } from "../../../lib/codecs/formats.ts";
import { hasLayers } from "../../editor/sizes.ts";
import {
  type FileKind,
  isWritable,
  kindOfPath,
  labelOfKind,
  withKind,
} from "../../protocol/file_kinds.ts";
import { call, disconnect } from "../connection/host.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { batch, choose, showError, toast } from "../kit/mod.ts";
import { lastWritten } from "../state/folder.ts";
import { rememberFile } from "../state/recent.ts";
import { flushSettings } from "../state/settings.ts";
import {
  activateDocument,
  documentAt,
  documents,
  type OpenDocument,
  removeDocument,
} from "../state/workspace.ts";
import { askSavePath } from "./dialog/ask.tsx";
import { autosaveNow } from "./autosave.ts";
import { lossesOf } from "./losses.ts";
import { checkFiles } from "./reload.ts";
import { changeFiles, encodeWrite, type Write } from "./write.ts";

/** Saves to the document's file, or asks for one. Tells whether it was saved. */
export function save(document: OpenDocument): Promise<boolean> {
  return document.inTurn(async () => {
    const origin = document.origin.value;
    if (origin && await isAsSaved(document)) {
      lastWritten.value = [origin.path];
      toast(`${baseName(origin.path)} has no changes to save`);
      return true;
    }
    return origin && kindsFor(document).includes(kindOfPath(origin.path)!)
      ? await saveTo(document, origin.path)
      : await askAndSave(document);
  });
}

export function saveAs(document: OpenDocument): Promise<boolean> {
  return document.inTurn(() => askAndSave(document));
}

/** Closes a tab, after asking about unsaved changes. Tells whether it did. */
export async function closeDocument(document: OpenDocument): Promise<boolean> {
  if (!await mayClose(document)) return false;
  removeDocument(document);
  return true;
}

/** Offers to save a tab's unsaved changes. Tells whether the tab may be closed now. */
export async function mayClose(document: OpenDocument): Promise<boolean> {
  document.editor.commit();
  if (document.dirty.value) {
    activateDocument(document);
    const answer = await choose({
      ...document.isGone.value
        ? {
          title: `Save ${document.name.value} again?`,
          message: "Its file was deleted. The image is lost if you close it without saving.",
        }
        : {
          title: `Save the changes to ${document.name.value}?`,
          message: "They are lost if you close it without saving.",
        },
      answers: [
        { value: "discard", label: "Don't save" },
        { value: "save", label: "Save", kind: "primary" },
      ],
    });
    if (!answer || answer === "save" && !await save(document)) return false;
  }
  return true;
}

/** Ends the designer, after asking about each document with unsaved changes. */
export async function quit(): Promise<void> {
  for (const { editor } of documents.value) editor.commit();
  for (const document of documents.value.filter(({ dirty }) => dirty.value)) {
    if (!await closeDocument(document)) return;
  }
  await Promise.all([autosaveNow(), flushSettings()]);
  disconnect();
  close();
}

/** Whether it has no edits, and its files are as it knows them. */
async function isAsSaved(document: OpenDocument): Promise<boolean> {
  return !document.dirty.value && (await checkFiles(document)).isSame;
}

function kindsFor(document: OpenDocument): FileKind[] {
  return [
    ...FORMAT_NAMES.filter((name) => isWritable(name) || name === "svg" && document.svg),
    "ora",
  ];
}

function usualKind(document: OpenDocument): FileKind {
  const kind = kindOfPath(document.name.value);
  if (document.project.otherSizes) return kind === "icns" || kind === "ora" ? kind : "ico";
  return kind && kindsFor(document).includes(kind) ? kind : "png";
}

async function askAndSave(document: OpenDocument, kind = usualKind(document)): Promise<boolean> {
  const origin = document.origin.value;
  const path = await askSavePath({
    title: "Save as",
    action: "Save",
    name: withKind(document.name.value, kind),
    folder: origin && folderOf(origin.path),
    kinds: kindsFor(document),
  });
  if (path === undefined) return false;
  // A project that is named after the image holds its layers from now on, if the image can show them.
  const own = origin && kindOfPath(origin.path);
  const holdsLayers = origin && own !== "ora" && isWritable(own) &&
    path === withKind(origin.path, "ora") &&
    lossesOf(document.project, own).length + document.leftOut.length === 0;
  return await (holdsLayers ? saveTo(document, origin.path, true) : saveTo(document, path));
}

async function saveTo(document: OpenDocument, path: string, withLayers = false): Promise<boolean> {
  document.editor.commit();
  const kind = kindOfPath(path)!;
  const origin = document.origin.value;
  const isOwn = path === origin?.path;
  const other = isOwn ? undefined : documentAt(path);
  if (other && other !== document && other.dirty.value) {
    throw new Error(`${baseName(path)} is open with unsaved changes. Save or close it first.`);
  }
  // The layers go into a project beside the image, so they are no loss.
  const fitting = kind === "ico" && kindOfPath(origin?.path ?? "") === kind
    ? document.sizesInFile
    : [];
  const losses = kind === "svg"
    ? []
    : [...lossesOf(document.project, kind, fitting), ...isOwn ? document.leftOut : []];
  const terms = JSON.stringify([path, losses]);
  if (losses.length > 0 && document.agreedLosses !== terms) {
    const answer = await askAboutLosses(path, losses, betterKind(document, kind));
    if (answer !== "anyway") return answer !== undefined && askAndSave(document, answer);
    document.agreedLosses = terms;
  }

  const revision = document.revision.value;
  withLayers ||= hasLayers(document.project) || isOwn && document.layersFile.value !== undefined;
  const write = await writeFor(document, path, withLayers);
  const { stockName: name } = document;
  const outcome = await changeFiles(
    `Save ${baseName(path)}`,
    name ? [{ do: "stock", folder: folderOf(path), name, onlyNotice: true }, write] : [write],
    { seen: document.files, ownSaves: document.ownSaves },
  );
  if (!outcome) return false;
  const image = outcome.written.at(-1);
  const layers = write.layers && outcome.written.at(-2);
  batch(() => {
    if (other && other !== document) removeDocument(other);
    document.origin.value = image;
    document.layersFile.value = layers;
    document.name.value = baseName(path);
    document.source = write.bytes;
    document.isGone.value = false;
    document.leftOut = [];
    document.ownSaves = document.files;
    document.markSaved(revision);
  });
  rememberFile(path);
  toast(`Saved ${baseName(path)}${layers ? `, and its layers in ${baseName(layers.path)}` : ""}`, {
    kind: "success",
  });
  if (kind === "ora") await offerLink(document, path);
  return true;
}

async function writeFor(document: OpenDocument, path: string, withLayers: boolean): Promise<Write> {
  const { project, svg, source, origin: { value: origin } } = document;
  const kind = kindOfPath(path);
  if (kind === "svg") return { do: "write", path, bytes: svg! };
  // A copy of an image without edits is that very file.
  if (source && kind === kindOfPath(origin?.path ?? "") && !withLayers && !document.edited.value) {
    return { do: "write", path, bytes: source };
  }
  return await encodeWrite(project, path, { like: source ?? origin?.path, withLayers });
}

/** A program shows the PNG beside a project, which saving an unlinked project leaves as it was. */
async function offerLink(document: OpenDocument, project: string): Promise<void> {
  const path = withKind(project, "png");
  const [stamp] = await call("stamps", { paths: [path] });
  if (stamp === null) return;
  const run = () => document.inTurn(() => saveTo(document, path, true)).catch(showError);
  toast(`${baseName(path)} beside it was not changed.`, {
    action: { label: "Always save both", run },
  });
}

/** What to offer in place of a kind that would lose something. */
function betterKind({ project }: OpenDocument, kind: FileKind): FileKind {
  const icons = project.otherSizes?.length ? ["ico", "icns"] as const : [];
  return icons.find((each) => each !== kind && lossesOf(project, each).length === 0) ?? "ora";
}

function askAboutLosses(
  path: string,
  losses: string[],
  better: FileKind,
): Promise<"anyway" | FileKind | undefined> {
  const kind = kindOfPath(path)!;
  const label = better === kind
    ? "Save a copy…"
    : `Save as ${better === "ora" ? "project" : labelOfKind(better)}…`;
  return choose<"anyway" | FileKind>({
    title: `Save as ${labelOfKind(kind)}?`,
    message: `Saved like this, ${baseName(path)} loses ${listed(losses)}.`,
    answers: [{ value: "anyway", label: "Save anyway" }, { value: better, label, kind: "primary" }],
  });
}
