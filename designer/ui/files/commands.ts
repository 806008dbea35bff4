import { copyPixels, cutPixels } from "../../editor/clipboard.ts";
import { launch } from "../connection/host.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import {
  ClipboardPaste,
  Copy,
  FileOutput,
  Film,
  FolderOpen,
  RotateCcw,
  Save,
  Scissors,
  Spline,
} from "../kit/icons.ts";
import { type Command, inMenu, toast } from "../kit/mod.ts";
import { onDocument } from "../state/on_document.ts";
import { recentFiles } from "../state/recent.ts";
import { copyToClipboard, pasteFromClipboard } from "./clipboard.ts";
import { askFiles } from "./dialog/ask.tsx";
import { showExport } from "./export/dialog.tsx";
import { openFile, openFiles } from "./open.ts";
import { offerRecovery } from "./recover.tsx";
import { revert } from "./reload.ts";
import { closeDocument, quit, save, saveAs } from "./save.ts";
import { importSheet } from "./sheet_import.tsx";
import { showSvgSize } from "./svg_size.tsx";

function recentCommands(): Command[] {
  const names = recentFiles.value.map(baseName);
  return recentFiles.value.map((path, index) => {
    const name = names[index];
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    const label = isShared ? `${name} (${baseName(folderOf(path))})` : name;
    return { id: `file.recent.${index}`, label, run: () => openFile(path) };
  });
}

export const svgSize: Command = {
  id: "image.svg-size",
  label: "Draw the SVG at another size…",
  icon: Spline,
  ...onDocument(showSvgSize, (document) => document.svg !== undefined),
};

export const FILE_COMMANDS: readonly Command[] = [
  ...inMenu("File", "open", [
    {
      id: "file.open",
      label: "Open…",
      keys: ["Mod+O"],
      icon: FolderOpen,
      run: async () => openFiles(await askFiles() ?? []),
    },
    { id: "file.recent", label: "Open recent", items: recentCommands },
    { id: "file.sheet", label: "Import sprite sheet…", icon: Film, run: importSheet },
    {
      id: "file.recover",
      label: "Restore unsaved work…",
      run: async () => await offerRecovery() || toast("There is no unsaved work to restore."),
    },
  ]),
  ...inMenu("File", "save", [
    { id: "file.save", label: "Save", keys: ["Mod+S"], icon: Save, ...onDocument(save) },
    { id: "file.saveAs", label: "Save as…", keys: ["Mod+Shift+S"], ...onDocument(saveAs) },
    {
      id: "file.revert",
      label: "Revert",
      icon: RotateCcw,
      ...onDocument(
        revert,
        ({ origin, edited, isGone }) => edited.value && !isGone.value && origin.value !== undefined,
      ),
    },
    {
      id: "file.export",
      label: "Export…",
      keys: ["Mod+E"],
      icon: FileOutput,
      ...onDocument(showExport),
    },
  ]),
  ...inMenu("File", "close", [
    { id: "file.close", label: "Close", keys: ["Mod+W"], ...onDocument(closeDocument) },
    // A page cannot close a browser's tab.
    { id: "file.quit", label: "Quit", keys: ["Mod+Q"], offered: () => launch.native, run: quit },
  ]),
  ...inMenu("Image", "size", [svgSize]),
  ...inMenu("Edit", "clipboard", [
    {
      id: "edit.cut",
      label: "Cut",
      keys: ["Mod+X"],
      icon: Scissors,
      ...onDocument(({ editor }) => copyToClipboard(cutPixels(editor))),
    },
    {
      id: "edit.copy",
      label: "Copy",
      keys: ["Mod+C"],
      icon: Copy,
      ...onDocument(({ editor }) => copyToClipboard(copyPixels(editor))),
    },
    {
      id: "edit.paste",
      label: "Paste",
      keys: ["Mod+V"],
      nativeKeys: true,
      icon: ClipboardPaste,
      run: pasteFromClipboard,
    },
  ]),
];
