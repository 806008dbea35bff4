const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  Delete: "Del",
  PageUp: "PgUp",
  PageDown: "PgDn",
  ...(IS_MAC ? { Mod: "⌘", Shift: "⇧", Alt: "⌥" } : { Mod: "Ctrl" }),
};

// The key itself may be a plus sign.
const partsOf = (keys: string) => keys.split(/\+(?=.)/);

/** "Mod+Shift+S" as this platform writes it. */
export function formatKeys(keys: string): string {
  return partsOf(keys).map((part) => KEY_NAMES[part] ?? part).join(IS_MAC ? "" : "+");
}

/** Whether Ctrl is held, or Cmd on a Mac. */
export function hasMod(event: KeyboardEvent | MouseEvent): boolean {
  return IS_MAC ? event.metaKey : event.ctrlKey;
}

/** The signs of the US layout, plain and with Shift, on keys that other layouts give to letters. */
const US_SIGNS: Record<string, string | undefined> = {
  BracketLeft: "[{",
  BracketRight: "]}",
  Comma: ",<",
  Period: ".>",
  Quote: "'\"",
};

/** Cyrillic layouts, and Option on a Mac, give other letters: the key's place decides then. */
function keyOfEvent({ key, code, shiftKey }: KeyboardEvent): string {
  // WebKitGTK has no name for Shift+Tab.
  if (code === "Tab") return code;
  if (!/^[^ -~]$/.test(key)) return key;
  return code.startsWith("Key") ? code.slice(3) : US_SIGNS[code]?.[Number(shiftKey)] ?? key;
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = partsOf(keys);
  const key = parts.at(-1)!;
  // Layouts differ in which signs and digits need Shift or AltGr, so there the character decides.
  const isSign = /^[^A-Za-z]$/.test(key);
  const altGraph = isSign && event.getModifierState("AltGraph");
  return keyOfEvent(event).toLowerCase() === key.toLowerCase() &&
    (hasMod(event) && !altGraph) === parts.includes("Mod") &&
    (event.altKey && !altGraph) === parts.includes("Alt") &&
    (isSign || event.shiftKey === parts.includes("Shift"));
}

/** Whether keys pressed on this element are text for it. */
export function isTextEntry(target: EventTarget | null): boolean {
  return target instanceof HTMLTextAreaElement ||
    target instanceof HTMLInputElement && !["range", "checkbox", "radio"].includes(target.type);
}
