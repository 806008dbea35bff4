// The keys of the canvas itself: those that are held, and those that stand in for a pointer.
import { clamp, pixelAt, type Point } from "../../editor/geometry.ts";
import { deselect } from "../../editor/selection/select.ts";
import { moveSelected } from "../../editor/selection/transform.ts";
import { toImage, toScreen } from "../../editor/view/viewport.ts";
import { isTextEntry, showError } from "../kit/mod.ts";
import { playing } from "../state/playback.ts";
import { altHeld, cursor, held, modHeld, spaceHeld } from "../state/pointer.ts";
import { tool, toolName } from "../state/tools.ts";
import { panView, stageCentre, stageSize, viewport } from "../state/view.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { drag, end, press } from "./gestures.ts";
import { modifiersOf } from "./pointer.ts";

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const LONG_STEP = 10;
const SCROLL_MARGIN = 24;

export function focusCanvas(): void {
  document.querySelector<HTMLElement>(".canvas")?.focus();
}

function moveCursor({ project }: OpenDocument, by: Point): void {
  const from = pixelAt(cursor.value ?? toImage(viewport.value, stageCentre()));
  const x = clamp(from.x + by.x, 0, project.width - 1) + 0.5;
  const y = clamp(from.y + by.y, 0, project.height - 1) + 0.5;
  cursor.value = { x, y, byKeys: true };
  drag(cursor.value);
  const seen = toScreen(viewport.value, { x, y });
  const back = (at: number, length: number) =>
    clamp(at, SCROLL_MARGIN, length - SCROLL_MARGIN) - at;
  const pan = { x: back(seen.x, stageSize.value.width), y: back(seen.y, stageSize.value.height) };
  if (pan.x || pan.y) panView(pan);
}

function pressArrow(document: OpenDocument, arrow: Point, event: KeyboardEvent): void {
  const step = event.shiftKey ? LONG_STEP : 1;
  const by = { x: arrow.x * step, y: arrow.y * step };
  const { editor } = document;
  const nudges = toolName.value === "move" ||
    editor.state.selection && (tool.value.kind === "select" || !cursor.value?.byKeys);
  if (!nudges || held.value) return moveCursor(document, by);
  try {
    editor.edit("Nudge", (draft) => moveSelected(draft, by));
  } catch (error) {
    showError(error);
  }
}

/** Escape backs out of one thing at a time. */
function escape({ editor }: OpenDocument): void {
  if (held.value) end("cancel");
  else if (editor.draft) editor.cancel();
  else if (playing.value) playing.value = undefined;
  else if (editor.state.selection) deselect(editor);
  else if (cursor.value?.byKeys) cursor.value = undefined;
}

function followModifiers(event: KeyboardEvent): void {
  if (!["Shift", "Control", "Meta", "Alt"].includes(event.key)) return;
  // On X11 the event of a modifier still carries the state from before it.
  const name = ({ Shift: "shift", Alt: "alt" } as Record<string, string>)[event.key] ?? "mod";
  const modifiers = { ...modifiersOf(event), [name]: event.type === "keydown" };
  altHeld.value = modifiers.alt;
  modHeld.value = modifiers.mod;
  if (cursor.value && !cursor.value.byKeys) drag({ ...cursor.value, ...modifiers });
}

/** A control that was reached by keys is pressed with Space. One that was clicked is left behind. */
function usesSpace(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(":is(button, input, select):focus-visible");
}

/** Whether the canvas has used the key. */
export function canvasKeyDown(document: OpenDocument, event: KeyboardEvent): boolean {
  const { key, target } = event;
  followModifiers(event);
  if (isTextEntry(target)) return false;
  const isOnCanvas = target instanceof Element && target.matches(".canvas");
  // The body gets the focus from a button that has become disabled, and a press there must not draw.
  const focused = isOnCanvas || target instanceof HTMLBodyElement;
  const isHovered = cursor.value && !cursor.value.byKeys;
  const isBare = !event.altKey && !event.ctrlKey && !event.metaKey;
  if (key === "Escape") {
    escape(document);
  } else if (key === " " && isOnCanvas && cursor.value?.byKeys) {
    if (!event.repeat) press(document.editor, { ...cursor.value, ...modifiersOf(event) }, "left");
  } else if (key === " " && (focused || isHovered && !usesSpace(target))) {
    spaceHeld.value = true;
  } else if (focused && isBare && ARROWS[key]) {
    focusCanvas();
    pressArrow(document, ARROWS[key], event);
  } else {
    return false;
  }
  return true;
}

export function canvasKeyUp(event: KeyboardEvent): void {
  followModifiers(event);
  if (event.key !== " ") return;
  spaceHeld.value = false;
  if (cursor.value?.byKeys) end("release");
}

/** A window that has lost the focus never hears that a key came up. */
export function releaseKeys(): void {
  spaceHeld.value = altHeld.value = modHeld.value = false;
  end("release");
}
