import { FileError, StudioError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { checkOptions, expected, type Given, SET_OPTION } from "../base/options.ts";
import { optionName, type OptionStyle } from "../base/option_text.ts";
import { didYouMean, nearest } from "../base/suggest.ts";
import { detectFormat } from "../codecs/detect.ts";
import { runStoppable } from "../runtime/pool.ts";
import { readFile } from "../runtime/read_file.ts";
import { svgText } from "../svg/source.ts";
import { Catalogue } from "./catalogue.ts";
import type { StockIcon } from "./icon_set.ts";
import { splitQuery, splitStockName } from "./name.ts";
import { isKnownSet } from "./known_sets.ts";
import { withoutRepeats } from "./licences.ts";
import { fromQtawesome } from "./qtawesome.ts";
import { parseQuery } from "./query.ts";
import { rankIcons } from "./ranking.ts";

const OPTIONS = { set: SET_OPTION };

/**
 * One stock icon, as an SVG file. Its name may have a query, as in `lucide:arrow-up?rotate=90`.
 *
 * @example
 * ```ts
 * const { svg } = await stockIcon("mdi:folder-open");
 * console.log(svg);
 * ```
 *
 * @throws {StudioError} If there is no such icon or its query is wrong. The message names near ones.
 */
export async function stockIcon(
  name: string,
  options: Given<typeof OPTIONS> = {},
): Promise<StockIcon> {
  if (typeof name !== "string") throw expected("an icon's name", name);
  const { notices, ...icon } = await makeIcon(
    name,
    await Catalogue.with(checkOptions(OPTIONS, options).set),
  );
  return { ...icon, notice: withoutRepeats([...notices.values()]).join("\n") };
}

/** An SVG, and by prefix the notices of the sets that it is made from. */
export interface MadeIcon {
  name: string;
  svg: string;
  notices: Map<string, string>;
}

/** The user's own SVGs. */
export interface OwnSvgs {
  /** The text of the file that a name stands for, if there is one. */
  read(name: string): Promise<string | undefined>;
  /** Nobody knows how long such a file takes to draw. */
  signal?: AbortSignal;
}

/** The text of a file for a query to change. Throws a `StudioError` if it is no SVG. */
export async function readOwnSvg(path: string): Promise<string> {
  const bytes = readFile(path, checkFileSize);
  if (detectFormat(bytes) === "svg") return await svgText(bytes);
  throw new FileError(path, "options after the name work only on an SVG or a stock icon");
}

/**
 * The icon of a name, with the changes of its query. The user's own SVGs come before the stock icons.
 *
 * @throws {StudioError} If there is no such icon, or the query is wrong.
 */
export async function makeIcon(
  name: string,
  catalogue: Catalogue,
  own?: OwnSvgs,
): Promise<MadeIcon> {
  const { base, query } = splitQuery(name);
  const notices = new Map<string, string>();
  const stockSvg = async (name: string): Promise<string> => {
    const { prefix, icon } = splitStockName(name);
    const found = (await catalogue.set(prefix))?.icon(icon);
    if (!found) throw new StudioError(await whyMissing(name, catalogue));
    notices.set(prefix, found.notice);
    return found.svg;
  };
  const ownSvg = await own?.read(base);
  const svg = ownSvg ?? await stockSvg(base);
  const { prefix, icon } = splitStockName(base);
  const fullName = ownSvg ? name : `${prefix}:${icon}${name.slice(base.length)}`;
  if (query === undefined) return { name: fullName, svg, notices };

  // A second icon with no set is from that of the first.
  const second = async (name: string): Promise<string> =>
    await own?.read(name) ?? await stockSvg(name.includes(":") ? name : `${prefix}:${name}`);
  const { changedSvg } = await import("./changes.ts");
  try {
    const changes = parseQuery(query);
    const over = changes.over && await second(changes.over);
    const badge = changes.badge === "dot"
      ? undefined
      : changes.badge && await second(changes.badge);
    const isStock = !ownSvg && [changes.over, changes.badge].every((name) => !name?.includes("."));
    const entry = new URL("./changes_worker.ts", import.meta.url);
    const task = { task: changedSvg, entry, signal: isStock ? undefined : own?.signal };
    return {
      name: fullName,
      svg: await runStoppable(task, { svg, query: changes, over, badge }),
      notices,
    };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    throw new StudioError(`${JSON.stringify(name)}: ${error.message}`, { cause: error });
  }
}

/** That there is no icon of this name, with those that may have been meant. */
export async function whyMissing(
  name: string,
  catalogue: Catalogue,
  style?: OptionStyle,
): Promise<string> {
  const ours = await fromQtawesome(splitQuery(name).base, catalogue);
  if (ours && await catalogue.has(ours)) return `"${name}" is qtawesome's name; ours is "${ours}"`;
  const { prefix, icon } = splitStockName(ours ?? name);
  const set = await catalogue.set(prefix);
  if (!set) {
    const known = catalogue.prefixes();
    const hint = isKnownSet(prefix) ? "" : didYouMean(prefix, known);
    const isPackageName = /^[a-z\d][a-z\d-]*$/.test(prefix) && hint === "";
    const source = isPackageName
      ? `For one of https://icon-sets.iconify.design, give ${
        optionName(style, "set")
      } the file of "npm pack @iconify-json/${prefix}"`
      : `${optionName(style, "set")} adds another`;
    return `no icon set "${prefix}"${hint}; there are ${known.join(", ")}. ${source}`;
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
