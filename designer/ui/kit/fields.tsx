import { clamp } from "../../editor/geometry.ts";
import { useEntry } from "./entry.ts";
import { Icon } from "./icon.tsx";
import { ChevronDown, type IconNode } from "./icons.ts";
import { readNumber } from "./numbers.ts";
import type { ComponentChildren, JSX } from "./preact.ts";

interface FieldProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  disabled?: boolean;
}

/** A label with its control: side by side, and in two aligned columns inside a `.form`. */
export function Field(props: { label: string; hideLabel?: boolean; children: ComponentChildren }) {
  return (
    <label class="field">
      <span class={props.hideLabel ? "unseen" : "field-label"}>{props.label}</span>
      <span class="field-control">{props.children}</span>
    </label>
  );
}

type InputAttributes = Pick<
  JSX.IntrinsicElements["input"],
  "placeholder" | "autofocus" | "onKeyDown" | "onBlur" | "list"
>;

export function TextField(
  { label, hideLabel, onChange, ...rest }: FieldProps<string> & InputAttributes,
) {
  return (
    <Field label={label} hideLabel={hideLabel}>
      <input
        type="text"
        class="input"
        spellcheck={false}
        autocomplete="off"
        {...rest}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Field>
  );
}

interface NumberProps extends FieldProps<number> {
  min: number;
  max: number;
  step?: number;
  unit?: string;
  autofocus?: boolean;
  /** Called when a drag or an entry is over. */
  onDone?(): void;
}

function NumberInput(props: NumberProps) {
  const { label, value, min, max, step = 1, unit, disabled, autofocus, onChange, onDone } = props;
  const isWhole = Number.isInteger(step);
  const entry = useEntry({
    value,
    write: String,
    read(text) {
      const number = readNumber(text) ?? NaN;
      return number >= min && number <= max && (!isWhole || number % 1 === 0) ? number : undefined;
    },
    rule: `${label} must be a ${isWhole ? "whole " : ""}number from ${min} to ${max}.`,
    onChange,
    onDone,
  });
  function stepByKeys(event: KeyboardEvent): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const next = value + (event.key === "ArrowUp" ? step : -step);
    // The sum of two fractions may be a little off.
    onChange(clamp(Number(next.toFixed(6)), min, max));
    onDone?.();
  }
  // An input of the type "number" drops the signs that it does not know, so "1,5" would become 15.
  return (
    <span class="input number">
      <input
        type="text"
        role="spinbutton"
        inputMode="decimal"
        autocomplete="off"
        aria-label={label}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value}
        {...{ disabled, autofocus }}
        onKeyDown={stepByKeys}
        style={{ width: `${Math.max(`${min}`.length, `${max}`.length, `${step}`.length) + 0.5}ch` }}
        {...entry}
        onChange={onDone}
      />
      {unit && <span class="unit">{unit}</span>}
    </span>
  );
}

export function NumberField(props: NumberProps) {
  return (
    <Field label={props.label} hideLabel={props.hideLabel}>
      <NumberInput {...props} />
    </Field>
  );
}

/** A slider with its number. The slider may cover only the useful part of the range. */
export function SliderField(props: NumberProps & { slider?: readonly [number, number] }) {
  const { label, value, step, disabled, slider: [min, max] = [props.min, props.max] } = props;
  return (
    <Field label={label} hideLabel={props.hideLabel}>
      <input
        type="range"
        class="slider"
        aria-label={label}
        {...{ min, max, step, disabled, value }}
        style={{ "--filled": `${clamp((value - min) / (max - min), 0, 1) * 100}%` }}
        onInput={(event) => props.onChange(event.currentTarget.valueAsNumber)}
        onChange={props.onDone}
      />
      <NumberInput {...props} />
    </Field>
  );
}

export function CheckField({ label, value, disabled, onChange }: FieldProps<boolean>) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export interface Choice<T> {
  value: T;
  label: string;
  icon?: IconNode;
}

type ChoiceProps<T> = FieldProps<T> & { choices: readonly Choice<T>[] };

export function SelectField<T>(props: ChoiceProps<T>) {
  const { choices, value } = props;
  return (
    <Field label={props.label} hideLabel={props.hideLabel}>
      <span class="select">
        <select
          class="input"
          aria-label={props.label}
          disabled={props.disabled}
          value={choices.findIndex((choice) => choice.value === value)}
          onChange={(event) => props.onChange(choices[event.currentTarget.selectedIndex].value)}
        >
          {choices.map(({ label }, index) => <option key={index} value={index}>{label}</option>)}
        </select>
        <Icon icon={ChevronDown} size={14} />
      </span>
    </Field>
  );
}

/** A few choices side by side. One that has an icon shows its label as a tooltip. */
export function SegmentedField<T>(props: ChoiceProps<T>) {
  return (
    <div class="field">
      {!props.hideLabel && <span class="field-label">{props.label}</span>}
      <div class="segmented" role="group" aria-label={props.label}>
        {props.choices.map(({ value, label, icon }) => (
          <button
            key={label}
            type="button"
            aria-label={label}
            aria-pressed={value === props.value}
            data-tip={icon && label}
            disabled={props.disabled}
            onClick={() => props.onChange(value)}
          >
            {icon ? <Icon icon={icon} /> : label}
          </button>
        ))}
      </div>
    </div>
  );
}
