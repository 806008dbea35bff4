import type { Editor } from "../../editor/editor.ts";
import type { State } from "../../editor/state.ts";
import type { IconNode } from "../kit/icons.ts";
import { showError, type Signal } from "../kit/mod.ts";
import { activeDocument, type OpenDocument } from "../state/workspace.ts";

export const MENUS = [
  "File",
  "Edit",
  "Select",
  "Image",
  "Effects",
  "Layer",
  "Frame",
  "Resources",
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
  /** These three may read signals. */
  enabled?(): boolean;
  checked?(): boolean;
  /** Makes it a submenu. */
  items?(): readonly Command[];
  run?(): unknown;
}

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

/**
 * The `run` and `enabled` of a command that works on the active document. Text that is still being
 * typed is committed first.
 */
export function onDocument(
  run: (document: OpenDocument) => unknown,
  enabled: (document: OpenDocument) => boolean = () => true,
): Pick<Command, "run" | "enabled"> {
  return {
    enabled: () => activeDocument.value !== undefined && enabled(activeDocument.value),
    run() {
      activeDocument.value!.editor.commit();
      return run(activeDocument.value!);
    },
  };
}

/** Puts commands into one group of a menu. */
export function inMenu(menu: Command["menu"], group: string, commands: Command[]): Command[] {
  return commands.map((command) => Object.assign(command, { menu, group }));
}

/** The `run` and `checked` of a command that switches something on and off. */
export function toggling(setting: Signal<boolean>): Pick<Command, "run" | "checked"> {
  return { checked: () => setting.value, run: () => setting.value = !setting.value };
}

/** Like {@link onDocument}, for an operation that needs only the editor and its state. */
export function onEditor(run: (editor: Editor) => void, enabled?: (state: State) => boolean) {
  return onDocument(({ editor }) => run(editor), enabled && (({ state }) => enabled(state.value)));
}
