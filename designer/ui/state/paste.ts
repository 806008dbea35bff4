import { type Bitmap, stillImage } from "../../../lib/image.ts";
import { pastePixels } from "../../editor/clipboard.ts";
import { projectFromImage } from "../../editor/project.ts";
import { toImage } from "../../editor/view/viewport.ts";
import { toast } from "../kit/mod.ts";
import { chooseTool, tool } from "./tools.ts";
import { stageCentre, viewport } from "./view.ts";
import { activeDocument, openDocument, untitledName } from "./workspace.ts";

function openAsNew(bitmap: Bitmap): void {
  const project = projectFromImage(stillImage({ ...bitmap, data: bitmap.data.slice() }));
  openDocument(project, { name: untitledName(), dirty: true });
}

/** Floats a bitmap in the active document, ready to be moved, or opens it if there is none. */
export function pasteBitmap(bitmap: Bitmap): void {
  const document = activeDocument.value;
  if (!document) return openAsNew(bitmap);
  pastePixels(document.editor, bitmap, toImage(viewport.value, stageCentre()));
  if (tool.value.kind !== "select") chooseTool("marquee");
  if (bitmap.width > document.project.width || bitmap.height > document.project.height) {
    toast("The pasted image is larger than the canvas.", {
      action: { label: "Open it in a new tab", run: () => openAsNew(bitmap) },
    });
  }
}
