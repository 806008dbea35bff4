import { clamp } from "../../editor/geometry.ts";
import { Button, IconButton } from "./button.tsx";
import { X } from "./icons.ts";
import { type ComponentChildren, signal, useLayoutEffect, useRef, useSignal } from "./preact.ts";
import { classes } from "./classes.ts";

interface DialogProps {
  title: string;
  /** Escape, the close button, and Cancel. */
  onClose(): void;
  /** Enter in a field, or a button of type "submit". */
  onSubmit?(): void;
  /** With a label, the footer ends in Cancel and this primary button. */
  submitLabel?: string;
  submitDisabled?: boolean;
  /** Goes into the footer, before those two. */
  footer?: ComponentChildren;
  width?: number;
  /** Stands at the side and leaves the canvas undimmed, for a live preview. */
  aside?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** A modal dialog. The element with `autofocus` gets the focus, or else the first control. */
export function Dialog(props: DialogProps) {
  const { title, onClose, submitLabel, footer } = props;
  const element = useRef<HTMLDialogElement>(null);
  const refusal = useSignal<string>();
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    const first = (selector: string) => dialog.querySelector<HTMLElement>(selector);
    const control = first("[autofocus]") ?? first(".dialog-body :is(input, select):enabled") ??
      first("[type=submit]") ?? dialog;
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
    return () => dialog.close();
  }, []);
  // A refused value can also be corrected with a button, which is no input.
  useLayoutEffect(() => {
    if (!element.current!.querySelector("[aria-invalid=true]")) refusal.value = undefined;
  });
  // A dialog can be dragged off whatever it hides.
  const offset = useRef({ x: 0, y: 0, grabX: 0, grabY: 0 }).current;
  function dragBy(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { currentTarget: header, clientX, clientY, pointerId } = event;
    if (event.type === "pointerdown" && !(event.target as Element).closest("button")) {
      header.setPointerCapture(pointerId);
      Object.assign(offset, { grabX: clientX - offset.x, grabY: clientY - offset.y });
    } else if (header.hasPointerCapture(pointerId)) {
      offset.x = Math.round(clamp(clientX, 0, innerWidth) - offset.grabX);
      offset.y = Math.round(clamp(clientY, 0, innerHeight) - offset.grabY);
      element.current!.style.translate = `${offset.x}px ${offset.y}px`;
    }
  }
  return (
    <dialog
      ref={element}
      class={classes("dialog", props.aside && "aside", props.class)}
      style={{ width: `${props.width ?? 380}px` }}
      aria-label={title}
      tabIndex={-1}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
    >
      <form
        noValidate
        onKeyDown={(event) => {
          // A choice that was just clicked has the focus, and pressing it again would do nothing.
          const isChosen = (event.target as Element).matches("button[aria-pressed=true], select");
          if (event.key !== "Enter" || !isChosen || event.defaultPrevented) return;
          event.preventDefault();
          event.currentTarget.requestSubmit();
        }}
        onSubmit={(event) => {
          event.preventDefault();
          const wrong = event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]");
          wrong?.focus();
          refusal.value = wrong?.dataset.rule;
          if (!wrong && !props.submitDisabled) props.onSubmit?.();
        }}
        onInput={() => refusal.value = undefined}
      >
        <header onPointerDown={dragBy} onPointerMove={dragBy}>
          <h2>{title}</h2>
          <IconButton icon={X} label="Close" tabIndex={-1} onClick={onClose} />
        </header>
        <div class="dialog-body">
          {props.children}
          {refusal.value && <p class="problem message" role="alert">{refusal}</p>}
        </div>
        {(footer || submitLabel) && (
          <footer>
            {footer}
            {submitLabel && (
              <>
                <Button onClick={onClose}>Cancel</Button>
                <Button type="submit" kind="primary" disabled={props.submitDisabled}>
                  {submitLabel}
                </Button>
              </>
            )}
          </footer>
        )}
      </form>
    </dialog>
  );
}

const stack = signal<readonly { id: number; content: ComponentChildren }[]>([]);
let shown = 0;

export const isDialogOpen = () => stack.value.length > 0;

/**
 * Shows a dialog above any others, until it calls `close` with its answer:
 * `await showDialog<string>((close) => <NameDialog close={close} />)`.
 */
export function showDialog<T = void>(
  create: (close: (answer?: T) => void) => ComponentChildren,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const id = ++shown;
    const content = create((answer) => {
      stack.value = stack.value.filter((entry) => entry.id !== id);
      resolve(answer);
    });
    stack.value = [...stack.value, { id, content }];
  });
}

export function Dialogs() {
  return <div>{stack.value.map(({ id, content }) => <div key={id}>{content}</div>)}</div>;
}
