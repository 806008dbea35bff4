import type { FolderImage, ImageFolder } from "../../protocol/messages.ts";
import { baseName, folderOf } from "../connection/paths.ts";
import { askFolder } from "../files/dialog/ask.tsx";
import { openFiles } from "../files/open.ts";
import {
  CopyPlus,
  FileCode,
  FilePlus,
  FolderOpen,
  Moon,
  PaintBucket,
  Pencil,
  PencilLine,
  Redo2,
  Scaling,
  Settings2,
  Shapes,
  Sun,
  Trash2,
  Undo2,
  WandSparkles,
} from "../kit/icons.ts";
import type { Command } from "../kit/mod.ts";
import { choices, imageFolder, isDark, selectedImages, stepInHand } from "../state/folder.ts";
import { folderShown } from "../state/layout.ts";
import { onDocument } from "../state/on_document.ts";
import { folderHistories, type Way } from "../state/step_order.ts";
import { applyEffectToImages, recolourImages } from "./batch_dialog.tsx";
import { showDeleted } from "./deleted.tsx";
import { deleteImages, duplicateImages, renameImage } from "./file_actions.tsx";
import { closeFolder, openFolder } from "./folder.ts";
import { generateModule } from "./generate.ts";
import { showModuleOptions } from "./module_dialog.tsx";
import { newFolderImage } from "./new_image.tsx";
import { travel } from "./steps.ts";
import { showStockPicker } from "./stock_picker.tsx";
import { makeDarkTwin, makeTwins } from "./twins.ts";
import { makeDoubles } from "./variants.ts";

const onFolder = (run: (shown: ImageFolder) => unknown) => ({
  enabled: () => imageFolder.value !== undefined,
  run: () => run(imageFolder.value!),
});

const onImages = (run: (images: readonly FolderImage[]) => unknown, most = Infinity) => ({
  enabled: () =>
    folderShown.value && selectedImages.value.length > 0 && selectedImages.value.length <= most,
  run: () => run(selectedImages.value),
});

const nextStep = (way: Way) =>
  stepInHand.value && way === "undo"
    ? stepInHand.value.label
    : folderHistories.value.get(imageFolder.value?.folder ?? "")?.[way]?.label;

const onHistory = (way: Way) => ({
  enabled: () => imageFolder.value !== undefined && nextStep(way) !== undefined,
  run: () => travel(imageFolder.value!.folder, way),
});

const plural = (one: string, many: string) => selectedImages.value.length > 1 ? many : one;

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
  stock: {
    group: "add",
    label: "Add stock icons…",
    keys: ["Mod+K"],
    icon: Shapes,
    run: () => showStockPicker(),
  },
  create: {
    group: "add",
    label: "New image in the folder…",
    icon: FilePlus,
    enabled: () => imageFolder.value?.newImagesIn !== undefined,
    run: () => newFolderImage(imageFolder.value!.newImagesIn!),
  },
  edit: {
    group: "file",
    label: "Open",
    icon: Pencil,
    ...onImages((images) => openFiles(images.map(({ path }) => path))),
  },
  rename: {
    group: "file",
    label: "Rename file…",
    icon: PencilLine,
    ...onImages(([image]) => renameImage(image), 1),
  },
  duplicate: {
    group: "file",
    get label() {
      return plural("Duplicate file", "Duplicate files");
    },
    icon: CopyPlus,
    ...onImages(duplicateImages),
  },
  delete: {
    group: "file",
    get label() {
      return plural("Delete file", "Delete files");
    },
    icon: Trash2,
    ...onImages(deleteImages),
  },
  twins: {
    group: "batch",
    label: "Make missing dark twins",
    icon: Moon,
    ...onImages((images) => makeTwins(images, "dark")),
  },
  lightTwins: {
    group: "batch",
    label: "Make missing light twins",
    icon: Sun,
    ...onImages((images) => makeTwins(images, "light")),
  },
  doubles: { group: "batch", label: "Make @2x variants", icon: Scaling, ...onImages(makeDoubles) },
  recolour: {
    group: "batch",
    label: "Recolour files…",
    icon: PaintBucket,
    ...onImages(recolourImages),
  },
  effect: {
    group: "batch",
    label: "Apply an effect to files…",
    icon: WandSparkles,
    ...onImages(applyEffectToImages),
  },
  undo: {
    group: "undo",
    get label() {
      return `Undo ${nextStep("undo") ?? "change to files"}`;
    },
    icon: Undo2,
    ...onHistory("undo"),
  },
  redo: {
    group: "undo",
    get label() {
      return `Redo ${nextStep("redo") ?? "change to files"}`;
    },
    icon: Redo2,
    ...onHistory("redo"),
  },
  deleted: { group: "undo", label: "Deleted images…", run: showDeleted },
  twin: {
    menu: "Image",
    group: "document",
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

// Some labels are getters, which spreading would fix at their first value.
export const FOLDER_COMMANDS: readonly Command[] = Object.entries<Omit<Command, "id">>(COMMANDS)
  .map(([name, command]) =>
    Object.assign(command, { id: `folder.${name}`, menu: command.menu ?? "Folder" })
  );

export function commandNamed(name: CommandName): Command {
  return FOLDER_COMMANDS.find(({ id }) => id === `folder.${name}`)!;
}
