// The page's side of the journal: every change to files is asked for here.
import type { Project } from "../../editor/project.ts";
import { kindOfPath } from "../../protocol/file_kinds.ts";
import type { Objection, Outcome } from "../../protocol/messages.ts";
import type { Action, Request } from "../../protocol/requests.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { batch, dismissToasts } from "../kit/mod.ts";
import { imageFolder, lastWritten } from "../state/folder.ts";
import { forgetFile } from "../state/recent.ts";
import { noteFolderStep } from "../state/step_order.ts";
import { documentAt } from "../state/workspace.ts";
import { closeWithFile } from "./closed_tabs.ts";
import { mayGoAhead } from "./objections.ts";

export type Write = Extract<Action, { do: "write" }>;

/** The topic of a message whose button undoes the latest step. */
export const LATEST_STEP = "step";

/** A project as what Save writes, as true to the pixels as the format can be. */
export async function encodeWrite(
  project: Project,
  path: string,
  { like, withLayers }: Pick<Request<"encode">, "like"> & { withLayers?: boolean } = {},
): Promise<Write> {
  const kind = kindOfPath(path)!;
  const linked = withLayers && kind !== "ora";
  // Drawing may go on during the wait, and both files must show the same.
  if (linked) project = structuredClone(project);
  const lossless = kind === "webp";
  const bytes = await call("encode", { project, kind, like, quality: 95, lossless });
  const layers = linked
    ? await call("encode", { project, kind: "ora", image: { kind, bytes } })
    : undefined;
  return { do: "write", path, bytes, layers };
}

/** Does some actions as one step, after one question if need be. Gives nothing if the user declines. */
export async function changeFiles(
  label: string,
  actions: readonly Action[],
  options: Pick<Request<"change">, "seen" | "ownSaves"> = {},
): Promise<Outcome | undefined> {
  const agreed: Objection[] = [];
  for (const folder = imageFolder.value?.folder;;) {
    const reply = await call("change", { label, actions, folder, agreed, ...options });
    if (!("objections" in reply)) {
      noteFolderStep(reply, { isSave: options.ownSaves !== undefined });
      return follow(reply);
    }
    if (!await mayGoAhead(reply.objections)) return undefined;
    agreed.push(...reply.objections);
  }
}

/** Has the tabs follow their files, and tells the rest of the page. */
export function follow<Done extends Outcome>(outcome: Done): Done {
  const { written, removed, moved } = outcome;
  batch(() => {
    for (const { before, after } of moved) {
      const document = documentAt(before.path);
      if (!document) continue;
      const isImage = document.origin.value!.path === before.path;
      const file = isImage ? document.origin : document.layersFile;
      // A tab that was behind its file stays so, and Save will ask.
      const { stamp } = file.value!;
      file.value = stamp === before.stamp ? after : { ...after, stamp };
      if (isImage) document.name.value = baseName(after.path);
    }
    for (const path of removed) {
      const document = documentAt(path);
      if (document?.origin.value?.path === path && !document.edited.value) {
        closeWithFile(document, outcome);
      }
    }
    const gone = [...removed, ...moved.map(({ before }) => before.path)];
    gone.forEach(forgetFile);
    lastWritten.value = [...written.map(({ path }) => path), ...gone];
  });
  dismissToasts(LATEST_STEP);
  return outcome;
}
