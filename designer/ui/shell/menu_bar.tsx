import { focusCanvas } from "../canvas/keyboard.ts";
import { COMMANDS } from "../commands/table.ts";
import {
  isDialogOpen,
  matchesKeys,
  Menu,
  MENUS,
  runCommand,
  useEffect,
  useRef,
  useSignal,
} from "../kit/mod.ts";

export function MenuBar() {
  const bar = useRef<HTMLDivElement>(null);
  const open = useSignal<{ index: number; byKeys: boolean }>();
  const close = () => {
    open.value = undefined;
    focusCanvas();
  };
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("pointerdown", ({ target }) => {
      if (!bar.current!.contains(target as Node)) open.value = undefined;
    }, listening);
    addEventListener("blur", () => open.value = undefined, listening);
    addEventListener("keydown", (event) => {
      if (isDialogOpen() || !matchesKeys(event, "F10")) return;
      event.preventDefault();
      if (open.value) close();
      else open.value = { index: 0, byKeys: true };
    }, listening);
    return () => listening.abort();
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    if (!open.value || event.key === "F10") return;
    // An open menu keeps the keys from the canvas.
    event.stopPropagation();
    if (event.defaultPrevented) return;
    const by = { ArrowLeft: MENUS.length - 1, ArrowRight: 1 }[event.key];
    if (by) open.value = { index: (open.value.index + by) % MENUS.length, byKeys: true };
    else if (event.key === "Escape" || event.key === "Tab") close();
    if (event.key !== "Enter" && event.key !== " ") event.preventDefault();
  }

  return (
    <div ref={bar} class="menu-bar" role="menubar" onKeyDown={onKeyDown}>
      {MENUS.map((name, index) => {
        const isOpen = open.value?.index === index;
        const show = (byKeys: boolean) => open.value = { index, byKeys };
        return (
          <div key={name} role="none">
            <button
              type="button"
              role="menuitem"
              aria-haspopup="menu"
              aria-expanded={isOpen}
              tabIndex={index === 0 ? 0 : -1}
              onMouseDown={(event) => {
                event.preventDefault();
                if (isOpen) close();
                else show(false);
              }}
              onClick={(event) => event.detail === 0 && show(true)}
              onPointerEnter={() => open.value && !isOpen && show(false)}
            >
              {name}
            </button>
            {isOpen && (
              <Menu
                label={name}
                commands={COMMANDS.filter(({ menu }) => menu === name)}
                focusFirst={open.value!.byKeys}
                onRun={(command) => {
                  close();
                  runCommand(command);
                }}
              />
            )}
            {isOpen && <div class="menu-shield" onPointerDown={close} />}
          </div>
        );
      })}
    </div>
  );
}
