// Images on the system clipboard. The host makes and reads the PNG, as a canvas would premultiply.
import { type Bitmap, stillImage } from "../../../lib/image.ts";
import { flattenFrame, projectFromImage } from "../../editor/project.ts";
import { isDialogOpen, isTextEntry, showError, toast } from "../kit/mod.ts";
import { pasteBitmap } from "../state/paste.ts";
import { call } from "../connection/host.ts";
import { decodeBlob } from "./open.ts";

/** What was copied here and has not reached the system's clipboard: not yet, or not at all. */
let held: Bitmap | undefined;

export async function copyToClipboard(bitmap: Bitmap): Promise<void> {
  held = bitmap;
  const png = call("encode", { project: projectFromImage(stillImage(bitmap)), kind: "png" })
    .then((bytes) => new Blob([bytes], { type: "image/png" }));
  try {
    // WebKit takes the write only during the key press, so the item goes in before its bytes do.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    if (held === bitmap) held = undefined;
  } catch {
    toast("The system clipboard is out of reach, so this can be pasted here only.");
  }
}

/** For the menu. The keys raise a paste event, which needs no permission. */
export async function pasteFromClipboard(): Promise<void> {
  await paste(held ? undefined : await readImage());
}

export function listenForPaste(): void {
  addEventListener("paste", (event) => {
    if (isTextEntry(event.target) || isDialogOpen()) return;
    event.preventDefault();
    const { files, types } = event.clipboardData!;
    // WebKitGTK leaves images out of the event, but lets the page ask for them during it.
    (types.length === 0 ? pasteFromClipboard() : paste(files[0])).catch(showError);
  });
  // Whatever is copied in another program is newer.
  addEventListener("blur", () => held = undefined);
}

async function readImage(): Promise<Blob | undefined> {
  const items = await navigator.clipboard.read().catch(() => {
    throw new Error("The browser does not let the page read the clipboard. Try the Paste keys.");
  });
  return items.find(({ types }) => types.includes("image/png"))?.getType("image/png");
}

async function paste(blob: Blob | undefined): Promise<void> {
  if (held) pasteBitmap({ ...held, data: held.data.slice() });
  else if (blob) pasteBitmap(flattenFrame((await decodeBlob(blob, "The clipboard")).project, 0));
  else toast("The clipboard holds no image.");
}
