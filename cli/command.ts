// Commands are described as data. Parsing, help and shell completions all follow from it.
import {
  defaultText,
  type OptionTable,
  typedName,
  type ValueOf,
  type ValueType,
} from "../lib/base/options.ts";
import { splitList } from "../lib/base/values.ts";
import { statIfAny } from "../lib/runtime/read_file.ts";
import type { Reporter } from "./reporter.ts";

/** One flag. Its key in {@link Command.flags} names it: `skipInvalid` is `--skip-invalid`. */
export interface Flag<Value = unknown> {
  help: string;
  /** The name to use in place of the key. */
  name?: string;
  /** The letter of its short form. */
  short?: string;
  /** Other long names, without the dashes; one that starts with a dash stands as it is. */
  aliases?: readonly string[];
  /** What help calls its value, such as `PATH`. A flag without one is a switch. */
  value?: string;
  /** The default, as help shows it. The default itself belongs to the library. */
  shownDefault?: string;
  required?: boolean;
  /** It takes every word up to the next flag, in a command that has no arguments of its own. */
  manyWords?: boolean;
  /** Its uses add up. Otherwise the last one counts. */
  repeats?: boolean;
  /** What a shell should offer for its value. */
  completes?: "file" | "folder" | readonly string[];
  /** Turns the words into the value, or throws an `OptionError`. */
  read(words: string[]): Value;
}

/** A command's flags by key. */
export type Flags = Record<string, Flag>;

/** The values that a command line gave to these flags. */
export type FlagValues<Set extends Flags> =
  & { [Key in keyof Set]?: ReturnType<Set[Key]["read"]> }
  & {
    [Key in keyof Set as Set[Key] extends { required: true } ? Key : never]: ReturnType<
      Set[Key]["read"]
    >;
  };

/** What a command's action is given. */
export interface Invocation<Set extends Flags> {
  flags: FlagValues<Set>;
  /** The words that are not flags. */
  args: string[];
  reporter: Reporter;
  /** Fires on Ctrl-C. */
  signal: AbortSignal;
}

/** Does a command's work. It throws to fail, or gives `"failed"` if it has reported that itself. */
export type Action<Set extends Flags> = (
  invocation: Invocation<Set>,
) => Promise<"failed" | void> | "failed" | void;

/** The description of one subcommand. Its work is an {@link Action}. */
export interface Command<Set extends Flags = Flags> {
  name: string;
  /** One line for the list of commands. */
  summary: string;
  /** More for the command's own help. */
  description?: string;
  /** The words that it takes besides flags. */
  argument?: Pick<Flag, "help" | "completes" | "required" | "repeats"> & { name: string };
  flags: Set;
  /** Pairs of the words after the command's name, and what they do. */
  examples: readonly (readonly [string, string])[];
  /** It has no result to give as `--json`. */
  noJson?: boolean;
}

type Details = Omit<Flag, "read">;

/** The common kinds of flag, for what is no option of the library. */
export const flag = {
  switch: <const D extends Details>(details: D): D & Flag<boolean> => ({
    ...details,
    read: () => true,
  }),
  text: <const D extends Details>(details: D): D & Flag<string> => ({
    ...details,
    read: ([word]) => word,
  }),
  of: <Value>(type: ValueType<Value>, details: Details): Flag<Value> => ({
    value: type.placeholder,
    completes: type.completes,
    // The items of a list are separated by commas or spaces, or given by repeating the flag.
    manyWords: type.item !== undefined,
    repeats: type.item !== undefined,
    ...details,
    read: (words) =>
      type.item
        ? type.check(itemsOf(words, type).map((text) => type.item!.parse!(text)))
        : type.parse!(words[0] ?? "true"),
  }),
};

/** A comma in the path of something that exists, such as `Acme, Inc/src`, separates nothing. */
function itemsOf(words: string[], { completes }: ValueType<unknown>): string[] {
  const isPath = (word: string): boolean => typeof completes === "string" && !!statIfAny(word);
  return words.flatMap((word) => isPath(word) ? [word] : splitList([word]));
}

/** The flags of a table of options. Their values are those that the library takes. */
export type FlagsOf<Table extends OptionTable> = {
  [Key in keyof Table]:
    & Flag<ValueOf<Table[Key]>>
    & (Table[Key] extends { required: true } ? { required: true } : unknown);
};

/** A flag for each option of a table. */
export function flagsFor<Table extends OptionTable>(table: Table): FlagsOf<Table> {
  const flags = Object.entries(table).map(([key, option]): [string, Flag] => {
    const { help, short, aliases, required } = option;
    const name = typedName(key, option);
    const details = { name, help, short, aliases, required, shownDefault: defaultText(option) };
    const made = flag.of(option.type, details);
    return [key, option.default === true ? { ...made, read: () => false } : made];
  });
  return Object.fromEntries(flags) as FlagsOf<Table>;
}

/** The flag of the commands that use the build cache. The library's `cache` is off by default. */
export const NO_CACHE_FLAG = flag.switch({
  help: "Do not use or update the cache of earlier runs",
});

/** The flags that every command has, unless it has its own under the same key. */
export const COMMON_FLAGS = {
  json: flag.switch({ help: "Print the result as JSON" }),
  verbose: flag.switch({
    short: "v",
    help: "Print a line for each file, and stack traces for errors",
  }),
  quiet: flag.switch({ help: "Print only problems" }),
  help: flag.switch({ short: "h", help: "Show this help" }),
  version: flag.switch({ short: "V", help: "Show the version" }),
};

/** All flags of a command, or of none, with their keys. */
export function flagsOf(command?: Command): [string, Flag][] {
  return Object.entries({ ...command?.flags, ...COMMON_FLAGS, ...command?.flags })
    .filter(([key]) => !(key === "json" && command?.noJson));
}

/** `--skip-invalid` for `skipInvalid`. */
export function longName(key: string, flag?: Flag): string {
  return `--${(flag?.name ?? key).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Every way to type a flag, the short one first. */
export function spellings(key: string, flag: Flag): string[] {
  const { short, aliases = [] } = flag;
  return [
    ...short ? [`-${short}`] : [],
    longName(key, flag),
    ...aliases.map((name) => name.startsWith("-") ? name : `--${name}`),
  ];
}
