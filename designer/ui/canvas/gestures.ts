// Turns presses, from the pointer or the keyboard, into the gestures of the current tool.
import type { Editor } from "../../editor/editor.ts";
import { type Context, type Pointer, pressTool } from "../../editor/tools/tool.ts";
import { type ToolName, TOOLS } from "../../editor/tools/tools.ts";
import { showError } from "../kit/mod.ts";
import { colours, rememberColour, setColour } from "../state/colours.ts";
import { playing } from "../state/playback.ts";
import { altHeld, held, modHeld, toolInHand } from "../state/pointer.ts";
import { mirror, optionsOf } from "../state/tools.ts";
import { panView, viewport } from "../state/view.ts";
import { rasterize } from "./rasterize.ts";

const TICK = 30;

export function contextFor(editor: Editor, name: ToolName, rightButton = false): Context {
  const slot = rightButton ? 1 : 0;
  const { zoom } = viewport.peek();
  return {
    editor,
    options: optionsOf(name),
    colour: colours.value[slot],
    otherColour: colours.value[1 - slot],
    rightButton,
    mirror: mirror.value,
    zoom,
    pickColour: (colour) => setColour(slot, colour),
    pan: ({ x, y }) => panView({ x: x * zoom, y: y * zoom }),
    rasterize,
  };
}

/** A refusal, such as a hidden layer or a size past the limit, ends the gesture with a message. */
function guarded(act: () => void): void {
  try {
    act();
  } catch (error) {
    end("cancel");
    showError(error);
  }
}

export function press(editor: Editor, pointer: Pointer, button: "left" | "middle" | "right"): void {
  if (held.value) return;
  altHeld.value = pointer.alt ?? false;
  modHeld.value = pointer.mod ?? false;
  const name = button === "middle" ? "hand" : toolInHand.value;
  const context = contextFor(editor, name, button === "right");
  if (name !== "hand") playing.value = undefined;
  guarded(() => {
    const gesture = pressTool(TOOLS[name], context, pointer);
    const timer = gesture.onTick && setInterval(() => gesture.onTick!(), TICK);
    held.value = { name, gesture, stop: () => clearInterval(timer) };
    if (TOOLS[name].kind === "paint" && name !== "eraser") rememberColour(context.colour);
  });
}

export function drag(pointer: Pointer): void {
  const press = held.value;
  if (!press) return;
  guarded(() => {
    press.gesture.onMove(pointer);
    held.value = { ...press };
  });
}

export function end(how: "release" | "cancel"): void {
  const press = held.value;
  held.value = undefined;
  press?.stop();
  if (how === "release") press?.gesture.onRelease();
  else press?.gesture.onCancel();
}
