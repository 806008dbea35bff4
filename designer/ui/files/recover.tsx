import type { Recoverable } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { FileWarning, Trash2 } from "../kit/icons.ts";
import {
  Button,
  confirm,
  Dialog,
  Icon,
  IconButton,
  showDialog,
  showError,
  useSignal,
} from "../kit/mod.ts";
import { documentAt, openDocument, removeDocument } from "../state/workspace.ts";
import { autosaveNow } from "./autosave.ts";
import { Picture, shownSize } from "./parts/picture.tsx";
import { backgroundFor } from "./parts/thumbnail.tsx";
import { formatMoment } from "./parts/times.ts";

/** Offers the work that earlier runs left unsaved. Tells whether there was any. */
export async function offerRecovery(): Promise<boolean> {
  const found = await call("listRecoverable", {});
  if (found.length === 0) return false;
  const chosen = await showDialog<Recoverable[]>((close) => (
    <RecoveryDialog found={found} close={close} />
  ));
  for (const { id } of chosen ?? []) await restore(id).catch(showError);
  return true;
}

async function restore(id: string): Promise<void> {
  const { project, ...rest } = await call("recover", { id });
  const asSaved = rest.origin && documentAt(rest.origin.path);
  openDocument(project, { ...rest, dirty: true });
  if (asSaved && !asSaved.dirty.value) removeDocument(asSaved);
  // The old copy goes only once this page has one of its own.
  if (await autosaveNow()) await call("discardRecoverable", { id });
}

function RecoveryDialog(props: { found: Recoverable[]; close(chosen?: Recoverable[]): void }) {
  const works = useSignal(props.found);
  const whole = works.value.filter(({ picture }) => picture);

  async function discard({ id, name }: Recoverable) {
    const question = {
      title: `Discard ${name}?`,
      message: "Its unsaved changes are lost for good.",
    };
    if (!await confirm({ ...question, action: "Discard", danger: true })) return;
    await call("discardRecoverable", { id });
    works.value = works.value.filter((work) => work.id !== id);
    if (works.value.length === 0) props.close();
  }

  return (
    <Dialog
      title="Restore unsaved work?"
      width={440}
      onClose={() => props.close()}
      onSubmit={() => props.close(whole)}
      footer={
        <>
          <Button onClick={() => props.close()}>Not now</Button>
          <Button type="submit" kind="primary" disabled={whole.length === 0}>Restore</Button>
        </>
      }
    >
      <p class="muted">The designer was closed before this was saved.</p>
      <ul class="kept-list">
        {works.value.map((work) => (
          <li key={work.id}>
            <span class={`tile-picture ${backgroundFor(work.name)}`}>
              {work.picture
                ? (
                  <Picture
                    bitmap={work.picture}
                    size={shownSize(work.picture, { width: 40, height: 40 }, 2)}
                  />
                )
                : <Icon icon={FileWarning} size={20} />}
            </span>
            <span class="kept-text">
              <span class="ellipsis">{work.name}</span>
              <span class={work.problem ? "problem" : "muted"}>
                {work.problem ?? formatMoment(work.savedAt)}
              </span>
            </span>
            <IconButton
              icon={Trash2}
              label={`Discard ${work.name}`}
              onClick={() => discard(work).catch(showError)}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
