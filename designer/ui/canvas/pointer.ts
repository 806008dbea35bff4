import type { Editor } from "../../editor/editor.ts";
import type { Point } from "../../editor/geometry.ts";
import type { Pointer } from "../../editor/tools/tool.ts";
import { toImage } from "../../editor/view/viewport.ts";
import { batch, hasMod, type JSX } from "../kit/mod.ts";
import { altHeld, cursor, held, modHeld, spaceHeld } from "../state/pointer.ts";
import { panView, setZoom, viewport, zoomByStep } from "../state/view.ts";
import { drag, end, press } from "./gestures.ts";

const BUTTONS = ["left", "middle", "right"] as const;
// Wheel events closer together than this, in milliseconds, are one movement of the hand.
const BURST = 150;
// How far a wheel turns for one zoom level. One notch is more than this in every engine.
const NOTCH = 30;

export function modifiersOf(event: KeyboardEvent | MouseEvent) {
  return { shift: event.shiftKey, alt: event.altKey, mod: hasMod(event) };
}

function onStage(event: MouseEvent, stage: Element): Point {
  const { left, top } = stage.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function pointerOf(event: MouseEvent, stage: Element): Pointer {
  return { ...toImage(viewport.value, onStage(event, stage)), ...modifiersOf(event) };
}

const isDrawingByKeys = () => held.value !== undefined && cursor.value?.byKeys;

const wheel = { time: -Infinity, pans: false, turned: 0 };

/** A wheel zooms, as in pixel editors. Two fingers on a touchpad pan, and a pinch zooms. */
function turnWheel(event: WheelEvent, stage: Element): void {
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : NOTCH;
  const [across, down] = [event.deltaX * unit, event.deltaY * unit];
  if (event.timeStamp - wheel.time > BURST) {
    // Fingers start gently, or a little sideways. A wheel does neither.
    wheel.pans = across !== 0 || Math.abs(down) < 4;
    wheel.turned = 0;
  }
  wheel.time = event.timeStamp;
  const anchor = onStage(event, stage);
  if (event.shiftKey) {
    panView({ x: -(across || down), y: 0 });
  } else if (wheel.pans && (event.ctrlKey || event.metaKey)) {
    setZoom(viewport.value.zoom * Math.exp(-down / 100), anchor);
  } else if (wheel.pans) {
    panView({ x: -across, y: -down });
  } else if (Math.abs(wheel.turned += down) >= NOTCH) {
    zoomByStep(wheel.turned < 0 ? 1 : -1, anchor);
    wheel.turned = 0;
  }
  cursor.value = pointerOf(event, stage);
}

export function pointerHandlers(editor: Editor): JSX.HTMLAttributes<HTMLDivElement> {
  return {
    onPointerDown(event) {
      const { currentTarget: stage, isPrimary, pointerId } = event;
      const button = BUTTONS[event.button];
      if (!button || !isPrimary) return;
      // A field that still has the focus must finish its own step before the gesture's begins.
      stage.focus();
      stage.setPointerCapture(pointerId);
      if (isDrawingByKeys()) {
        // Space and a drag mean a pan, so the press of Space was no stroke.
        end("cancel");
        spaceHeld.value = true;
      }
      press(editor, cursor.value = pointerOf(event, stage), button);
    },
    // Left alone, a press would take the focus back from the text box, or paste on X11.
    onMouseDown: (event) => event.preventDefault(),
    onPointerMove(event) {
      const stage = event.currentTarget;
      if (!event.isPrimary || isDrawingByKeys()) return;
      const between = held.value?.gesture.freehand ? event.getCoalescedEvents?.() ?? [] : [];
      batch(() => {
        for (const each of between.length ? between : [event]) drag(pointerOf(each, stage));
        cursor.value = pointerOf(event, stage);
        altHeld.value = event.altKey;
        modHeld.value = hasMod(event);
      });
    },
    onPointerUp: (event) => event.isPrimary && end("release"),
    onPointerCancel: () => end("cancel"),
    onPointerLeave({ clientX, clientY, currentTarget: stage }) {
      // WebKitGTK reports a leave at the end of each drag, with the pointer still there.
      const stays = stage.contains(document.elementFromPoint(clientX, clientY));
      if (!stays && !cursor.value?.byKeys) cursor.value = undefined;
    },
    onWheel(event) {
      event.preventDefault();
      if (!held.value) turnWheel(event, event.currentTarget);
    },
  };
}
