// Renaming, copying and deleting in the folder. Open tabs follow their files.
import { counted } from "../../../lib/base/wording.ts";
import { stemOf, withKind } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf, joinPath, nameProblem } from "../connection/paths.ts";
import { closeDocument } from "../files/save.ts";
import { CheckField, Dialog, showDialog, TextField, useSignal } from "../kit/mod.ts";
import { imageAt, imageFolder } from "../state/folder.ts";
import { forgetFile } from "../state/recent.ts";
import { documentAt } from "../state/workspace.ts";
import { refreshFolder } from "./folder.ts";
import { isPlain } from "./rows.ts";
import { changeFiles, showChange } from "./steps.ts";

export async function duplicateImages(images: readonly FolderImage[]): Promise<void> {
  const copies: string[] = [];
  for (const { path } of images) copies.push(await call("duplicateImage", { path }));
  await showChange(...copies);
}

/** The twins and variants of some images that are not among them. */
function relativesOf(images: readonly FolderImage[]): FolderImage[] {
  const [names, paths] = [
    new Set(images.map(({ name }) => name)),
    new Set(images.map(({ path }) => path)),
  ];
  return imageFolder.value!.images.filter(({ name, path }) => names.has(name) && !paths.has(path));
}

function relativesLabel(relatives: readonly FolderImage[], owners = 1): string {
  const whose = owners > 1 ? "Their" : "Its";
  if (relatives.length === 1) return `${whose} ${relatives[0].variant ? "variant" : "twin"} too`;
  const what = relatives.some(({ variant }) => variant) ? "twins and variants" : "twins";
  return `${whose} ${relatives.length} ${what} too`;
}

function nameOfAll(images: readonly FolderImage[]): string {
  return images.length > 1 ? counted(images.length, "image") : baseName(images[0].path);
}

/** Deletes at once, as it can be undone, unless there are twins or variants to offer. */
export async function deleteImages(chosen: readonly FolderImage[]): Promise<void> {
  const relatives = relativesOf(chosen);
  const images = relatives.length === 0
    ? chosen
    : await showDialog<readonly FolderImage[]>((close) => (
      <DeleteDialog {...{ chosen, relatives, close }} />
    ));
  if (!images) return;
  for (const { path } of images) {
    const document = documentAt(path);
    if (document && !await closeDocument(document)) return;
  }
  // Closing may have saved layers.
  await refreshFolder();
  await changeFiles("Delete", async (step) => {
    for (const { path } of images) {
      const layersPath = imageAt(path)?.layersPath;
      step.deleted.push(await call("deleteImage", { path }));
      if (layersPath) step.deleted.push(await call("deleteImage", { path: layersPath }));
      forgetFile(path);
    }
    await showChange(...images.map(({ path }) => path));
    return `Deleted ${nameOfAll(images)}`;
  });
}

function DeleteDialog({ chosen, relatives, close }: {
  chosen: readonly FolderImage[];
  relatives: readonly FolderImage[];
  close(images?: readonly FolderImage[]): void;
}) {
  // Whoever deletes a dark twin or a variant mostly wants to keep the image itself.
  const withRelatives = useSignal(chosen.some(({ theme, variant }) => isPlain(theme) && !variant));
  return (
    <Dialog
      title={`Delete ${nameOfAll(chosen)}?`}
      submitLabel="Delete"
      onSubmit={() => close(withRelatives.value ? [...chosen, ...relatives] : chosen)}
      onClose={() => close()}
    >
      <CheckField
        label={relativesLabel(relatives, chosen.length)}
        value={withRelatives.value}
        onChange={(now) => withRelatives.value = now}
      />
      <p class="muted ellipsis">{relatives.map(({ path }) => baseName(path)).join(", ")}</p>
    </Dialog>
  );
}

export function renameImage(image: FolderImage): Promise<void> {
  return showDialog((close) => <RenameDialog image={image} close={close} />);
}

/** A file's name in three: its theme prefix, what a family shares, and its variant and extension. */
function partsOf({ path, theme, bySuffix }: FolderImage): [string, string, string] {
  const name = baseName(path);
  const unscaled = stemOf(name).replace(/(?<=.)@[\d.]+x$/i, "");
  const stem = bySuffix ? unscaled.replace(/[_-](dark|light|[1-4]x)$/i, "") : unscaled;
  const start = stem.toLowerCase().startsWith(`${theme}_`) ? theme.length + 1 : 0;
  return [stem.slice(0, start), stem.slice(start), name.slice(stem.length)];
}

async function rename(images: readonly FolderImage[], shared: string): Promise<void> {
  const moves = images.flatMap((image) => {
    const [before, , after] = partsOf(image);
    const to = joinPath(folderOf(image.path), before + shared + after);
    const layers = image.layersPath ? [{ from: image.layersPath, to: withKind(to, "ora") }] : [];
    return [{ from: image.path, to }, ...layers];
  });
  for (const { before, after } of await call("renameImages", { moves })) {
    forgetFile(before.path);
    const document = documentAt(before.path);
    if (!document) continue;
    // A tab that was behind its file stays so, and Save will ask.
    const isImage = document.origin.value!.path === before.path;
    const file = isImage ? document.origin : document.layersFile;
    const { stamp } = file.value!;
    file.value = stamp === before.stamp ? after : { ...after, stamp };
    if (isImage) document.name.value = baseName(after.path);
  }
  await showChange(moves[0].to);
}

function RenameDialog({ image, close }: { image: FolderImage; close(): void }) {
  const [, old, ending] = partsOf(image);
  const typed = useSignal(old);
  const withTwins = useSignal(true);
  const refusal = useSignal<string>();
  const twins = relativesOf([image]);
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
            label={relativesLabel(twins)}
            value={withTwins.value}
            onChange={(now) => withTwins.value = now}
          />
        )}
      </div>
      {problem && <p class="problem message" role="alert">{problem}</p>}
    </Dialog>
  );
}
