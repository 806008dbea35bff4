import { isDialogOpen, showError } from "../kit/mod.ts";
import { decodeBlob, openDecoded, openFiles } from "./open.ts";

/** Opens the files that are dropped on the page. */
export function listenForDrops(): void {
  const carriesFiles = ({ dataTransfer }: DragEvent) =>
    dataTransfer?.types.some((type) => type === "Files" || type === "text/uri-list");
  const highlight = (on: boolean) => document.body.classList.toggle("dropping", on);

  // Left to itself, a browser would leave the page to show the file.
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = isDialogOpen() ? "none" : "copy";
    highlight(!isDialogOpen());
  });
  addEventListener("dragleave", () => highlight(false));
  addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    highlight(false);
    openDropped([...event.dataTransfer!.files]);
  });
  // Our window on Linux takes the drop itself, and sends each path.
  addEventListener("nativedrop", (event) => {
    highlight(false);
    if (!isDialogOpen()) openFiles([(event as CustomEvent<string>).detail]);
  });
}

/** Browsers give a file's content but not its place, so Save will ask for one. */
async function openDropped(files: File[]): Promise<void> {
  if (files.length === 0) showError("Only files can be dropped here.");
  for (const file of files) {
    await decodeBlob(file, file.name)
      .then((decoded) => openDecoded(decoded, { name: file.name }), showError);
  }
}
