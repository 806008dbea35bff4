// A job declares its options once, as a table. Its flags, its keys in a build file, their JSON Schema,
// the library's types and the library's checks all follow from that table.
import { OptionError } from "./errors.ts";
import type { Size } from "./size.ts";
import { parseChoice, parseInteger, parseSize, readOption } from "./values.ts";

/** A type of value, in each form that it comes in. Its readers throw an `OptionError`. */
export interface ValueType<Value> {
  /** What help calls the value, such as `PATH`. A switch has none. */
  placeholder?: string;
  /** What a shell should offer for it. */
  completes?: "file" | "folder" | readonly string[];
  /** Its JSON Schema. */
  schema: Record<string, unknown>;
  /** Reads it as people type it. A list has an `item` instead. */
  parse?(text: string): Value;
  /** For a list, the type of its items. */
  item?: ValueType<unknown>;
  /** Checks a value from JavaScript, which may have no types. */
  check(value: unknown): Value;
}

/** One option. Its key in the table names it: `maxSize` is `--max-size`, and `max_size` in a file. */
export interface Option<Value = unknown> {
  type: ValueType<Value>;
  /** One line, with no full stop. */
  help: string;
  /** A switch that is on by default is turned off by `--no-NAME`, which `help` then describes. */
  default?: Value;
  /** What help gives as the default, where that is no value or depends on other options. */
  shownDefault?: string;
  required?: boolean;
  /** The letter of its short flag. */
  short?: string;
  /** Other names of its flag, without the dashes; one that starts with a dash stands as it is. */
  aliases?: readonly string[];
  /** What it means in a build file, if not the same; `false` if a build file cannot give it. */
  inBuildFile?: string | false;
}

/** A job's options by key. */
export type OptionTable = Record<string, Option>;

/** The value that an option of this declaration has. */
export type ValueOf<Declared extends Option> = ReturnType<Declared["type"]["check"]>;

/** The options of a table as a caller gives them: all optional but those that are `required`. */
export type Given<Table extends OptionTable> =
  & { -readonly [Key in keyof Table]?: ValueOf<Table[Key]> }
  & {
    -readonly [Key in keyof Table as Table[Key] extends { required: true } ? Key : never]: ValueOf<
      Table[Key]
    >;
  };

/** The options of a table once they are checked. Only those with no default may be missing. */
export type Checked<Table extends OptionTable> = {
  -readonly [Key in keyof Table]: Table[Key] extends { default: unknown } | { required: true }
    ? ValueOf<Table[Key]>
    : ValueOf<Table[Key]> | undefined;
};

/** What every long job takes beside its options. */
export interface Controls<Progress> {
  /** Hears of each file as it is done. */
  onProgress?(progress: Progress): void;
  /** Stops the work, which then throws the signal's reason. No file is left half written. */
  signal?: AbortSignal;
}

/** Checks a caller's options and fills in the defaults. `null` counts as not given. */
export function checkOptions<Table extends OptionTable>(
  table: Table,
  options: Given<Table> & Controls<never>,
): Checked<Table> {
  if (typeof options !== "object" || options === null) throw expected("options", options);
  const { onProgress, signal } = options;
  if (onProgress && typeof onProgress !== "function") {
    throw new OptionError(`onProgress: ${expected("a function", onProgress).message}`);
  }
  if (signal && typeof signal.throwIfAborted !== "function") {
    throw new OptionError(`signal: ${expected("an AbortSignal", signal).message}`);
  }

  const checked: Record<string, unknown> = {};
  for (const [key, option] of Object.entries(table)) {
    const value = options[key] ?? undefined;
    checked[key] = value === undefined && !option.required
      ? option.default
      : readOption(key, () => option.type.check(value));
  }
  return checked as Checked<Table>;
}

/** The name that people type for an option, in camel case: `noExamples` for `examples`. */
export function typedName(key: string, option: Option): string {
  return option.default === true ? `no${key[0].toUpperCase()}${key.slice(1)}` : key;
}

/** An option's default as people would type it, unless it goes without saying. */
export function defaultText(option: Option): string | undefined {
  const value = option.shownDefault ?? option.default;
  if (value === undefined || typeof value === "boolean") return undefined;
  return (isSize(value) ? `${value.width}x${value.height}` : `${value}`) || undefined;
}

/** The error for a value of the wrong type. */
export function expected(what: string, found: unknown): OptionError {
  return new OptionError(`expected ${what}, but found ${describeValue(found)}`);
}

/** A value in a few words, for a message. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) ? "a list" : "keys with values";
}

function isSize(value: unknown): value is Size {
  return typeof value === "object" && value !== null && "width" in value && "height" in value;
}

/** A type whose values JavaScript gives as text too. */
export function textType<Value>(
  placeholder: string,
  parse: (text: string) => Value,
  more: Partial<ValueType<Value>> = {},
): ValueType<Value> {
  const check = (value: unknown): Value => {
    if (typeof value === "string") return parse(value);
    throw expected("text", value);
  };
  return { placeholder, schema: { type: "string" }, parse, check, ...more };
}

/** On or off. */
export const switchType: ValueType<boolean> = {
  schema: { type: "boolean" },
  parse(text) {
    const word = text.trim().toLowerCase();
    if (["yes", "on", "no", "off"].includes(word)) return word === "yes" || word === "on";
    return parseChoice(text, ["true", "false"]) === "true";
  },
  check(value) {
    if (typeof value === "boolean") return value;
    throw expected("true or false", value);
  },
};

/** The path of a file or folder. */
export function pathType(placeholder: string, completes: "file" | "folder"): ValueType<string> {
  const check = (value: unknown): string => {
    if (typeof value === "string" && value !== "") return value;
    throw new OptionError("a path is needed");
  };
  return { placeholder, completes, schema: { type: "string", minLength: 1 }, parse: check, check };
}

/** A whole number within a range. */
export function integerType(
  minimum: number,
  maximum: number,
  placeholder = "N",
): ValueType<number> {
  // A program that writes a build file may give 85 as 85.0.
  const parse = (text: string): number => parseInteger(text.replace(/\.0+$/, ""), minimum, maximum);
  const check = (value: unknown): number => {
    if (typeof value === "number" || typeof value === "string") return parse(`${value}`);
    throw expected("a number", value);
  };
  return { placeholder, schema: { type: "integer", minimum, maximum }, parse, check };
}

/** A width and a height. */
export const sizeType: ValueType<Size> = {
  placeholder: "WxH",
  schema: {
    anyOf: [{ type: "string", pattern: "^\\d+( *[xX×] *\\d+)?$" }, { type: "integer", minimum: 1 }],
  },
  parse: parseSize,
  check(value) {
    if (isSize(value)) return parseSize(`${value.width}x${value.height}`);
    throw expected("{ width, height }", value);
  },
};

/** One of some lower-case names. */
export function choiceType<Name extends string>(names: readonly Name[]): ValueType<Name> {
  const parse = (text: string): Name => parseChoice(text, names);
  return textType("NAME", parse, { completes: names, schema: { enum: names } });
}

/** A list. People separate its items by commas. */
export function listType<Item>(
  item: ValueType<Item>,
  { placeholder = "LIST", mayBeEmpty = true } = {},
): ValueType<readonly Item[]> {
  return {
    placeholder,
    completes: item.completes,
    schema: { anyOf: [{ type: "array", items: item.schema }, { type: "string" }] },
    item,
    check(value) {
      if (!Array.isArray(value)) throw expected("a list", value);
      if (value.length === 0 && !mayBeEmpty) throw new OptionError("it cannot be empty");
      return value.map((each) => item.check(each));
    },
  };
}

/** The option of every job that uses workers. */
export const JOBS_OPTION: Option<number> = {
  type: integerType(1, 256),
  short: "j",
  help: "The largest number of images to work on at once",
  shownDefault: "the number of processor cores",
};

/** The option of every job that reads a folder. */
export const RECURSIVE_OPTION: Option<boolean> & { default: boolean } = {
  type: switchType,
  short: "r",
  help: "Include subfolders",
  default: false,
};

/** The option of every job that takes stock icons. */
export const SET_OPTION: Option<readonly string[]> = {
  type: listType(pathType("FILE", "file"), { placeholder: "FILE" }),
  help:
    "Add a set of stock icons: an Iconify JSON file, or the folder or .tgz file of its npm package",
};
