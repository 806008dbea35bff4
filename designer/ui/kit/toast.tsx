import { Button, IconButton } from "./button.tsx";
import { Icon } from "./icon.tsx";
import { CircleAlert, CircleCheck, Info, X } from "./icons.ts";
import { signal, useLayoutEffect, useRef } from "./preact.ts";

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert };
const MOST_SHOWN = 4;
/** So long an error stays, whatever the user does. */
const READING_MS = 4000;

interface Toast {
  message: string;
  kind: keyof typeof ICONS;
  /** Names the messages that {@link dismissToasts} takes away together. */
  topic?: string;
  action?: { label: string; run(): void };
}

const toasts = signal<readonly Toast[]>([]);

function dismiss(gone: Toast): void {
  toasts.value = toasts.value.filter((each) => each !== gone);
}

export function dismissToasts(topic: string): void {
  toasts.value = toasts.peek().filter((each) => each.topic !== topic);
}

/** Shows a short message. An error stays until it is dismissed, or the user has gone on to other work. */
export function toast(message: string, options: Partial<Omit<Toast, "message">> = {}): void {
  const entry: Toast = { message, kind: "info", ...options };
  const others = toasts.peek().filter((each) => each.message !== message);
  toasts.value = [...others, entry].slice(-MOST_SHOWN);
  if (entry.kind !== "error") setTimeout(() => dismiss(entry), entry.action ? 10_000 : 3500);
  else if (!entry.topic) setTimeout(dismissAtNextInput, READING_MS, entry);
}

function dismissAtNextInput(entry: Toast): void {
  const done = new AbortController();
  const onInput = ({ target }: Event) => {
    if (target instanceof Element && target.closest(".toasts")) return;
    done.abort();
    dismiss(entry);
  };
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, onInput, { capture: true, signal: done.signal });
  }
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
    <div
      ref={element}
      class="toasts"
      popover="manual"
      // The keys stay with what had them, as a message that is gone would leave them to the canvas.
      onMouseDown={(event) => event.preventDefault()}
    >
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
