// Values as people type them, on the command line and in build files. Each reader throws an
// `OptionError` that says what is expected; the caller adds which option it was.
import { OptionError } from "./errors.ts";
import type { Size } from "./size.ts";
import { didYouMean } from "./suggest.ts";

/** Reads `64x48`, `64X48`, `64×48` or, for a square, `64`. */
export function parseSize(text: string): Size {
  const match = /^\s*(\d{1,9})\s*(?:[x×]\s*(\d{1,9})\s*)?$/i.exec(text);
  const size = { width: Number(match?.[1]), height: Number(match?.[2] ?? match?.[1]) };
  if (size.width > 0 && size.height > 0) return size;
  throw new OptionError(`"${text}" is not a size such as 64x48 or 64`);
}

/** Reads a decimal number within a range. */
export function parseNumber(text: string, min = -Infinity, max = Infinity): number {
  const value = /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new OptionError(`"${text}" is not a number${describeRange(min, max)}`);
}

/** Reads a whole number within a range. */
export function parseInteger(text: string, min = -Infinity, max = Infinity): number {
  const value = /^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : NaN;
  if (Number.isSafeInteger(value) && value >= min && value <= max) return value;
  throw new OptionError(`"${text}" is not a whole number${describeRange(min, max)}`);
}

function describeRange(min: number, max: number): string {
  if (min === -Infinity) return "";
  return max === Infinity ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

/** Reads one of some lower-case names, in any letter case. */
export function parseChoice<Name extends string>(text: string, choices: readonly Name[]): Name {
  const word = text.trim().toLowerCase();
  const choice = choices.find((each) => each === word);
  if (choice !== undefined) return choice;
  throw new OptionError(
    `"${text}" is not one of ${choices.join(", ")}${didYouMean(word, choices)}`,
  );
}

/** A comma does not separate inside a glob's `{a,b}`, nor inside a query's `=rgb(1,2,3)` or two flips. */
const LIST_ITEM = /(?:\{[^{}]*\}|=\w+\([^()]*\)|(?<=flip=\w+),(?=horizontal|vertical)|[^,])+/g;

/** The items of comma-separated lists, trimmed. */
export function splitList(texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.match(LIST_ITEM) ?? [])
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** Reads one option's value, and puts the option's name in front of what is wrong with it. */
export function readOption<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof OptionError) throw new OptionError(`${name}: ${error.message}`);
    throw error;
  }
}
