import type { Library, LibraryImage } from "../../protocol/messages.ts";
import { type Command, onDocument } from "../commands/command.ts";
import { askFolder } from "../files/dialog/ask.tsx";
import { baseName, folderOf } from "../files/paths.ts";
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
import { libraryOpen } from "../state/layout.ts";
import { showDeleted } from "./deleted.tsx";
import { deleteImage, duplicateImage, renameImage } from "./file_actions.tsx";
import { generateModule } from "./generate.ts";
import { choices, closeLibrary, library, openLibrary, selectedImage } from "./library.ts";
import { showModuleSettings } from "./module_dialog.tsx";
import { newLibraryImage } from "./new_image.tsx";
import { isDark, makeDarkTwin } from "./twins.ts";

const onLibrary = (run: (library: Library) => unknown) => ({
  enabled: () => library.value !== undefined,
  run: () => run(library.value!),
});

const onImage = (run: (image: LibraryImage) => unknown) => ({
  enabled: () => libraryOpen.value && selectedImage.value !== undefined,
  run: () => run(selectedImage.value!),
});

const COMMANDS = {
  open: {
    group: "library",
    label: "Open folder as library…",
    keys: ["Mod+Shift+O"],
    icon: FolderOpen,
    async run() {
      const folder = await askFolder({ title: "Open folder as library", action: "Choose folder" });
      if (folder !== undefined) await openLibrary(folder);
    },
  },
  recent: {
    group: "library",
    label: "Recent libraries",
    items: () =>
      choices.value.map(({ folder }, index) => ({
        id: `library.recent.${index}`,
        label: `${baseName(folder)} (${baseName(folderOf(folder))})`,
        run: () => openLibrary(folder),
      })),
  },
  close: { group: "library", label: "Close library", ...onLibrary(closeLibrary) },
  create: {
    group: "image",
    label: "New image in the library…",
    icon: FilePlus,
    ...onLibrary(({ folder }) => newLibraryImage(folder)),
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
    ...onLibrary(generateModule),
  },
  settings: {
    group: "module",
    label: "Module settings…",
    icon: Settings2,
    ...onLibrary(showModuleSettings),
  },
} satisfies Record<string, Omit<Command, "id">>;

export type CommandName = keyof typeof COMMANDS;

export function commandNamed(name: CommandName): Command {
  return { id: `library.${name}`, menu: "Resources", ...COMMANDS[name] };
}

export const RESOURCE_COMMANDS: readonly Command[] = (Object.keys(COMMANDS) as CommandName[])
  .map(commandNamed);
