// Renaming, copying and deleting in the folder.
import { counted } from "../../../lib/base/wording.ts";
import { DEFAULT_THEME } from "../../../lib/resources/default_theme.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { baseName, folderOf, joinPath, nameProblem } from "../connection/paths.ts";
import { closeWithFile } from "../files/closed_tabs.ts";
import { mayClose } from "../files/save.ts";
import { CheckField, Dialog, showDialog, TextField, useSignal } from "../kit/mod.ts";
import { imageFolder } from "../state/folder.ts";
import { documentAt } from "../state/workspace.ts";
import { type NameParts, nameParts, renamed, typedParts } from "./name_parts.ts";
import { makeStep } from "./steps.ts";

export async function duplicateImages(images: readonly FolderImage[]): Promise<void> {
  await makeStep("Duplicate", () => ({
    actions: images.map(({ path }) => ({ do: "copy", path })),
    message: () => `Duplicated ${nameOfAll(images)}`,
  }));
}

/** The twins and variants of some images that are not among them. */
function relativesOf(images: readonly FolderImage[]): FolderImage[] {
  const [names, paths] = [
    new Set(images.map(({ name }) => name)),
    new Set(images.map(({ path }) => path)),
  ];
  const all = imageFolder.value?.images ?? [];
  return all.filter(({ name, path }) => names.has(name) && !paths.has(path));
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
  const images = await withChosenRelatives(chosen);
  if (images) await deleteAtOnce(images);
}

/** Asks whether the twins and variants of some images are to be deleted too, if they have any. */
export async function withChosenRelatives(
  chosen: readonly FolderImage[],
): Promise<readonly FolderImage[] | undefined> {
  const relatives = relativesOf(chosen);
  if (relatives.length === 0) return chosen;
  return await showDialog((close) => <DeleteDialog {...{ chosen, relatives, close }} />);
}

export async function deleteAtOnce(images: readonly FolderImage[]): Promise<void> {
  const tabs = () => images.flatMap(({ path }) => documentAt(path) ?? []);
  for (const document of tabs()) if (!await mayClose(document)) return;
  const outcome = await makeStep("Delete", () => ({
    actions: images.map(({ path }) => ({ do: "remove", path })),
    message: () => `Deleted ${nameOfAll(images)}`,
  }));
  if (!outcome) return;
  // The step has closed the tabs without edits. These have edits that the user chose not to save.
  for (const document of tabs()) closeWithFile(document, outcome);
}

function DeleteDialog({ chosen, relatives, close }: {
  chosen: readonly FolderImage[];
  relatives: readonly FolderImage[];
  close(images?: readonly FolderImage[]): void;
}) {
  // Whoever deletes a dark twin or a variant mostly wants to keep the image itself.
  const withRelatives = useSignal(
    chosen.some(({ theme, variant }) => theme === DEFAULT_THEME && !variant),
  );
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

const partsOf = (image: FolderImage) => nameParts(baseName(image.path), image);

/** `wanted` is the new name of the first image. The others are its twins and variants. */
async function rename(images: readonly FolderImage[], wanted: NameParts): Promise<void> {
  const actions = images.map((image) => {
    const name = renamed(partsOf(image), partsOf(images[0]), wanted);
    return { do: "rename", from: image.path, to: joinPath(folderOf(image.path), name) } as const;
  }).filter(({ from, to }) => from !== to);
  const what = actions.length > 1 ? counted(actions.length, "image") : baseName(images[0].path);
  const message = () => `Renamed ${what} to ${baseName(actions[0].to)}`;
  await makeStep("Rename", () => ({ actions, message }));
}

function RenameDialog({ image, close }: { image: FolderImage; close(): void }) {
  const old = partsOf(image);
  const typed = useSignal(old.shared);
  const withTwins = useSignal(true);
  const refusal = useSignal<string>();
  const twins = relativesOf([image]);
  const wanted = typedParts(typed.value.trim(), old);
  const isNew = wanted?.shared && renamed(old, old, wanted) !== baseName(image.path);
  const problem = wanted === undefined
    ? "Renaming does not change the format. Use Export for that."
    : nameProblem(wanted.shared) ?? refusal.value;
  return (
    <Dialog
      title={`Rename ${baseName(image.path)}`}
      submitLabel="Rename"
      submitDisabled={!isNew || problem !== undefined}
      onSubmit={() =>
        rename([image, ...withTwins.value ? twins : []], wanted!)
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
