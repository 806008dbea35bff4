import { type Command, isEnabled, isOffered } from "./command.ts";
import { Icon } from "./icon.tsx";
import { Check, ChevronRight } from "./icons.ts";
import { formatKeys } from "./keys.ts";
import { useLayoutEffect, useRef, useSignal } from "./preact.ts";

interface MenuProps {
  label: string;
  commands: readonly Command[];
  /** Opened by the keyboard, it starts on its first item. */
  focusFirst: boolean;
  onRun(command: Command): void;
  /** For a submenu: go back to its item. */
  onBack?(): void;
}

const itemsOf = (menu: Element) => [
  ...menu.querySelectorAll<HTMLElement>(":scope > div > button:enabled"),
];

/** The item that a key leads to: by the arrows, Home and End, or its first letter. */
function itemFor({ key, ctrlKey, metaKey }: KeyboardEvent, items: HTMLElement[]) {
  const at = items.indexOf(document.activeElement as HTMLElement);
  const index = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[key];
  if (index !== undefined) return items.at(index % items.length);
  if (!/^\w$/.test(key) || ctrlKey || metaKey) return undefined;
  return [...items.slice(at + 1), ...items].find((item) =>
    item.textContent!.toLowerCase().startsWith(key.toLowerCase())
  );
}

export function Menu({ label, commands, focusFirst, onRun, onBack }: MenuProps) {
  const element = useRef<HTMLDivElement>(null);
  const submenu = useSignal<{ id: string; byKeys: boolean }>();
  useLayoutEffect(() => {
    const menu = element.current!;
    if (focusFirst) (itemsOf(menu)[0] ?? menu).focus();
    else if (!onBack) menu.focus();
    // A menu that scrolls would cut its submenus off.
    menu.classList.toggle("scrolls", menu.offsetHeight > innerHeight - 16);
    const { right, bottom } = menu.getBoundingClientRect();
    if (right > innerWidth) menu.classList.add("leftward");
    if (bottom > innerHeight) menu.style.marginTop = `${innerHeight - bottom - 8}px`;
  }, [focusFirst]);

  const item = (command: Command) => {
    const { id, icon, keys, items } = command;
    const checked = command.checked?.();
    const isOpen = submenu.value?.id === id;
    const open = (byKeys: boolean) => submenu.value = items && { id, byKeys };
    const mark = checked === undefined ? icon : checked && Check;
    return (
      <div key={id} role="none">
        <button
          type="button"
          role={checked === undefined ? "menuitem" : "menuitemcheckbox"}
          aria-label={command.label}
          aria-checked={checked}
          aria-haspopup={items && "menu"}
          aria-expanded={items && isOpen}
          disabled={!isEnabled(command)}
          tabIndex={-1}
          onPointerMove={({ currentTarget }) => {
            if (currentTarget.disabled || document.activeElement === currentTarget) return;
            currentTarget.focus();
            open(false);
          }}
          onClick={(event) => items ? open(event.detail === 0) : onRun(command)}
          onKeyDown={(event) => {
            if (!items || event.key !== "ArrowRight") return;
            event.preventDefault();
            open(true);
          }}
        >
          <span class="mark">{mark && <Icon icon={mark} size={14} />}</span>
          <span class="ellipsis">{command.label}</span>
          <span class="keys">
            {items ? <Icon icon={ChevronRight} size={14} /> : keys && formatKeys(keys[0])}
          </span>
        </button>
        {items && isOpen && (
          <Menu
            label={command.label}
            commands={items()}
            focusFirst={submenu.value!.byKeys}
            onRun={onRun}
            onBack={() => {
              element.current!.querySelector<HTMLElement>("[aria-expanded=true]")!.focus();
              submenu.value = undefined;
            }}
          />
        )}
      </div>
    );
  };

  const groups = [...Map.groupBy(commands.filter(isOffered), (command) => command.group).values()];
  return (
    <div
      ref={element}
      class="menu"
      role="menu"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.defaultPrevented) return;
        const goesBack = onBack && (event.key === "ArrowLeft" || event.key === "Escape");
        const next = itemFor(event, itemsOf(event.currentTarget));
        if (!goesBack && !next) return;
        event.preventDefault();
        if (goesBack) onBack();
        else next!.focus();
      }}
    >
      {groups.flatMap((group, index) => [index > 0 && <hr key={index} />, ...group.map(item)])}
    </div>
  );
}
