import type { Gesture } from "../../editor/tools/gesture.ts";
import type { Pointer } from "../../editor/tools/tool.ts";
import type { ToolName } from "../../editor/tools/tools.ts";
import { computed, signal } from "../kit/mod.ts";
import { tool, toolName } from "./tools.ts";

/** Where the pointer or the keyboard's cursor is, in image coordinates. */
export const cursor = signal<Pointer & { byKeys?: boolean } | undefined>(undefined);
export const spaceHeld = signal(false);
export const altHeld = signal(false);
export const modHeld = signal(false);
/** The press in progress. It is a new object after each move, so that its watchers look again. */
export const held = signal<{ name: ToolName; gesture: Gesture<unknown>; stop(): void } | undefined>(
  undefined,
);

/** The tool that a press uses: Space borrows the hand, and Alt or Ctrl the eyedropper. */
export const toolInHand = computed((): ToolName => {
  if (held.value) return held.value.name;
  if (spaceHeld.value) return "hand";
  // Some window managers keep Alt+click for themselves.
  const picks = altHeld.value || modHeld.value && !tool.value.usesMod;
  return picks && tool.value.kind === "paint" ? "eyedropper" : toolName.value;
});
