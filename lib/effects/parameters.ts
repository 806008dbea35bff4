import { OptionError } from "../base/errors.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Rgb } from "./pixels.ts";

interface Described {
  /** For a dialog. */
  label: string;
  /** What a value means, where the label does not say it all. */
  hint?: string;
}

/** A number within a range. */
export interface NumberParameter extends Described {
  kind: "number" | "integer";
  min: number;
  max: number;
  /** For a slider or spin button. Values between steps are accepted. */
  step: number;
  default: number;
  /** The part of the range that is worth a slider, where that is not all of it. */
  slider?: readonly [number, number];
  unit?: "px" | "°";
}

/** One of a few words. */
export interface ChoiceParameter<Choice extends string = string> extends Described {
  kind: "choice";
  choices: readonly Choice[];
  default: Choice;
}

/** On or off. */
export interface BooleanParameter extends Described {
  kind: "boolean";
  default: boolean;
}

/** An opaque colour. The default is in the form `#rrggbb`. */
export interface ColorParameter extends Described {
  kind: "color";
  default: string;
}

/** What an effect can be told. */
export type Parameter = NumberParameter | ChoiceParameter | BooleanParameter | ColorParameter;

/** A value as a caller gives it. Text is read for every kind: `"1.5"`, `"no"`, `"#3584e4"`. */
export type ParameterValue = number | string | boolean | readonly number[];

/** The value that an effect gets for a parameter, once checked. */
export type Checked<P> = P extends NumberParameter ? number
  : P extends ChoiceParameter<infer Choice> ? Choice
  : P extends BooleanParameter ? boolean
  : Rgb;

const SWITCHES = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));
const COLOR_NAMES = new Map([["black", "000"], ["white", "fff"]]);

/** The values that a parameter takes, in words. */
export function describeRange(parameter: Parameter): string {
  switch (parameter.kind) {
    case "choice":
      return parameter.choices.join(", ");
    case "boolean":
      return "true, false";
    case "color":
      return "#rrggbb";
    default:
      return `${parameter.min} to ${parameter.max}`;
  }
}

/** Reads a value, or throws an {@link OptionError} that calls it `subject`. */
export function checkValue(
  parameter: Parameter,
  given: ParameterValue,
  subject: string,
): Checked<Parameter> {
  const text = String(given).trim().toLowerCase();
  const refuse = (wanted: string, advice = ""): never => {
    throw new OptionError(`${subject} must be ${wanted}, not "${given}"${advice}`);
  };
  switch (parameter.kind) {
    case "choice":
      if (parameter.choices.includes(text)) return text;
      return refuse(`one of ${describeRange(parameter)}`, didYouMean(text, parameter.choices));
    case "boolean":
      return SWITCHES.get(text) ?? refuse("true or false");
    case "color":
      return readColor(text) ?? refuse("an opaque colour such as #3584e4");
    default: {
      const value = text === "" ? NaN : Number(text);
      const whole = parameter.kind === "integer";
      if (value >= parameter.min && value <= parameter.max && (!whole || value % 1 === 0)) {
        return value;
      }
      return refuse(`a ${whole ? "whole " : ""}number from ${describeRange(parameter)}`);
    }
  }
}

/** Reads `#rgb` or `#rrggbb` (the `#` is optional, as shells take it for a comment) or `r,g,b`. */
export function readColor(text: string): Rgb | undefined {
  const digits = /^#?(?:([\da-f]{3})|([\da-f]{6})(?:ff)?)$/.exec(COLOR_NAMES.get(text) ?? text);
  if (digits) {
    const value = parseInt(digits[2] ?? digits[1].replace(/./g, "$&$&"), 16);
    return [value >> 16, (value >> 8) & 255, value & 255];
  }
  const channels = /^(\d+)[ ,]+(\d+)[ ,]+(\d+)(?:[ ,]+255)?$/.exec(text)?.slice(1).map(Number);
  return channels?.every((each) => each <= 255)
    ? [channels[0], channels[1], channels[2]]
    : undefined;
}
