import type { Command } from "./command.ts";

/** The program's name. */
export const PROGRAM = "gui-image-studio";

/**
 * Every command, in the order of `--help`. Only the one that is run gets loaded.
 *
 * Before it starts, Deno reads every module that an `import()` of a plain literal could lead to.
 * `as string` hides one from that search, though not from the bundler.
 */
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  "generate": () => import("./commands/generate.ts" as string),
  "build": () => import("./commands/build.ts" as string),
  "icons": () => import("./commands/icons.ts" as string),
  "rcc": () => import("./commands/rcc.ts" as string),
  "designer": () => import("./commands/designer.ts" as string),
  "create-samples": () => import("./commands/create_samples.ts" as string),
  "process": () => import("./commands/process.ts" as string),
  "app-icon": () => import("./commands/app_icon.ts" as string),
  "inspect": () => import("./commands/inspect.ts" as string),
  "extract": () => import("./commands/extract.ts" as string),
  "init": () => import("./commands/init.ts" as string),
  "integrate": () => import("./commands/integrate.ts" as string),
  "completions": () => import("./commands/completions.ts" as string),
};

/** The commands that also start under a name of their own, such as `gui-image-studio-generate`. */
export const LONG_NAMED = ["generate", "create-samples", "designer", "process"] as const;

/** All commands, loaded. */
export function loadCommands(): Promise<Command[]> {
  return Promise.all(Object.values(COMMANDS).map(async (load) => (await load()).command));
}
