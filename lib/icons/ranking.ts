// Which icons fit some words, by their names, their aliases and Lucide's tags.
import { once } from "../base/once.ts";
import { compareText } from "../resources/names.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";
import type { Catalogue } from "./catalogue.ts";
import { COMMAND_ICONS } from "./command_icons.ts";
import type { IconSet } from "./icon_set.ts";

/** An icon that fits. */
export interface Hit {
  /** With its set. */
  name: string;
  /** Its other names in the set. */
  aliases: string[];
  tags: string[];
  /** The same icon's other weights and sizes, with their set. */
  styles: string[];
  score: number;
}

/** What a word of the query earns, by where it is found. The start of a word earns half. */
const POINTS = { name: 10, alias: 7, tag: 8 };
/** Earned once, where the whole query is the icon's name, an alias, or a name of it in another set. */
const WHOLE = { name: 10, alias: 8, synonym: 5 };
/** The score of the icon that programs show for a command, which nothing else reaches. */
const USUAL_ICON = 30;
/** Lost for each word of a name that was not asked for: `trash` is better than `trash-off`. */
const EXTRA_WORD = 1.5;
/** Lost for each tag before the one that fits, up to half of its points. */
const LATER_TAG = 0.4;
/** Lost for each place that a set stands behind the first. */
const LATER_SET = 0.5;
/** Lost for each earlier set that has an icon of the same name. */
const REPEATED = 0.75;

/** A word of the query. */
interface Word {
  text: string;
  singular: string;
}

/** Lucide's words for each of its icons, the most telling first. */
const loadTags = once(async (): Promise<ReadonlyMap<string, string[]>> => {
  const json = new TextDecoder().decode(await readPackageFile("lucide_tags.json"));
  return new Map(Object.entries(JSON.parse(json)));
});

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The icons that fit every word, the best first. `mdi:folder` searches one set. */
export async function rankIcons(query: string, catalogue: Catalogue): Promise<Hit[]> {
  const named = catalogue.prefixes().filter((prefix) =>
    query.toLowerCase().split(/\s+/).some((word) => word.startsWith(`${prefix}:`))
  );
  const texts = wordsOf(named.length > 0 ? query.replace(/[\w-]+:/g, " ") : query);
  if (texts.length + named.length === 0) return [];
  const words = texts.map((text) => ({ text, singular: text.replace(/(?<=...)s$/, "") }));
  const whole = texts.join("-");
  const tagsByName = await loadTags();
  const prefixes = named.length > 0 ? named : catalogue.prefixes();
  const sets = await Promise.all(prefixes.map(async (prefix) => (await catalogue.set(prefix))!));
  // That `mdi:delete` is also `mdi:trash` tells what `lucide:trash` shows.
  const synonyms = new Set(sets.flatMap((set) => set.namesOfSame(whole)));

  const hits: Hit[] = [];
  const repeats = new Map<string, number>();
  for (const [place, set] of sets.entries()) {
    const [usual] = prefixes[place] === "lucide"
      ? set.namesOfSame(COMMAND_ICONS.get(whole) ?? "")
      : [];
    const mayFit = (icon: string): boolean =>
      words.every(({ singular }) => icon.includes(singular)) || tagsByName.has(icon) ||
      synonyms.has(icon);
    for (const [icon, [shown, ...styles]] of familiesOf(set, texts)) {
      const aliases = set.drawings().get(shown) ?? [];
      if (aliases.length === 0 && !mayFit(icon)) continue;
      // The sets agree on the names of many things, so Lucide's tags serve them all.
      const tags = tagsByName.get(icon) ?? [];
      const others = set.styles
        ? aliases.map((alias) => alias.replace(set.styles!.suffix, ""))
        : aliases;
      let score = scoreOf(words, icon, others, tags);
      if (icon === whole) score += WHOLE.name;
      else if (others.includes(whole)) score += WHOLE.alias;
      else if (synonyms.has(icon)) score = Math.max(score, POINTS.alias) + WHOLE.synonym;
      if (icon === usual) score = USUAL_ICON;
      if (score === -Infinity) continue;
      score -= (repeats.get(icon) ?? 0) * REPEATED;
      repeats.set(icon, (repeats.get(icon) ?? 0) + 1);
      const inSet = (name: string): string => `${set.prefix}:${name}`;
      hits.push({
        name: inSet(shown),
        aliases: aliases.filter((_, i) => others[i] !== icon),
        tags,
        styles: styles.map(inSet),
        score: score - place * LATER_SET,
      });
    }
  }
  return hits.sort((a, b) => b.score - a.score || compareText(a.name, b.name));
}

/**
 * By what they show, a set's drawings, the preferred style first. A style that the words name, as in
 * `house bold`, counts as a part of the name.
 */
function familiesOf(set: IconSet, words: readonly string[]): Map<string, string[]> {
  const families = new Map<string, string[]>();
  const { suffix, preferred = [] } = set.styles ?? {};
  const named = new Map<string, boolean>();
  for (const name of set.drawings().keys()) {
    const style = suffix?.exec(name)?.[0] ?? "";
    if (!named.has(style)) named.set(style, style.split("-").some((word) => words.includes(word)));
    const family = style === "" || named.get(style) ? name : name.slice(0, -style.length);
    const members = families.get(family);
    if (!members) families.set(family, [name]);
    else if (rank(style) < rank(members[0].slice(family.length))) members.unshift(name);
    else members.push(name);
  }
  return families;

  function rank(style: string): number {
    return preferred.includes(style) ? preferred.indexOf(style) : preferred.length;
  }
}

/** Minus infinity, if a word is found nowhere. */
function scoreOf(words: Word[], name: string, aliases: string[], tags: string[]): number {
  let score = 0;
  let asked = 0;
  for (const word of words) {
    const inName = fit(word, name);
    let best = inName * POINTS.name;
    for (const alias of aliases) best = Math.max(best, fit(word, alias) * POINTS.alias);
    for (let i = 0; i < tags.length; i++) {
      const share = fit(word, tags[i]) * (tags[i].includes(" ") ? 0.7 : 1);
      best = Math.max(best, share * Math.max(POINTS.tag - i * LATER_TAG, POINTS.tag / 2));
    }
    if (best === 0) return -Infinity;
    score += best;
    if (inName > 0) asked++;
  }
  return score - EXTRA_WORD * Math.max(0, name.split("-").length - Math.max(1, asked));
}

/** 1 if the text has this word, nearly 1 if it has its singular, a half if a word starts so, or 0. */
function fit({ text: word, singular }: Word, text: string): number {
  if (!text.includes(singular)) return 0;
  const parts = wordsOf(text);
  if (parts.includes(word)) return 1;
  if (parts.includes(singular)) return 0.9;
  return parts.some((part) => part.startsWith(word)) ? 0.5 : 0;
}
