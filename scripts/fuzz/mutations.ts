// Changes to a sample that keep most of its structure, so that a parser gets far into it.

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

const NUMBERS = "0 -1 -0 .5 1e-9 1e-40 7 255 256 65536 4294967295 1e5 1e9 1e38 1e999 -1e999 NaN"
  .split(" ");
const WORDS = [0, 1, 0x7f, 0xff, 0x100, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xffffffff];
const VALUES: unknown[] = [
  null,
  true,
  0,
  -1,
  1e308,
  0.5,
  "",
  "x",
  "__proto__",
  "constructor",
  "<",
  [],
  {},
  [[]],
];
const TOKEN = /-?\d*\.?\d+|[\w-]+|\s+|[^]/g;

/** One of some items. */
export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[Math.floor(random() * items.length)];
}

/** Replaces one match of a pattern, if there is any. */
function replaceOne(
  random: Random,
  text: string,
  pattern: RegExp,
  change: (match: string) => string,
): string {
  const match = pick(random, [...text.matchAll(pattern)]);
  return match
    ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length)
    : text;
}

/** Changes a number, or drops, repeats or replaces tokens with those of other samples. */
export function mutateTokens(random: Random, text: string, others: readonly string[]): string {
  const other = pick(random, others).match(TOKEN) ?? [""];
  const from = Math.floor(random() * other.length);
  const run = other.slice(from, from + 1 + Math.floor(random() ** 2 * 12)).join("");
  return pick(random, [
    () => replaceOne(random, text, /-?\d*\.?\d+/g, () => pick(random, NUMBERS)),
    () => replaceOne(random, text, /-?\d*\.?\d+/g, () => pick(random, NUMBERS)),
    () => replaceOne(random, text, TOKEN, () => ""),
    () => replaceOne(random, text, TOKEN, () => run),
    () => replaceOne(random, text, TOKEN, (token) => token + run),
    () =>
      replaceOne(random, text, TOKEN, (token) => (token + run).repeat(pick(random, [2, 30, 3000]))),
    () =>
      replaceOne(random, text, /[([{]/g, (bracket) => bracket.repeat(pick(random, [2, 20_000]))),
  ])();
}

/** Changes elements, attributes and references, and leaves the markup well formed. */
export function mutateXml(random: Random, text: string, others: readonly string[]): string {
  const from = (pattern: RegExp): string =>
    pick(random, pick(random, others).match(pattern) ?? [""]);
  const element = /<(?!svg|RCC)(\w+)[^<>]*\/>|<(?!svg|RCC)(\w+)[^<>]*>.*?<\/\2>/gs;
  const attribute = / (?!xmlns)[\w:-]+="[^"]*"/g;
  const ids = text.match(/(?<= id=")[^"]*/g) ?? ["x"];
  const withAttribute = (pair: string) => (tag: string): string =>
    `${tag.replace(new RegExp(` ${/[\w:-]*/.exec(pair.trim())![0]}="[^"]*"`), "")}${pair}`;
  const start = /<\w+(?:\s+[\w:-]+="[^"]*")*/g;
  const inside = (value: string): string =>
    mutateTokens(random, value, others).replace(/["<&]/g, "");
  return pick(random, [
    () => replaceOne(random, text, element, (each) => each + from(element)),
    () => replaceOne(random, text, element, (each) => each.repeat(pick(random, [0, 2, 12]))),
    () =>
      replaceOne(
        random,
        text,
        element,
        (each) => `<g${from(attribute)}>`.repeat(9) + each + "</g>".repeat(9),
      ),
    () => replaceOne(random, text, /(?<=[^/]>)/g, () => from(element)),
    () => replaceOne(random, text, attribute, () => ""),
    () => replaceOne(random, text, start, withAttribute(from(attribute))),
    () =>
      replaceOne(
        random,
        text,
        start,
        withAttribute(
          ` ${pick(random, ["fill", "mask", "filter", "clip-path", "marker-mid"])}="url(#${
            pick(random, ids)
          })"`,
        ),
      ),
    () => replaceOne(random, text, /(?<=#)[\w-]+/g, () => pick(random, ids)),
    () => replaceOne(random, text, /(?<!xmlns=")(?<==")[^"]*|(?<=<style>)[^<]*/g, inside),
    () => replaceOne(random, text, /(?<!xmlns=")(?<==")[^"]*|(?<=<style>)[^<]*/g, inside),
    () => mutateTokens(random, text, others),
  ])();
}

/** Drops or replaces one value anywhere in a JSON text. */
export function mutateJson(random: Random, text: string): string {
  const places: [Record<string, unknown>, string][] = [];
  const root = JSON.parse(text, function (key, value) {
    if (key !== "") places.push([this, key]);
    return value;
  });
  if (places.length === 0) return text;
  const [owner, key] = pick(random, places);
  const [other, otherKey] = pick(random, places);
  owner[key] = pick(random, [
    undefined,
    otherKey,
    structuredClone(other[otherKey]),
    pick(random, VALUES),
    pick(random, VALUES),
  ]);
  return JSON.stringify(root);
}

/** Changes a byte, a word such as a length or an offset, or the length of the whole. */
export function mutateBytes(random: Random, sample: Uint8Array): Uint8Array {
  const bytes = sample.slice();
  // Headers and tables come first.
  const at = Math.floor(random() ** 3 * bytes.length);
  const kind = random();
  if (kind < 0.1) return bytes.subarray(0, Math.floor(random() * bytes.length));
  if (kind < 0.5 || at + 4 > bytes.length) bytes[at] = pick(random, [0, 1, 255, 256 * random()]);
  else new DataView(bytes.buffer).setUint32(at & ~pick(random, [0, 1, 3]), pick(random, WORDS));
  return bytes;
}
