import type { Command } from "./command.ts";

/** The program's name. */
export const PROGRAM = "gui-image-studio";

/** Every command, in the order of `--help`. Only the one that is run gets loaded. */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  "generate": () => import("./commands/generate.ts"),
  "build": () => import("./commands/build.ts"),
  "designer": () => import("./commands/designer.ts"),
  "create-samples": () => import("./commands/create_samples.ts"),
  "process": () => import("./commands/process.ts"),
  "inspect": () => import("./commands/inspect.ts"),
  "extract": () => import("./commands/extract.ts"),
  "init": () => import("./commands/init.ts"),
  "integrate": () => import("./commands/integrate.ts"),
  "completions": () => import("./commands/completions.ts"),
};

/** The commands that also start under a name of their own, such as `gui-image-studio-generate`. */
export const LONG_NAMED = ["generate", "create-samples", "designer", "process"] as const;

/** All commands, loaded. */
export function loadCommands(): Promise<Command[]> {
  return Promise.all(Object.values(COMMANDS).map(async (load) => (await load()).command));
}
