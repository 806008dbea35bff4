// What stands after the `?` of an icon's name.
import { OptionError, StudioError } from "../base/errors.ts";
import { didYouMean } from "../base/suggest.ts";
import { parseChoice, readOption } from "../base/values.ts";

export const CORNERS = ["bottom-right", "bottom-left", "top-right", "top-left"] as const;
const FLIPS = ["horizontal", "vertical"] as const;

const readName = (text: string): string => {
  if (text === "") throw new OptionError("it needs an icon's name, such as mdi:plus");
  return text;
};

const readNumber = (text: string, unit: RegExp, what: string): number => {
  const digits = text.replace(unit, "");
  if (/^[+-]?(?:\d{1,6}\.?\d*|\.\d+)$/.test(digits)) return Number(digits);
  throw new OptionError(`${JSON.stringify(text)} is not ${what}`);
};

/** How each key's value is read. Colours are checked where they are used. */
const KEYS = {
  "rotate": (text: string) => readNumber(text, /deg$/, "an angle in degrees, such as 90"),
  "flip": (text: string) => text.split(",").map((each) => parseChoice(each, FLIPS)),
  "stroke"(text: string) {
    const width = readNumber(text, /px$/, "a width, such as 1.5");
    if (width > 0) return width;
    throw new OptionError("the width must be above 0");
  },
  "spin"(text: string) {
    if (text === "" || text === "true" || text === "1") return true;
    throw new OptionError("it takes no value");
  },
  "badge": readName,
  "badge-color": String,
  "badge-at": (text: string) =>
    parseChoice(text.replace(/^lower/, "bottom").replace(/^upper/, "top"), CORNERS),
  "over": readName,
  "over-color": String,
};

/** The changes that a query asks for. */
export type Query = { -readonly [Key in keyof typeof KEYS]?: ReturnType<typeof KEYS[Key]> };

/** Whether a query starts with one of our keys. */
export function isQuery(text: string): boolean {
  return Object.hasOwn(KEYS, /^[^=&]*/.exec(text)![0]);
}

/** @throws {StudioError} If a key or a value is wrong. The message names the nearest right one. */
export function parseQuery(text: string): Query {
  const query: Record<string, unknown> = {};
  try {
    if (text.includes("?")) {
      throw new OptionError('a name can have only one "?"; join its options with "&"');
    }
    for (const pair of text.split("&").filter(Boolean)) {
      const [, key, value = ""] = /^([^=]*)(?:=(.*))?$/s.exec(pair)!;
      if (!Object.hasOwn(KEYS, key)) {
        const keys = Object.keys(KEYS);
        throw new OptionError(
          `no key ${JSON.stringify(key)}${
            didYouMean(key, keys) || `; there are ${keys.join(", ")}`
          }`,
        );
      }
      if (key in query) throw new OptionError(`${key} is given twice`);
      query[key] = readOption(key, () => KEYS[key as keyof Query](value.replaceAll("%23", "#")));
    }
  } catch (error) {
    // A name is input, and so its mistake is no wrong usage.
    throw error instanceof OptionError ? new StudioError(error.message) : error;
  }
  const lone = Object.keys(query).find((key) => !(key.split("-")[0] in query));
  if (lone) throw new StudioError(`${lone} needs ${lone.split("-")[0]}=NAME`);
  return query;
}
