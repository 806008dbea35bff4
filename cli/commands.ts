import type { Command } from "./command.ts";

/** The program's name. */
export const PROGRAM = "gui-image-studio";

/** The description of every command, in the order of `--help`. Only the one that is run gets loaded. */
export const COMMANDS = {
  "generate": () => import("./commands/generate.ts"),
  "build": () => import("./commands/build.ts"),
  "icons": () => import("./commands/icons.ts"),
  "rcc": () => import("./commands/rcc.ts"),
  "designer": () => import("./commands/designer.ts"),
  "create-samples": () => import("./commands/create_samples.ts"),
  "process": () => import("./commands/process.ts"),
  "app-icon": () => import("./commands/app_icon.ts"),
  "inspect": () => import("./commands/inspect.ts"),
  "extract": () => import("./commands/extract.ts"),
  "init": () => import("./commands/init.ts"),
  "integrate": () => import("./commands/integrate.ts"),
  "completions": () => import("./commands/completions.ts"),
} satisfies Record<string, () => Promise<{ command: Command }>>;

/** The name of a command. */
export type CommandName = keyof typeof COMMANDS;

/** Whether a word is the name of a command. */
export function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

/** The commands that also start under a name of their own, such as `gui-image-studio-generate`. */
export const LONG_NAMED = ["generate", "create-samples", "designer", "process"] as const;

/** All commands, loaded. */
export function loadCommands(): Promise<Command[]> {
  return Promise.all(Object.values(COMMANDS).map(async (load) => (await load()).command));
}
