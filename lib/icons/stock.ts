import { StudioError } from "../base/errors.ts";
import { checkOptions, expected, type Given, SET_OPTION } from "../base/options.ts";
import { didYouMean, nearest } from "../base/suggest.ts";
import { Catalogue } from "./catalogue.ts";
import type { StockIcon } from "./icon_set.ts";
import { splitStockName } from "./name.ts";
import { rankIcons } from "./ranking.ts";

const OPTIONS = { set: SET_OPTION };

/**
 * One stock icon, as an SVG file.
 *
 * @example
 * ```ts
 * const { svg } = await stockIcon("mdi:folder-open");
 * console.log(svg);
 * ```
 *
 * @throws {StudioError} If there is no such icon. The message names near ones.
 */
export async function stockIcon(
  name: string,
  options: Given<typeof OPTIONS> = {},
): Promise<StockIcon> {
  if (typeof name !== "string") throw expected("an icon's name", name);
  const catalogue = new Catalogue(checkOptions(OPTIONS, options).set);
  const icon = await catalogue.find(name);
  if (icon) return icon;
  throw new StudioError(await whyMissing(name, catalogue));
}

/** That there is no icon of this name, with those that may have been meant. */
export async function whyMissing(name: string, catalogue: Catalogue): Promise<string> {
  const { prefix, icon } = splitStockName(name);
  const set = await catalogue.set(prefix);
  if (!set) {
    const known = catalogue.prefixes();
    return `no icon set "${prefix}"${didYouMean(prefix, known)}; there are ${known.join(", ")}, ` +
      "and --set adds another";
  }
  const spelt = nearest(icon.replace(/\.svg$/i, "").replace(/[\s_]+/g, "-"), set.names());
  const related = (await rankIcons(icon, catalogue)).map((hit) => hit.name);
  const near = new Set([
    ...spelt ? [`${prefix}:${spelt}`] : [],
    ...related.filter((each) => each.startsWith(`${prefix}:`)).slice(0, 2),
    ...related.slice(0, 3),
  ]);
  const hint = near.size > 0
    ? `did you mean ${[...near].slice(0, 3).join(" or ")}?`
    : '"gui-image-studio icons search WORDS" finds icons';
  return `no icon "${prefix}:${icon}"; ${hint}`;
}
