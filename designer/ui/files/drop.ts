import { isDialogOpen, showError } from "../kit/mod.ts";
import { launch } from "./host.ts";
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
    openDropped(event.dataTransfer!).catch(showError);
  });
}

async function openDropped(data: DataTransfer): Promise<void> {
  const paths = data.getData("text/uri-list").split(/\r?\n/).flatMap(pathOfUrl);
  if (paths.length > 0) return await openFiles(paths);
  if (data.files.length === 0) throw new Error("Only files can be dropped here.");
  // Browsers give a file's content but not its place, so Save will ask for one.
  for (const file of [...data.files]) {
    await decodeBlob(file, file.name)
      .then((decoded) => openDecoded(decoded, { name: file.name }), showError);
  }
}

function pathOfUrl(url: string): string[] {
  if (!url.startsWith("file:///")) return [];
  const path = decodeURIComponent(new URL(url).pathname);
  return [launch.separator === "/" ? path : path.slice(1).replaceAll("/", "\\")];
}
