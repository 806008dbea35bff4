import type { FolderImage, ImageFolder } from "../../protocol/messages.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { askFolder } from "../files/dialog/ask.tsx";
import {
  CopyPlus,
  FileCode,
  FilePlus,
  FolderOpen,
  Moon,
  PencilLine,
  Settings2,
  Trash2,
} from "../kit/icons.ts";
import type { Command } from "../kit/mod.ts";
import { choices, imageFolder, selectedImage } from "../state/folder.ts";
import { folderShown } from "../state/layout.ts";
import { onDocument } from "../state/on_document.ts";
import { showDeleted } from "./deleted.tsx";
import { deleteImage, duplicateImage, renameImage } from "./file_actions.tsx";
import { closeFolder, openFolder } from "./folder.ts";
import { generateModule } from "./generate.ts";
import { showModuleOptions } from "./module_dialog.tsx";
import { newFolderImage } from "./new_image.tsx";
import { isDark, makeDarkTwin } from "./twins.ts";

const onFolder = (run: (shown: ImageFolder) => unknown) => ({
  enabled: () => imageFolder.value !== undefined,
  run: () => run(imageFolder.value!),
});

const onImage = (run: (image: FolderImage) => unknown) => ({
  enabled: () => folderShown.value && selectedImage.value !== undefined,
  run: () => run(selectedImage.value!),
});

const COMMANDS = {
  open: {
    group: "folder",
    label: "Open folder…",
    keys: ["Mod+Shift+O"],
    icon: FolderOpen,
    async run() {
      const folder = await askFolder({ title: "Open folder", action: "Choose folder" });
      if (folder !== undefined) await openFolder(folder);
    },
  },
  recent: {
    group: "folder",
    label: "Recent folders",
    items: () =>
      choices.value.map(({ folder }, index) => ({
        id: `folder.recent.${index}`,
        label: `${baseName(folder)} (${baseName(folderOf(folder))})`,
        run: () => openFolder(folder),
      })),
  },
  close: { group: "folder", label: "Close folder", ...onFolder(closeFolder) },
  create: {
    group: "image",
    label: "New image in the folder…",
    icon: FilePlus,
    ...onFolder(({ folder }) => newFolderImage(folder)),
  },
  rename: { group: "image", label: "Rename file…", icon: PencilLine, ...onImage(renameImage) },
  duplicate: {
    group: "image",
    label: "Duplicate file",
    icon: CopyPlus,
    ...onImage(duplicateImage),
  },
  delete: { group: "image", label: "Delete file", icon: Trash2, ...onImage(deleteImage) },
  deleted: { group: "image", label: "Deleted images…", run: showDeleted },
  twin: {
    group: "twin",
    label: "Make dark twin",
    icon: Moon,
    ...onDocument(makeDarkTwin, (document) => !isDark(document)),
  },
  generate: {
    group: "module",
    label: "Generate module",
    keys: ["Mod+G"],
    icon: FileCode,
    ...onFolder(generateModule),
  },
  options: {
    group: "module",
    label: "Module options…",
    icon: Settings2,
    ...onFolder(showModuleOptions),
  },
} satisfies Record<string, Omit<Command, "id">>;

export type CommandName = keyof typeof COMMANDS;

export function commandNamed(name: CommandName): Command {
  return { id: `folder.${name}`, menu: "Folder", ...COMMANDS[name] };
}

export const FOLDER_COMMANDS: readonly Command[] = (Object.keys(COMMANDS) as CommandName[])
  .map(commandNamed);
