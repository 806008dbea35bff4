// A typed value is taken as it is or refused. It never becomes another.
import { useRef, useSignal } from "./preact.ts";

interface Entry<T> {
  value: T;
  write(value: T): string;
  /** Gives nothing for a text that is refused. */
  read(text: string): T | undefined;
  /** What the field takes, as a sentence. */
  rule: string;
  onChange(value: T): void;
  onDone?(): void;
}

type OfInput = { currentTarget: HTMLInputElement };

/** The attributes of an input whose value follows the typing. */
export function useEntry<T>({ value, write, read, rule, onChange, onDone }: Entry<T>) {
  // On the way to "16" the text is "1", which must not be corrected under the user's fingers.
  const typed = useSignal<{ text: string; standsFor: string; isRefused: boolean }>();
  const before = useRef(value);
  const current = typed.value?.standsFor === write(value) ? typed.value : undefined;
  return {
    value: current?.text ?? write(value),
    "aria-invalid": current?.isRefused,
    "data-rule": rule,
    "data-tip": current?.isRefused ? rule : undefined,
    onFocus: (event: OfInput) => event.currentTarget.select(),
    onInput({ currentTarget: { value: text } }: OfInput) {
      if (!current) before.current = value;
      // The start of a refused text may have been taken already.
      const taken = read(text);
      const now = taken ?? before.current;
      typed.value = { text, standsFor: write(now), isRefused: taken === undefined };
      onChange(now);
    },
    onBlur({ currentTarget }: OfInput) {
      // In a dialog a refused text stays, and stops the dialog's button.
      if (!current?.isRefused || !currentTarget.form) typed.value = undefined;
      onDone?.();
    },
  };
}
