// The kinds of value in a build file. Each both reads a value and describes it as JSON Schema, so
// the two cannot drift apart.
import { OptionError } from "../base/errors.ts";
import {
  defaultText,
  describeValue,
  expected,
  type Given,
  type OptionTable,
  typedName,
  type ValueType,
} from "../base/options.ts";
import { didYouMean } from "../base/suggest.ts";
import { splitList } from "../base/values.ts";
import type { KeyPath } from "./document.ts";

/** Takes note of something wrong; reading goes on, so that one run finds every mistake. */
export type Complain = (keyPath: KeyPath, message: string) => void;

/** One value of a build file. */
export interface Field<Value> {
  schema: Record<string, unknown>;
  /** Gives nothing if the value is wrong. */
  read(value: unknown, keyPath: KeyPath, complain: Complain): Value | undefined;
}

type Fields = Record<string, Field<unknown>>;
type Values<Set extends Fields> = {
  [Key in keyof Set]?: Set[Key] extends Field<infer V> ? V : never;
};

/** A value of this type, read as the command line reads it. One text with commas will do as a list. */
export function field<Value>(description: string, type: ValueType<Value>): Field<Value> {
  const items = type.item && listOf("", field("", type.item));
  return {
    schema: { description, ...type.schema },
    read(value, keyPath, complain) {
      try {
        if (items) {
          const list = typeof value === "string" ? splitList([value]) : value;
          const read = items.read(list, keyPath, complain);
          return read?.length === (list as unknown[]).length ? type.check(read) : undefined;
        }
        if (typeof value !== "string") throw expected("one value", value);
        const isPath = typeof type.completes === "string";
        if (isPath && value.trim() === "") throw new OptionError("the path is empty");
        return type.parse!(isPath ? value.replaceAll("\\", "/") : value);
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        complain(
          keyPath,
          `${keyPath.findLast((key) => typeof key === "string")}: ${error.message}`,
        );
      }
    },
  };
}

/**
 * The options of a table under their names in snake case. It gives them as the library takes them.
 *
 * @param anyOf Names of which at least one is needed, the usual one first.
 */
export function optionsRecord<Table extends OptionTable>(
  description: string,
  table: Table,
  anyOf: readonly string[] = [],
): Field<Given<Table>> {
  const entries = Object.entries(table)
    .filter(([, option]) => option.inBuildFile !== false)
    .map(([key, option]) => ({
      key,
      option,
      name: typedName(key, option).replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    }));
  const fields = Object.fromEntries(entries.map(({ name, option }) => {
    const usual = defaultText(option);
    const text = option.inBuildFile || option.help + (usual ? `. By default ${usual}` : "");
    return [name, field(`${text}.`, option.type)];
  }));
  const required = entries.filter(({ option }) => option.required).map(({ name }) => name);
  const { schema, read } = record(description, fields, [
    ...required.map((name) => [name]),
    ...anyOf.length > 0 ? [anyOf] : [],
  ]);
  return {
    schema,
    read(value, keyPath, complain) {
      const values = read(value, keyPath, complain);
      if (values === undefined) return undefined;
      const given = entries.filter(({ name }) => name in values).map((
        { key, name, option },
      ) => [key, option.default === true ? !values[name] : values[name]]);
      return Object.fromEntries(given);
    },
  };
}

export function listOf<Item>(description: string, item: Field<Item>): Field<Item[]> {
  return {
    schema: { description, type: "array", items: item.schema },
    read(value, keyPath, complain) {
      if (!Array.isArray(value)) {
        complain(keyPath, `${keyPath.at(-1)}: expected a list, but found ${describeValue(value)}`);
        return undefined;
      }
      return value.flatMap((each, index) => item.read(each, [...keyPath, index], complain) ?? []);
    },
  };
}

/** One kind of entry where it has this key, and the other kind where it has not. */
export function byKey<With, Without>(
  key: string,
  withKey: Field<With>,
  without: Field<Without>,
): Field<With | Without> {
  return {
    schema: {
      if: { type: "object", properties: { [key]: true }, required: [key] },
      then: withKey.schema,
      else: without.schema,
    },
    read(value, keyPath, complain) {
      const hasKey = typeof value === "object" && value !== null && key in value;
      return (hasKey ? withKey : without).read(value, keyPath, complain);
    },
  };
}

/**
 * Keys with values. A key whose value is empty counts as absent.
 *
 * @param needed Groups of keys, with at least one needed of each.
 */
export function record<Set extends Fields>(
  description: string,
  fields: Set,
  needed: readonly (readonly (keyof Set & string)[])[] = [],
): Field<Values<Set>> {
  const keys = Object.keys(fields);
  const properties = Object.fromEntries(keys.map((key) => [key, fields[key].schema]));
  return {
    schema: {
      description,
      type: "object",
      properties,
      ...needed.length > 0 && {
        allOf: needed.map((group) => ({ anyOf: group.map((key) => ({ required: [key] })) })),
      },
      additionalProperties: false,
    },
    read(value, keyPath, complain) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) {
        const example = needed[0]?.[0] ?? keys.find((key) => !/^(\$|version)/.test(key));
        complain(
          keyPath,
          `expected keys such as "${example}: ...", but found ${describeValue(value)}`,
        );
        return undefined;
      }
      const values: Record<string, unknown> = {};
      let hasUnknown = false;
      for (const [key, each] of Object.entries(value)) {
        if (!keys.includes(key)) {
          hasUnknown = true;
          const hint = didYouMean(key, keys) || `; the keys here are ${keys.join(", ")}`;
          complain([...keyPath, key], `unknown key "${key}"${hint}`);
        } else if (each !== null) values[key] = fields[key].read(each, [...keyPath, key], complain);
      }
      // A missing key is most likely the misspelt one, which has been told of.
      for (const group of hasUnknown ? [] : needed) {
        if (!group.some((key) => key in values)) complain(keyPath, `"${group[0]}" is missing`);
      }
      return values as Values<Set>;
    },
  };
}
