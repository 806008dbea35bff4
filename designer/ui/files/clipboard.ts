// Images on the system clipboard. The host makes and reads the PNG, as a canvas would premultiply.
import { toBase64 } from "../../../lib/base/bytes.ts";
import { type FormatName, FORMATS } from "../../../lib/codecs/formats.ts";
import { fitWithin } from "../../../lib/effects/resize.ts";
import { type Bitmap, sameSize, stillImage } from "../../../lib/image.ts";
import { flattenFrame, projectFromImage } from "../../editor/project.ts";
import type { Decoded } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { nativeClipboard } from "../connection/native.ts";
import { isDialogOpen, isTextEntry, showError, toast } from "../kit/mod.ts";
import { pasteBitmap } from "../state/paste.ts";
import { activeDocument, untitledName } from "../state/workspace.ts";
import { decodeBlob, openDecoded, openFiles } from "./open.ts";

/** What can be pasted, the truest first. Plain text counts if it is an SVG. */
const TYPES = [
  ...(["png", "svg", "webp", "tiff", "bmp", "jpg", "gif"] as const).map((name) =>
    FORMATS[name].mime
  ),
  "text/uri-list",
  "text/plain;charset=utf-8",
  "text/plain",
];

/** What was copied here and has not reached the system's clipboard: not yet, or not at all. */
let copied: Bitmap | undefined;

export async function copyToClipboard(bitmap: Bitmap): Promise<void> {
  copied = bitmap;
  const encode = (kind: FormatName) =>
    call("encode", { project: projectFromImage(stillImage(bitmap)), kind });
  try {
    // A browser draws the PNG and encodes it again, which changes translucent pixels.
    const native = nativeClipboard();
    if (native) {
      await native.write((await Promise.all(native.formats.map(encode))).map(toBase64));
    } else {
      // WebKit takes the write only during the key press, so the item goes in before its bytes do.
      const blob = encode("png").then((bytes) => new Blob([bytes], { type: "image/png" }));
      await navigator.clipboard.write([new ClipboardItem({ "image/png": blob })]);
    }
    if (copied === bitmap) copied = undefined;
  } catch {
    toast("The system clipboard is out of reach, so this can be pasted here only.");
  }
}

/** For the menu. The keys raise a paste event, which needs no permission. */
export async function pasteFromClipboard(): Promise<void> {
  await paste(copied ? [] : await readClipboard());
}

export function listenForPaste(): void {
  // On X11 the middle button pastes too, and here it pans.
  let isMiddleClick = false;
  addEventListener("pointerdown", ({ button }) => isMiddleClick = button === 1, { capture: true });
  addEventListener("keydown", () => isMiddleClick = false, { capture: true });
  addEventListener("paste", (event) => {
    if (isTextEntry(event.target) || isDialogOpen()) return;
    event.preventDefault();
    if (isMiddleClick) return;
    const data = event.clipboardData!;
    const text = data.getData("image/svg+xml") || data.getData("text/plain");
    const blobs = data.files.length > 0
      ? [...data.files]
      : text
      ? [new Blob([text], { type: "text/plain" })]
      : [];
    // WebKitGTK leaves images out of the event, but lets the page ask for them during it.
    (blobs.length === 0 || nativeClipboard()?.read ? pasteFromClipboard() : paste(blobs)).catch(
      showError,
    );
  });
  // Whatever is copied in another program is newer.
  addEventListener("blur", () => copied = undefined);
}

async function readClipboard(): Promise<Blob[]> {
  const read = nativeClipboard()?.read;
  if (read) {
    const found = await read(TYPES);
    if (!found) return [];
    return [
      new Blob([Uint8Array.from(atob(found.data), (char) => char.charCodeAt(0))], {
        type: found.type,
      }),
    ];
  }
  const [item] = await navigator.clipboard.read().catch(() => {
    throw new Error("The browser does not let the page read the clipboard. Try the Paste keys.");
  });
  const type = TYPES.find((each) => item?.types.includes(each));
  return type ? [await item.getType(type)] : [];
}

/** One image floats in the document. Several files open in tabs. */
async function paste(blobs: Blob[]): Promise<void> {
  if (copied) return pasteBitmap({ ...copied, data: copied.data.slice() });
  const [first] = blobs;
  if (first?.type === "text/uri-list") return await pasteFiles(pathsIn(await first.text()));
  const isText = first?.type.startsWith("text/") && !(first instanceof File);
  if (!first || isText && !/^\s*<(?:[^]*<)?svg\b/.test(await first.text())) {
    return toast("The clipboard holds no image.");
  }
  for (const blob of blobs) {
    const name = blob instanceof File ? blob.name : undefined;
    const decoded = await decodeBlob(blob, name ?? "The clipboard");
    if (blobs.length === 1 && activeDocument.value) await float(decoded);
    else {openDecoded(decoded, {
        name: name ?? (untitledName() + (decoded.svg ? ".svg" : "")),
        dirty: true,
      });}
  }
}

async function pasteFiles(paths: string[]): Promise<void> {
  if (paths.length === 0) toast("The clipboard holds no image.");
  else if (paths.length > 1 || !activeDocument.value) await openFiles(paths);
  else await float(await call("open", { path: paths[0] }));
}

/** Only Linux gives files as addresses. */
function pathsIn(uriList: string): string[] {
  return uriList.split(/\r?\n/).filter((line) => line.startsWith("file://"))
    .map((line) => decodeURIComponent(line.replace(/^file:\/\/[^/]*/, "")));
}

/** A vector that is larger than the canvas is drawn to fit it. */
async function float({ project, svg }: Decoded): Promise<void> {
  const size = fitWithin(project, activeDocument.value!.project);
  pasteBitmap(
    svg && !sameSize(size, project)
      ? await call("drawSvg", { svg, size })
      : flattenFrame(project, 0),
  );
}
