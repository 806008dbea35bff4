import { canvasKeyDown, canvasKeyUp, focusCanvas, releaseKeys } from "../canvas/keyboard.ts";
import { COMMANDS } from "../commands/table.ts";
import {
  hasMod,
  isDialogOpen,
  isOffered,
  isTextEntry,
  matchesKeys,
  runCommand,
} from "../kit/mod.ts";
import { held } from "../state/pointer.ts";
import { activeDocument } from "../state/workspace.ts";

const TEXT_KEYS = ["Mod+A", "Mod+C", "Mod+X"];
const HISTORY_KEYS = ["Mod+Z", "Mod+Y", "Mod+Shift+Z"];

/** The field that was typed in since it got the focus. Only that has typing to undo. */
let typedIn: EventTarget | null = null;

/** Whether the focused control has a use of its own for this key. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (isTextEntry(target)) {
    const isCommand = hasMod(event) && !event.altKey || /^F\d+$/.test(key);
    const hasTyping = target === typedIn || target instanceof HTMLTextAreaElement;
    return !isCommand ||
      [...TEXT_KEYS, ...hasTyping ? HISTORY_KEYS : []].some((keys) => matchesKeys(event, keys));
  }
  return key === "Enter" && target instanceof Element && !target.matches("body, .canvas");
}

/** Controls that are used in passing give the keys back to the canvas. */
function returnsFocus(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest("[data-returns-focus]") !== null;
}

/** Text that is still being typed on the canvas goes on taking the keys. */
function returnFocus(): void {
  const text = document.querySelector<HTMLElement>(".text-box textarea");
  if (text) text.focus();
  else focusCanvas();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || isDialogOpen()) return;
  const document = activeDocument.value;
  const isLeaving = event.key === "Escape" || event.key === "Enter" && isTextEntry(event.target);
  if (isLeaving && returnsFocus(event.target)) {
    event.preventDefault();
    return returnFocus();
  }
  if (document && canvasKeyDown(document, event)) return event.preventDefault();
  if (belongsToControl(event)) return;
  const command = COMMANDS.filter(isOffered).find(({ keys, nativeKeys }) =>
    !nativeKeys && keys?.some((each) => matchesKeys(event, each))
  );
  if (!command) return;
  event.preventDefault();
  if (event.repeat && command.repeats?.() === false) return;
  if (!held.value) runCommand(command);
}

export function startShortcuts(): void {
  addEventListener("keydown", onKeyDown);
  addEventListener("keyup", canvasKeyUp);
  addEventListener("blur", releaseKeys);
  addEventListener("input", ({ target }) => typedIn = target);
  addEventListener("focusout", () => typedIn = null);
  addEventListener("click", (event) => {
    const focused = document.activeElement;
    const staysOpen = isTextEntry(focused) || focused?.closest(".menu") ||
      focused instanceof HTMLSelectElement;
    // A click made with the keyboard has no count, and leaves the focus where it is.
    if (event.detail > 0 && !staysOpen && returnsFocus(focused)) returnFocus();
  });
  // The engine's own menu offers Reload, and Ctrl with the wheel would zoom the whole page.
  addEventListener("contextmenu", (event) => isTextEntry(event.target) || event.preventDefault());
  addEventListener("wheel", (event) => event.ctrlKey && event.preventDefault(), { passive: false });
}
