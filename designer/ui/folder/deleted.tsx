import type { DeletedImage } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { groundFor, Thumbnail } from "../files/parts/thumbnail.tsx";
import { formatMoment } from "../files/parts/times.ts";
import { Trash2 } from "../kit/icons.ts";
import {
  Button,
  confirm,
  Dialog,
  IconButton,
  showDialog,
  showError,
  useSignal,
} from "../kit/mod.ts";
import { showChange } from "./steps.ts";

export async function showDeleted(): Promise<void> {
  const found = await call("listDeleted", {});
  await showDialog((close) => <DeletedDialog found={found} close={close} />);
}

async function restore({ id, path }: DeletedImage): Promise<void> {
  const [stamp] = await call("stamps", { paths: [path] });
  const question = {
    title: `Replace ${baseName(path)}?`,
    message: "A file has this name now. It takes the other's place in Deleted images.",
  };
  if (stamp && !await confirm({ ...question, action: "Replace", danger: true })) return;
  await showChange(await call("restoreDeleted", { id, swap: stamp !== null }));
}

async function forget({ id, path }: DeletedImage): Promise<void> {
  const question = { title: `Delete ${baseName(path)} for good?`, message: "It cannot be undone." };
  if (await confirm({ ...question, action: "Delete", danger: true })) {
    await call("forgetDeleted", { id });
  }
}

function DeletedDialog({ found, close }: { found: DeletedImage[]; close(): void }) {
  const images = useSignal(found);
  const change = (work: Promise<void>) =>
    work.then(async () => images.value = await call("listDeleted", {})).catch(showError);
  return (
    <Dialog title="Deleted images" width={480} onClose={close}>
      {images.value.length === 0
        ? <p class="muted">What you delete or replace is kept here until you restore it.</p>
        : (
          <ul class="kept-list">
            {images.value.map((image) => (
              <li key={image.id}>
                <span class={`tile-picture ${groundFor(baseName(image.path))}`}>
                  <Thumbnail file={image.kept} />
                </span>
                <span class="kept-text" data-tip={image.path}>
                  <span class="ellipsis">{baseName(image.path)}</span>
                  <span class="ellipsis muted">
                    From {baseName(folderOf(image.path))}, {formatMoment(image.deletedAt)}
                  </span>
                </span>
                <Button onClick={() => change(restore(image))}>Restore</Button>
                <IconButton
                  icon={Trash2}
                  label="Delete for good"
                  onClick={() => change(forget(image))}
                />
              </li>
            ))}
          </ul>
        )}
    </Dialog>
  );
}
