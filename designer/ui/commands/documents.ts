import { showNewImage } from "../dialogs/new_image.tsx";
import { renameImage as renameFile } from "../folder/file_actions.tsx";
import { CopyPlus, FilePlus } from "../kit/icons.ts";
import { type Command, inMenu, prompt } from "../kit/mod.ts";
import { imageAt } from "../state/folder.ts";
import { onDocument } from "../state/on_document.ts";
import {
  activateDocument,
  documents,
  type OpenDocument,
  openDocument,
} from "../state/workspace.ts";

function duplicate({ project, name }: OpenDocument): void {
  const copyName = name.value.replace(/(\.\w+)?$/, " copy$1");
  openDocument(structuredClone(project), { name: copyName, dirty: true });
}

/** Renames the file too, if there is one. */
async function rename({ name, origin, layersFile, isGone }: OpenDocument): Promise<void> {
  const path = isGone.value ? undefined : origin.value?.path;
  // A file outside the folder has no name there, and so no twins.
  const lone = path && { ...origin.value!, name: "", theme: "default", variant: "" };
  if (lone) return await renameFile(imageAt(path) ?? lone);
  const answer = await prompt({
    title: "Rename image",
    label: "Name",
    value: name.value,
    action: "Rename",
    validate: (text) => /[/\\]/.test(text) ? "A name cannot hold a slash." : undefined,
  });
  if (answer === undefined || answer === name.value) return;
  name.value = answer;
  origin.value = layersFile.value = undefined;
  isGone.value = false;
}

function stepTab(by: number) {
  return onDocument((document) => {
    const all = documents.value;
    activateDocument(all.at((all.indexOf(document) + by) % all.length)!);
  }, () => documents.value.length > 1);
}

export const newImage: Command = {
  id: "file.new",
  label: "New…",
  menu: "File",
  group: "open",
  keys: ["Mod+N"],
  icon: FilePlus,
  run: showNewImage,
};

export const renameImage: Command = { id: "image.rename", label: "Rename…", ...onDocument(rename) };

export const DOCUMENT_COMMANDS = [
  ...inMenu("Image", "document", [
    { id: "image.duplicate", label: "Duplicate", icon: CopyPlus, ...onDocument(duplicate) },
    renameImage,
  ]),
  ...inMenu("View", "tabs", [
    { id: "tab.next", label: "Next tab", keys: ["Mod+Tab", "Mod+PageDown"], ...stepTab(1) },
    {
      id: "tab.previous",
      label: "Previous tab",
      keys: ["Mod+Shift+Tab", "Mod+PageUp"],
      ...stepTab(-1),
    },
  ]),
];
