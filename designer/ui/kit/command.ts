import type { IconNode } from "./icons.ts";
import type { Signal } from "./preact.ts";
import { showError } from "./toast.tsx";

export const MENUS = [
  "File",
  "Edit",
  "Select",
  "Image",
  "Effects",
  "Layer",
  "Frame",
  "Sizes",
  "Folder",
  "View",
  "Help",
] as const;

/** One thing that the user can ask for. Menus, shortcuts and the F1 list all follow from these. */
export interface Command {
  id: string;
  label: string;
  menu?: typeof MENUS[number];
  /** A menu draws a line between its groups. */
  group?: string;
  /** Such as "Mod+Shift+S", where Mod is Ctrl or Cmd. Menus show the first. */
  keys?: readonly string[];
  /** The keys are shown but left to the browser, which turns them into clipboard events. */
  nativeKeys?: boolean;
  icon?: IconNode;
  /** These may read signals. A command that is not offered is in no menu and has no keys. */
  offered?(): boolean;
  enabled?(): boolean;
  checked?(): boolean;
  /** Whether a key that is held down runs it again. By default it does. */
  repeats?(): boolean;
  /** Makes it a submenu. */
  items?(): readonly Command[];
  run?(): unknown;
}

export const isOffered = (command: Command): boolean => command.offered?.() ?? true;

export function isEnabled(command: Command): boolean {
  return (command.enabled?.() ?? true) && command.items?.().length !== 0;
}

/** Runs a command if it is enabled. What it throws is shown to the user. */
export async function runCommand(command: Command): Promise<void> {
  try {
    if (isEnabled(command)) await command.run?.();
  } catch (error) {
    showError(error);
  }
}

/** Puts commands into one group of a menu. */
export function inMenu(menu: Command["menu"], group: string, commands: Command[]): Command[] {
  return commands.map((command) => Object.assign(command, { menu, group }));
}

/** The `run` and `checked` of a command that switches something on and off. */
export function toggling(setting: Signal<boolean>): Pick<Command, "run" | "checked"> {
  return { checked: () => setting.value, run: () => setting.value = !setting.value };
}
