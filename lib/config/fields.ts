// The kinds of value in a build file. Each both reads a value and describes it as JSON Schema, so
// the two cannot drift apart, and reads it as the command line does.
import { OptionError } from "../base/errors.ts";
import type { Size } from "../image.ts";
import { didYouMean } from "../base/suggest.ts";
import { parseChoice, parseInteger, parseSize, splitList } from "../base/values.ts";
import type { Place } from "./document.ts";

/** Takes note of something wrong; reading goes on, so that one run finds every mistake. */
export type Complain = (place: Place, message: string) => void;

/** One value of a build file. */
export interface Field<Value> {
  schema: Record<string, unknown>;
  /** Gives nothing if the value is wrong. */
  read(value: unknown, place: Place, complain: Complain): Value | undefined;
}

type Fields = Record<string, Field<unknown>>;
type Values<Set extends Fields> = {
  [Key in keyof Set]?: Set[Key] extends Field<infer V> ? V : never;
};

/** A single value, which `parse` reads from its text. */
export function scalar<Value>(
  schema: Field<Value>["schema"],
  parse: (text: string) => Value,
): Field<Value> {
  return {
    schema,
    read(value, place, complain) {
      try {
        if (typeof value === "string") return parse(value);
        throw new OptionError(`expected one value, but found ${kindOf(value)}`);
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        complain(place, `${place.findLast((key) => typeof key === "string")}: ${error.message}`);
      }
    },
  };
}

export const text = (description: string): Field<string> =>
  scalar({ description, type: "string" }, String);

/** A path with `/`, also where Windows users wrote `\`. */
export const path = (description: string): Field<string> =>
  scalar({ description, type: "string", minLength: 1 }, (value) => {
    if (value.trim() === "") throw new OptionError("the path is empty");
    return value.replaceAll("\\", "/");
  });

export const flag = (description: string): Field<boolean> =>
  scalar({ description, type: "boolean" }, (value) => {
    const word = value.trim().toLowerCase();
    if (["yes", "on", "no", "off"].includes(word)) return word === "yes" || word === "on";
    return parseChoice(value, ["true", "false"]) === "true";
  });

export const integer = (description: string, minimum: number, maximum: number): Field<number> =>
  scalar(
    { description, type: "integer", minimum, maximum },
    (value) => parseInteger(value.replace(/\.0+$/, ""), minimum, maximum),
  );

export const size = (description: string): Field<Size> =>
  scalar({
    description,
    anyOf: [{ type: "string", pattern: "^\\d+( *[xX×] *\\d+)?$" }, { type: "integer", minimum: 1 }],
  }, parseSize);

/** One of some names. `parse` may know other spellings of them, which `aliases` lists for editors. */
export const choice = <Name extends string>(
  description: string,
  names: readonly Name[],
  parse: (text: string, names: readonly Name[]) => Name = parseChoice,
  aliases: readonly string[] = [],
): Field<Name> =>
  scalar(
    { description, enum: [...new Set([...names, ...aliases])] },
    (value) => parse(value, names),
  );

/** A list of single values. One text with commas will do too. */
export function words<Item>(item: Field<Item>): Field<Item[]> {
  const { description, ...items } = item.schema;
  const list = listOf("", item);
  return {
    schema: { description, anyOf: [{ type: "array", items }, { type: "string" }] },
    read: (value, place, complain) =>
      list.read(typeof value === "string" ? splitList([value]) : value, place, complain),
  };
}

export function listOf<Item>(description: string, item: Field<Item>): Field<Item[]> {
  return {
    schema: { description, type: "array", items: item.schema },
    read(value, place, complain) {
      if (!Array.isArray(value)) {
        complain(place, `${place.at(-1)}: expected a list, but found ${kindOf(value)}`);
        return undefined;
      }
      return value.flatMap((each, index) => item.read(each, [...place, index], complain) ?? []);
    },
  };
}

/** Keys with values. A key whose value is empty counts as absent. */
export function record<Set extends Fields>(
  description: string,
  fields: Set,
  required: readonly (keyof Set & string)[] = [],
): Field<Values<Set>> {
  const keys = Object.keys(fields);
  const properties = Object.fromEntries(keys.map((key) => [key, fields[key].schema]));
  return {
    schema: {
      description,
      type: "object",
      properties,
      ...required.length > 0 ? { required } : {},
      additionalProperties: false,
    },
    read(value, place, complain) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) {
        const example = required[0] ?? keys.find((key) => !/^(\$|version)/.test(key));
        complain(place, `expected keys such as "${example}: ...", but found ${kindOf(value)}`);
        return undefined;
      }
      const values: Record<string, unknown> = {};
      let hasUnknown = false;
      for (const [key, each] of Object.entries(value)) {
        if (!keys.includes(key)) {
          hasUnknown = true;
          const hint = didYouMean(key, keys) || `; the keys here are ${keys.join(", ")}`;
          complain([...place, key], `unknown key "${key}"${hint}`);
        } else if (each !== null) values[key] = fields[key].read(each, [...place, key], complain);
      }
      // A missing key is most likely the misspelt one, which has been told of.
      for (const key of hasUnknown ? [] : required) {
        if (!(key in values)) complain(place, `"${key}" is missing`);
      }
      return values as Values<Set>;
    },
  };
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return Array.isArray(value) ? "a list" : "keys with values";
}
