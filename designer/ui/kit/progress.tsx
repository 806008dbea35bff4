import { Button } from "./button.tsx";
import { Dialog, showDialog } from "./dialog.tsx";
import { signal } from "./preact.ts";

/** Work that ends sooner than this shows no dialog. */
const QUICK_MS = 400;

/** Works through some items, with a dialog to cancel it if that takes long. Tells whether it finished. */
export async function withProgress<Item>(
  title: string,
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
): Promise<boolean> {
  const done = signal(0);
  let isCancelled = false;
  let hide = () => {};
  const cancel = () => isCancelled = true;
  const timer = setTimeout(() =>
    showDialog((close) => {
      hide = close;
      return (
        <Dialog title={title} onClose={cancel} footer={<Button onClick={cancel}>Cancel</Button>}>
          <progress class="generating" aria-label={title} max={items.length} value={done} />
        </Dialog>
      );
    }), QUICK_MS);
  try {
    for (; done.value < items.length && !isCancelled; done.value++) await work(items[done.value]);
    return !isCancelled;
  } finally {
    clearTimeout(timer);
    hide();
  }
}
