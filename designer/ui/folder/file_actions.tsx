// Renaming, copying and deleting in the folder. Open tabs follow their files.
import { stemOf } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf, joinPath, nameProblem } from "../connection/paths.ts";
import { documentAt } from "../files/open.ts";
import { closeDocument } from "../files/save.ts";
import {
  CheckField,
  Dialog,
  showDialog,
  showError,
  TextField,
  toast,
  useSignal,
} from "../kit/mod.ts";
import { familyOf, lastWritten, selectedPath } from "../state/folder.ts";
import { forgetFile } from "../state/recent.ts";
import { refreshFolder } from "./folder.ts";

/** Shows the result of a change to this file at once, without waiting for the host to notice it. */
export async function showChange(path: string): Promise<void> {
  lastWritten.value = [path];
  await refreshFolder();
  selectedPath.value = path;
}

export async function duplicateImage({ path }: FolderImage): Promise<void> {
  await showChange(await call("duplicateImage", { path }));
}

export async function deleteImage({ path }: FolderImage): Promise<void> {
  const document = documentAt(path);
  if (document && !await closeDocument(document)) return;
  const id = await call("deleteImage", { path });
  forgetFile(path);
  toast(`Deleted ${baseName(path)}`, {
    action: { label: "Undo", run: () => restoreImage(id).catch(showError) },
  });
  await showChange(path);
}

export async function restoreImage(id: string): Promise<void> {
  await showChange(await call("restoreDeleted", { id }));
}

export function renameImage(image: FolderImage): Promise<void> {
  return showDialog((close) => <RenameDialog image={image} close={close} />);
}

/** A file's name in three: its theme prefix, what a family shares, and its variant and extension. */
function partsOf({ path, theme, variant }: FolderImage): [string, string, string] {
  const name = baseName(path);
  const stem = variant ? stemOf(name).replace(/@[\d.]+x$/i, "") : stemOf(name);
  const start = stem.toLowerCase().startsWith(`${theme}_`) ? theme.length + 1 : 0;
  return [stem.slice(0, start), stem.slice(start), name.slice(stem.length)];
}

async function rename(images: readonly FolderImage[], shared: string): Promise<void> {
  const moves = images.map((image) => {
    const [before, , after] = partsOf(image);
    return { from: image.path, to: joinPath(folderOf(image.path), before + shared + after) };
  });
  for (const { before, after } of await call("renameImages", { moves })) {
    forgetFile(before.path);
    const document = documentAt(before.path);
    if (!document) continue;
    // A tab that was behind its file stays so, and Save will ask.
    const { stamp } = document.origin.value!;
    document.origin.value = stamp === before.stamp ? after : { ...after, stamp };
    document.name.value = baseName(after.path);
  }
  await showChange(moves[0].to);
}

function RenameDialog({ image, close }: { image: FolderImage; close(): void }) {
  const [, old, ending] = partsOf(image);
  const typed = useSignal(old);
  const withTwins = useSignal(true);
  const refusal = useSignal<string>();
  const twins = familyOf(image).filter(({ path }) => path !== image.path);
  const text = typed.value.trim();
  const shared = text.toLowerCase().endsWith(ending.toLowerCase())
    ? text.slice(0, -ending.length)
    : text;
  const problem = nameProblem(shared) ?? refusal.value;
  return (
    <Dialog
      title={`Rename ${baseName(image.path)}`}
      submitLabel="Rename"
      submitDisabled={!shared || shared === old || problem !== undefined}
      onSubmit={() =>
        rename([image, ...withTwins.value ? twins : []], shared)
          .then(close, (error) => refusal.value = error.message)}
      onClose={close}
    >
      <div class="form" onInput={() => refusal.value = undefined}>
        <TextField label="Name" value={typed.value} onChange={(now) => typed.value = now} />
        {twins.length > 0 && (
          <CheckField
            label={twins.length > 1 ? `Its ${twins.length} twins too` : "Its twin too"}
            value={withTwins.value}
            onChange={(now) => withTwins.value = now}
          />
        )}
      </div>
      {problem && <p class="problem message" role="alert">{problem}</p>}
    </Dialog>
  );
}
