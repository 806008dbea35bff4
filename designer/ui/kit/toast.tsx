import { Button, IconButton } from "./button.tsx";
import { Icon } from "./icon.tsx";
import { CircleAlert, CircleCheck, Info, X } from "./icons.ts";
import { signal, useLayoutEffect, useRef } from "./preact.ts";

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert };
const MOST_SHOWN = 4;

interface Toast {
  message: string;
  kind: keyof typeof ICONS;
  action?: { label: string; run(): void };
}

const toasts = signal<readonly Toast[]>([]);

function dismiss(gone: Toast): void {
  toasts.value = toasts.value.filter((each) => each !== gone);
}

/** Shows a short message. An error stays until it is dismissed. */
export function toast(message: string, options: Partial<Omit<Toast, "message">> = {}): void {
  const entry: Toast = { message, kind: "info", ...options };
  const others = toasts.peek().filter((each) => each.message !== message);
  toasts.value = [...others, entry].slice(-MOST_SHOWN);
  if (entry.kind !== "error") setTimeout(() => dismiss(entry), entry.action ? 10_000 : 3500);
}

export function showError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { kind: "error" });
}

export function Toasts() {
  const element = useRef<HTMLDivElement>(null);
  // Showing it anew lifts it above a dialog that has opened since.
  useLayoutEffect(() => {
    element.current!.togglePopover(false);
    element.current!.togglePopover(toasts.value.length > 0);
  });
  return (
    <div ref={element} class="toasts" popover="manual">
      {toasts.value.map((entry) => (
        <div
          key={entry.message}
          class={`toast ${entry.kind}`}
          role={entry.kind === "error" ? "alert" : "status"}
        >
          <Icon icon={ICONS[entry.kind]} />
          <span class="message">{entry.message}</span>
          {entry.action && (
            <Button
              kind="quiet"
              onClick={() => {
                dismiss(entry);
                entry.action!.run();
              }}
            >
              {entry.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" size={14} onClick={() => dismiss(entry)} />
        </div>
      ))}
    </div>
  );
}
