import { counted, formatBytes } from "../../../lib/base/wording.ts";
import { type DeletedImage, MOST_DELETED_BYTES } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { backgroundFor, Thumbnail } from "../files/parts/thumbnail.tsx";
import { formatMoment } from "../files/parts/times.ts";
import { Trash2 } from "../kit/icons.ts";
import {
  Button,
  CheckField,
  confirm,
  Dialog,
  showDialog,
  showError,
  useSignal,
} from "../kit/mod.ts";
import { makeStep } from "./steps.ts";

export async function showDeleted(): Promise<void> {
  const found = await call("listDeleted", {});
  await showDialog((close) => <DeletedDialog found={found} close={close} />);
}

function nameOfAll(images: readonly DeletedImage[]): string {
  return images.length > 1 ? counted(images.length, "image") : baseName(images[0].path);
}

/** Of several versions of one file, the latest comes back. */
function restore(chosen: readonly DeletedImage[]): Promise<unknown> {
  const images = [...Map.groupBy(chosen, ({ path }) => path).values()].map(([latest]) => latest);
  return makeStep("Restore", () => ({
    actions: images.map(({ ids }) => ({ do: "restore", ids })),
    message: () => `Restored ${nameOfAll(images)}`,
  }));
}

async function forget(images: readonly DeletedImage[]): Promise<void> {
  const question = {
    title: `Delete ${nameOfAll(images)} for good?`,
    message: "It cannot be undone.",
  };
  if (await confirm({ ...question, action: "Delete", danger: true })) {
    await call("forgetDeleted", { ids: images.flatMap(({ ids }) => ids) });
  }
}

function DeletedDialog({ found, close }: { found: DeletedImage[]; close(): void }) {
  const images = useSignal(found);
  const ticked = useSignal<ReadonlySet<string>>(new Set());
  const chosen = images.value.filter(({ id }) => ticked.value.has(id));
  const change = (work: Promise<unknown>) =>
    work.then(async () => images.value = await call("listDeleted", {})).catch(showError);
  const toggle = (id: string) =>
    ticked.value = new Set(
      ticked.value.has(id)
        ? [...ticked.value].filter((each) => each !== id)
        : [...ticked.value, id],
    );
  return (
    <Dialog
      title="Deleted images"
      width={520}
      onClose={close}
      footer={images.value.length > 0 && (
        <>
          <CheckField
            label="All"
            value={chosen.length === images.value.length}
            onChange={(all) => ticked.value = new Set(all ? images.value.map(({ id }) => id) : [])}
          />
          <span class="spacer" />
          <Button icon={Trash2} disabled={!chosen.length} onClick={() => change(forget(chosen))}>
            Delete for good
          </Button>
          <Button kind="primary" disabled={!chosen.length} onClick={() => change(restore(chosen))}>
            Restore {chosen.length || ""} ticked
          </Button>
        </>
      )}
    >
      <p class="muted">
        What you delete or replace is kept here. Beyond{" "}
        {formatBytes(MOST_DELETED_BYTES)}, the oldest go.
      </p>
      <ul class="kept-list" hidden={images.value.length === 0}>
        {images.value.map((image) => (
          <li key={image.id}>
            <input
              type="checkbox"
              aria-label={baseName(image.path)}
              checked={ticked.value.has(image.id)}
              onChange={() => toggle(image.id)}
            />
            <span class={`tile-picture ${backgroundFor(baseName(image.path))}`}>
              <Thumbnail file={image.backup} />
            </span>
            <span class="kept-text" data-tip={image.path} onClick={() => toggle(image.id)}>
              <span class="ellipsis">
                {baseName(image.path)}
                {image.ids.length > 1 && ", with its layers"}
              </span>
              <span class="ellipsis muted">
                From {baseName(folderOf(image.path))}, {formatMoment(image.deletedAt)}
              </span>
            </span>
            <Button onClick={() => change(restore([image]))}>Restore</Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
