import { StudioError } from "../base/errors.ts";
import { checkOptions, expected, type Given } from "../base/options.ts";
import { nearest } from "../base/suggest.ts";
import { Catalogue } from "./catalogue.ts";
import type { StockIcon } from "./icon_set.ts";
import { splitStockName } from "./name.ts";
import { SEARCH_OPTIONS } from "./options.ts";
import { fromQtawesome } from "./qtawesome.ts";
import { rankIcons } from "./ranking.ts";
import { whyMissing } from "./stock.ts";

/** How to search: the flags of `icons search`. */
export interface SearchOptions extends Given<typeof SEARCH_OPTIONS> {}

/** An icon that a search found. */
export interface FoundIcon extends StockIcon {
  /** Its other names in its set. */
  aliases: string[];
  tags: string[];
  /** The same icon's other weights and sizes, with their set. */
  styles: string[];
}

/** What {@link searchIcons} found. */
export interface SearchResult {
  /** The best first, up to the limit. */
  icons: FoundIcon[];
  /** How many fit in all. */
  total: number;
  /** If the words as typed found nothing, or are a name of qtawesome's: the spelling that was searched in their place. */
  corrected?: string;
}

/**
 * Finds the stock icons that fit every word, by name, alias and tags. A word such as `mdi:` keeps to
 * one set.
 *
 * @example
 * ```ts
 * const { icons } = await searchIcons("delete", { limit: 5 });
 * console.log(icons.map((icon) => icon.name));
 * ```
 */
export async function searchIcons(
  words: string,
  options: SearchOptions = {},
): Promise<SearchResult> {
  if (typeof words !== "string") throw expected("words to search for", words);
  const { limit, set } = checkOptions(SEARCH_OPTIONS, options);
  const catalogue = await Catalogue.with(set);
  let corrected = await fromQtawesome(words, catalogue);
  if (corrected && !await catalogue.set(splitStockName(corrected).prefix)) {
    throw new StudioError(await whyMissing(words, catalogue));
  }
  let hits = await rankIcons(corrected ?? words, catalogue);
  if (corrected && await catalogue.has(corrected)) {
    const others = hits.filter(({ name }) => name !== corrected);
    hits = [{
      aliases: [],
      tags: [],
      styles: [],
      score: Infinity,
      ...hits.find(({ name }) => name === corrected),
      name: corrected,
    }, ...others];
  }
  if (hits.length === 0) {
    const respelt = await respell(corrected ?? words, catalogue);
    hits = await rankIcons(respelt, catalogue);
    if (hits.length > 0) corrected = respelt;
  }
  const icons: FoundIcon[] = [];
  for (const { name, aliases, tags, styles } of hits.slice(0, limit)) {
    const { prefix, icon } = splitStockName(name);
    icons.push({ ...(await catalogue.set(prefix))!.icon(icon)!, aliases, tags, styles });
  }
  return { icons, total: hits.length, corrected };
}

/** Each word in the nearest spelling that an icon's name has. */
async function respell(words: string, catalogue: Catalogue): Promise<string> {
  const known = new Set<string>();
  for (const prefix of catalogue.prefixes()) {
    for (const name of (await catalogue.set(prefix))!.names()) {
      for (const word of name.split("-")) known.add(word);
    }
  }
  return words.toLowerCase().replace(/[a-z]+\b(?!:)/g, (word) => nearest(word, known) ?? word);
}
