// The stock icons, for the picker.
import { BUILT_IN_SETS } from "../../lib/icons/built_in.ts";
import { Catalogue } from "../../lib/icons/catalogue.ts";
import { isStockName, splitQuery } from "../../lib/icons/name.ts";
import { searchIcons } from "../../lib/icons/search.ts";
import { makeIcon, stockIcon } from "../../lib/icons/stock.ts";
import type { StockFinds } from "../protocol/messages.ts";

const MOST_FOUND = 240;

/** What the picker shows before anything is typed: the icons that most programs need. */
const USUAL =
  `file-plus folder-open save printer undo-2 redo-2 scissors copy clipboard-paste trash-2
  search zoom-in zoom-out refresh-cw settings info circle-question-mark house plus minus x check pencil eye
  arrow-left arrow-right arrow-up arrow-down download upload play pause square triangle-alert
  lock user mail calendar clock star funnel list menu link image database sun moon`.split(/\s+/);

export async function findStock(typed: string): Promise<StockFinds> {
  // A name that is copied from code may come with its quotes.
  const words = typed.replace(/["']/g, "");
  const sets = Object.entries(BUILT_IN_SETS).map((
    [prefix, { title }],
  ): [string, string] => [prefix, title]);
  // A whole name may have been pasted, after the prefix of the set that is chosen.
  const name = words.trim().split(/\s+/).at(-1)!;
  if (isStockName(name) && splitQuery(name).query !== undefined) {
    return { sets, icons: [{ name, svg: await makeStock(name) }], total: 1 };
  }
  const { icons, total, corrected } = words.trim()
    ? await searchIcons(words, { limit: MOST_FOUND })
    : {
      icons: await Promise.all(USUAL.map((name) => stockIcon(name))),
      total: USUAL.length,
      corrected: undefined,
    };
  return { sets, icons: icons.map(({ name, svg }) => ({ name, svg })), total, corrected };
}

export async function makeStock(name: string): Promise<string> {
  return (await makeIcon(name, new Catalogue())).svg;
}
