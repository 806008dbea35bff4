// Under Deno, loading `commander` doubles the time to start, because it needs the Node layer.
import { OptionError } from "../lib/base/errors.ts";
import { didYouMean } from "../lib/base/suggest.ts";
import { readOption } from "../lib/base/values.ts";
import { type Command, type Flag, flagsOf, longName, spellings } from "./command.ts";

/** A command line, read. Its first mistake is kept, as `--help` and `--json` hold in spite of it. */
export interface Parsed {
  flags: Record<string, unknown>;
  args: string[];
  mistake?: OptionError;
}

/** `-` is standard output and `-90` a number: neither is a flag. */
const isFlag = (word: string): boolean => /^-[-a-z]/i.test(word);

/** Reads the words after a command's name, or, without a command, only the common flags. */
export function parse(words: readonly string[], command?: Command): Parsed {
  const known = new Map<string, [string, Flag]>();
  const flags = flagsOf(command);
  for (const entry of flags) {
    for (const spelling of spellings(...entry)) known.set(spelling, entry);
  }

  const parsed: Parsed = { flags: {}, args: [] };
  const given = new Map<string, string[]>();
  const note = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      parsed.mistake ??= error;
    }
  };

  const rest = [...words];
  while (rest.length > 0) {
    const word = rest.shift()!;
    if (word === "--") parsed.args.push(...rest.splice(0));
    else if (!isFlag(word)) parsed.args.push(word);
    else if (isCluster(word, known)) rest.unshift(word.slice(0, 2), `-${word.slice(2)}`);
    else {
      note(() => {
        const [name, attached] = splitWord(word, known);
        const [key, flag] = known.get(name)!;
        const values = takeValues(name, flag, attached, rest, command?.argument === undefined);
        given.set(key, flag.repeats ? [...given.get(key) ?? [], ...values] : values);
      });
    }
  }

  note(() => checkArguments(parsed.args, command));
  for (const [key, flag] of flags) {
    const values = given.get(key);
    if (values) note(() => parsed.flags[key] = readOption(longName(key), () => flag.read(values)));
    else if (flag.required) {
      parsed.mistake ??= new OptionError(`${longName(key)} ${flag.value} is required`);
    }
  }
  return parsed;
}

/** Whether a word is a short switch and then more short flags, as in `-rv` or `-rq90`. */
function isCluster(word: string, known: Map<string, [string, Flag]>): boolean {
  // `-recursive` is a long flag that lost a dash.
  const [name] = word.split("=");
  if (known.has(name) || known.has(`-${name}`)) return false;
  const flags = [...word.slice(1)].map((letter) => known.get(`-${letter}`)?.[1]);
  const end = flags.findIndex((flag) => flag === undefined || flag.value !== undefined);
  return end < 0 ? flags.length > 1 : end > 0 && flags[end] !== undefined;
}

/** A flag's name, and the value in `--name=value` or `-q90`. */
function splitWord(word: string, known: Map<string, [string, Flag]>): [string, string?] {
  const [, name, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
  if (known.has(name)) return [name, attached];
  const short = word.slice(0, 2);
  // `-folder` is a long flag that lost a dash, not `-f older`.
  if (known.get(short)?.[1].value && !known.has(`-${name}`)) return [short, word.slice(2)];
  const hint = didYouMean(name.replace(/^-+/, "--"), known.keys());
  throw new OptionError(`unknown flag ${name}${hint}`);
}

function takeValues(
  name: string,
  flag: Flag,
  attached: string | undefined,
  rest: string[],
  mayTakeMany: boolean,
): string[] {
  if (flag.value === undefined) {
    if (attached !== undefined) throw new OptionError(`${name} takes no value`);
    return [];
  }
  const values = attached === undefined ? [] : [attached];
  const most = flag.manyWords && mayTakeMany ? Infinity : 1;
  while (values.length < most && rest.length > 0 && !isFlag(rest[0])) values.push(rest.shift()!);
  if (values.length === 0) throw new OptionError(`${name} needs a value: ${name} ${flag.value}`);
  return values;
}

function checkArguments(args: string[], command?: Command): void {
  const argument = command?.argument;
  if (argument?.required && args.length === 0) {
    throw new OptionError(`${argument.name} is required`);
  }
  const most = argument === undefined ? 0 : argument.repeats ? Infinity : 1;
  if (args.length <= most) return;
  const [first] = Object.entries(command?.flags ?? {}).find(([, flag]) => flag.value) ?? [];
  const hint = first && !argument ? ` (values follow a flag, as in ${longName(first)})` : "";
  throw new OptionError(`unexpected argument "${args[most]}"${hint}`);
}
