import { VERSION } from "../../../lib/version.ts";
import { showShortcuts } from "../dialogs/shortcuts.tsx";
import { FILE_COMMANDS } from "../files/commands.ts";
import { FOLDER_COMMANDS } from "../folder/commands.ts";
import { Keyboard } from "../kit/icons.ts";
import { type Command, inMenu, isOffered, toast } from "../kit/mod.ts";
import { DOCUMENT_COMMANDS, newImage } from "./documents.ts";
import { EDIT_COMMANDS } from "./edit.ts";
import { FRAME_COMMANDS } from "./frames.ts";
import { HISTORY_COMMANDS } from "./history.ts";
import { IMAGE_COMMANDS } from "./image.ts";
import { LAYER_COMMANDS } from "./layers.ts";
import { SIZE_COMMANDS } from "./sizes.ts";
import { TOOL_COMMANDS } from "./tools.ts";
import { VIEW_COMMANDS } from "./view.ts";

/** Every command. Within a menu, groups stand in the order in which they first appear here. */
export const COMMANDS: readonly Command[] = [
  newImage,
  ...HISTORY_COMMANDS,
  ...FILE_COMMANDS,
  ...EDIT_COMMANDS,
  ...IMAGE_COMMANDS,
  ...LAYER_COMMANDS,
  ...FRAME_COMMANDS,
  ...SIZE_COMMANDS,
  ...FOLDER_COMMANDS,
  ...VIEW_COMMANDS,
  ...DOCUMENT_COMMANDS,
  ...TOOL_COMMANDS,
  ...inMenu("Help", "help", [
    {
      id: "help.shortcuts",
      label: "Keyboard shortcuts",
      keys: ["F1"],
      icon: Keyboard,
      run: () => showShortcuts(COMMANDS.filter(isOffered)),
    },
    { id: "help.version", label: "Version", run: () => toast(`GUI Image Studio ${VERSION}`) },
  ]),
];

export function findCommand(id: string): Command {
  const command = COMMANDS.find((each) => each.id === id);
  if (!command) throw new Error(`there is no command "${id}"`);
  return command;
}
