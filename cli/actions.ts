import type { Action } from "./command.ts";
import type { CommandName, COMMANDS } from "./commands.ts";

type FlagsOf<Name extends CommandName> = Awaited<
  ReturnType<typeof COMMANDS[Name]>
>["command"]["flags"];

/** The work of every command. It is apart from the descriptions, which `--help` loads all of. */
export const ACTIONS: { [Name in CommandName]: () => Promise<{ run: Action<FlagsOf<Name>> }> } = {
  "generate": () => import("./commands/generate_action.ts"),
  "build": () => import("./commands/build_action.ts"),
  "icons": () => import("./commands/icons_action.ts"),
  "rcc": () => import("./commands/rcc_action.ts"),
  "designer": () => import("./commands/designer_action.ts"),
  "create-samples": () => import("./commands/create_samples_action.ts"),
  "process": () => import("./commands/process_action.ts"),
  "app-icon": () => import("./commands/app_icon_action.ts"),
  "inspect": () => import("./commands/inspect_action.ts"),
  "extract": () => import("./commands/extract_action.ts"),
  "init": () => import("./commands/init_action.ts"),
  "integrate": () => import("./commands/integrate_action.ts"),
  "completions": () => import("./commands/completions_action.ts"),
};
