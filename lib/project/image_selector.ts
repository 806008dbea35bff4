// Which files and stock icons the mentions in a program's code stand for.
import { LIMITS } from "../base/limits.ts";
import type { Catalogue } from "../icons/catalogue.ts";
import { isKnownSet } from "../icons/known_sets.ts";
import { isStockName, splitQuery, splitStockName } from "../icons/name.ts";
import { isQtawesomeName } from "../icons/qtawesome.ts";
import { isQuery } from "../icons/query.ts";
import { composed } from "../resources/names.ts";
import type { Mention, NameFilter } from "./code/mentions.ts";
import type { FileFinder, Findable } from "./file_finder.ts";
import { segmentsOf, withoutSearchPath } from "./path_lookup.ts";
import { ANY, isPattern, isTelling, matcherOf, withWildcards } from "./patterns.ts";

/** The files of a folder. */
export interface Finders<File extends Findable> {
  images: FileFinder<File>;
  /** The files that are no images: those that the module has anyway, and the rest. */
  others?: FileFinder<Findable>;
  passedOver?: FileFinder<Findable>;
}

/** An icon that is made for a name. */
export interface WantedIcon<File> {
  /** Where it was first asked for. */
  place(): string;
  /** Whether the code writes its name out somewhere, so that a fault in it is no wrong guess. */
  isCertain: boolean;
  /** If it is made from the folder: the file, and its twins. */
  files: File[];
}

/** What a text leads to. */
interface Found<File> {
  files: File[];
  stock: string[];
}

/** The path under which `register_qt_resources` gives a stock icon. */
const QT_STOCK_PATH = /^(?:qrc)?:(?:.*\/)?([^/]+)\/([^/@.]+)(?:@\d+x)?\.(?:png|webp)$/s;

/** So many places are noted for one text. */
const MOST_PLACES = 20;

/** The images that have been asked for so far. */
export class ImageSelector<File extends Findable> implements NameFilter {
  readonly files = new Set<File>();
  /** The stock icons, and all names with a query. */
  readonly icons = new Map<string, WantedIcon<File>>();
  readonly #kept: string[] = [];
  /** By file, or by a stock icon's name. */
  readonly #sizes = new Map<File | string, Set<number>>();
  /** The texts that led to each image, and where each text stands. */
  readonly #texts = new Map<File | string, Set<string>>();
  readonly #places = new Map<string, Mention["place"][]>();
  /** Those of the texts that stand for a whole folder. */
  readonly #folderTexts = new Set<string>();
  /** The texts that were taken, by the constants that hold them. */
  readonly #constants = new Map<string, Mention[]>();
  /** Whether each mention that was seen found something. */
  readonly #seen = new Map<string, boolean>();
  readonly #finders: Finders<File>;
  readonly #catalogue: Catalogue;

  constructor(finders: Finders<File>, catalogue: Catalogue) {
    this.#finders = finders;
    this.#catalogue = catalogue;
  }

  mayName(text: string): boolean {
    const { images } = this.#finders;
    return images.mayFind(withoutSearchPath(text)) || isQtawesomeName(text) ||
      text.includes("?") && images.mayFind(splitQuery(text).base) ||
      setOf(text, this.#catalogue) !== undefined;
  }

  mayBeIn(text: string): boolean {
    return this.#finders.images.mayBeIn(withWildcards(text));
  }

  /** Takes what a mention names, and tells whether that is anything. */
  async take(mention: Mention): Promise<boolean> {
    const { text, role, size, constant, isLiteral } = mention;
    const id = `${role} ${size} ${isLiteral} ${text}`;
    if (!this.#seen.has(id)) this.#seen.set(id, await this.#takeText(mention));
    if (!this.#seen.get(id)) return false;
    const places = this.#places.get(text) ?? [];
    if (places.length < MOST_PLACES) this.#places.set(text, [...places, mention.place]);
    if (role === "other" && constant && !this.#constants.get(constant)?.push(mention)) {
      this.#constants.set(constant, [mention]);
    }
    return true;
  }

  /** Takes some files with their twins and variants, for a mention of their folder, and gives all those. */
  takeFiles(files: readonly File[], mention: Mention): File[] {
    const families = files.flatMap((file) => this.#finders.images.familyOf(file));
    for (const file of families) {
      this.files.add(file);
      this.#noteUse(file, mention);
    }
    this.#folderTexts.add(mention.text);
    this.#places.set(mention.text, [...this.#places.get(mention.text) ?? [], mention.place]);
    return families;
  }

  /** Takes all that a pattern of `--keep` matches, and tells whether that is anything. */
  async keep(pattern: string, label: string): Promise<boolean> {
    const { globMatcher } = await import("../resources/globs.ts");
    const matches = globMatcher([composed(pattern)]);
    const takeName = (text: string): Promise<boolean> => this.#takeText(named(text, () => label));
    const names = [
      ...await takeName(pattern) ? [composed(pattern)] : [],
      ...(await this.#stockNames(pattern)).filter((name) => matches(name)),
      ...this.#finders.images.names().filter((name) =>
        matches(name) || matches(name.slice(name.lastIndexOf("/") + 1))
      ),
    ];
    for (const name of names) {
      await takeName(name);
      this.#kept.push(name);
    }
    return names.length > 0;
  }

  /**
   * Once all code is read, looks for a computed name among the constants of other files and the
   * images of `--keep`. It gives those the size, and tells whether there are any.
   */
  async takeComputed({ text, size, place, constant = "" }: Mention): Promise<boolean> {
    const held = this.#constants.get(constant) ?? [];
    for (const mention of held) await this.#takeText({ ...mention, size });
    if (held.length > 0) return true;
    const matches = matcherOf(segmentsOf(composed(withWildcards(text))).at(-1) ?? "");
    const fitting = this.#kept.filter((name) =>
      matches(name) || matches(name.replace(/\.\w+$/, ""))
    );
    for (const name of size ? fitting : []) await this.#takeText({ ...named(name, place), size });
    return fitting.length > 0;
  }

  sizesOf(image: File | string): number[] | undefined {
    const sizes = this.#sizes.get(image);
    return sizes && [...sizes].sort((a, b) => a - b);
  }

  /** Where the code names an image itself, or a folder that holds it, as `path:line`. */
  placesOf(image: File | string, named: "image" | "folder" = "image"): string[] {
    const places = [...this.#texts.get(image) ?? []]
      .filter((text) => this.#folderTexts.has(text) === (named === "folder"))
      .flatMap((text) => this.#places.get(text) ?? []);
    return [...new Set(places.map((place) => place()))];
  }

  async #takeText(mention: Mention): Promise<boolean> {
    const { role, place } = mention;
    const written = composed(mention.text);
    const text = this.#finders.images.find(written).length > 0
      ? written
      : withoutSearchPath(written);
    const { others, images } = this.#finders;
    const { base, query } = images.find(text).length > 0 ? { base: text } : splitQuery(text);
    if (query !== undefined && isPattern(withWildcards(query.replaceAll("%23", "#")))) return false;
    const { files, stock } = await this.#find(base, mention);
    const want = (name: string, files: File[] = []): void => {
      const isCertain = Boolean(mention.isLiteral && !mention.isIngredient);
      if (!this.icons.has(name) || isCertain && !this.icons.get(name)!.isCertain) {
        this.icons.set(name, { place, files, isCertain });
      }
      this.#noteUse(name, mention);
    };
    for (const name of stock) want(name + text.slice(base.length));
    // The address of a file on a web page may have a query too.
    if (query !== undefined && (role === "argument" || role === "kept" || isQuery(query))) {
      for (const [name, twins] of spellings(base, files)) want(`${name}?${query}`, twins);
    } else {
      for (const file of files) {
        this.files.add(file);
        this.#noteUse(file, mention);
      }
    }
    return files.length + stock.length > 0 ||
      role === "argument" && !!others && otherFilesOf(others, text).length > 0;
  }

  async #find(text: string, mention: Mention): Promise<Found<File>> {
    const { role, isLiteral } = mention;
    const { images } = this.#finders;
    const isName = role === "argument" || role === "probe";
    if (!isPattern(segmentsOf(text).at(-1) ?? "")) {
      let files = images.find(text, isPattern(text));
      const stock = stockNameIn(text);
      if (files.length === 0 && isStockName(stock) && await this.#catalogue.has(stock)) {
        return { files, stock: [stock] };
      }
      if (files.length === 0 && isName) files = images.findByOldName(text);
      if (files.length === 0 && role === "other") {
        files = images.findInFolder(text);
        if (files.length > 0) this.#folderTexts.add(mention.text);
      }
      if (files.length > 0) return { files, stock: [] };
    }
    const pattern = role !== "other" && isLiteral ? text : withWildcards(text);
    if (!isPattern(segmentsOf(pattern).at(-1) ?? "") || role === "part") {
      return { files: [], stock: [] };
    }
    const stock = stockNameIn(pattern);
    const names = isTelling(splitStockName(stock).icon, isName)
      ? await this.#stockNames(stock)
      : [];
    return { files: images.findFitting(pattern, isName), stock: names.filter(matcherOf(stock)) };
  }

  #noteUse(image: File | string, { text, size }: Mention): void {
    this.#texts.set(image, (this.#texts.get(image) ?? new Set<string>()).add(text));
    if (size) {
      this.#sizes.set(
        image,
        (this.#sizes.get(image) ?? new Set<number>()).add(Math.min(size, LIMITS.svgSide)),
      );
    }
  }

  /** All names of the set that a text starts with. */
  async #stockNames(text: string): Promise<string[]> {
    const prefix = setOf(text, this.#catalogue) ?? "";
    return (await this.#catalogue.set(prefix))?.names().map((icon) => `${prefix}:${icon}`) ?? [];
  }
}

/** The names under which the program will ask for these files, each with the file and its twins. */
function spellings<File extends Findable>(
  text: string,
  files: readonly File[],
): Map<string, File[]> {
  const segments = segmentsOf(withWildcards(text));
  const written = segments.slice(segments.findLastIndex(isPattern) + 1).join("/");
  const hasExtension = /\.\w+$/.test(text);
  const images = new Map<string, File[]>();
  for (const file of files.filter(({ key }) => key.variant === "")) {
    images.set(file.key.name, [...images.get(file.key.name) ?? [], file]);
  }
  const stemOf = (name: string): string => name.replace(/\.\w+$/, "");
  const own = [...images].filter(([name]) =>
    stemOf(`/${name}`).endsWith(`/${stemOf(segments.at(-1)!)}`)
  );
  if (written !== "" && (own.length === 1 || images.size === 1)) {
    return new Map([[written, (own[0] ?? [...images][0])[1]]]);
  }
  return new Map([...images].map(([name, twins]) => [hasExtension ? name : stemOf(name), twins]));
}

/** The set that a text starts with, if we have it or know of it. */
export function setOf(text: string, catalogue: Catalogue): string | undefined {
  if (!text.includes(":") || !splitQuery(text).base.includes(":")) return undefined;
  const { prefix } = splitStockName(stockNameIn(text));
  return isKnownSet(prefix) || catalogue.prefixes().includes(prefix) ? prefix : undefined;
}

/** A name that is given outright. */
function named(text: string, place: () => string): Mention {
  return { text, role: "kept", isLiteral: true, place };
}

/** `lucide:check` for `:/i/lucide/check.png`, and any other text as it is. */
export function stockNameIn(text: string): string {
  return text.replace(QT_STOCK_PATH, "$1:$2");
}

/** Files that are no images have no name without their extension. */
export function otherFilesOf(finder: FileFinder<Findable>, text: string): Findable[] {
  const end = segmentsOf(withWildcards(text)).at(-1) ?? "";
  if (!isPattern(end)) {
    return finder.find(text).filter(({ key }) =>
      key.name.toLowerCase().endsWith(end.toLowerCase())
    );
  }
  // An extension alone tells that it is none of the images.
  const pattern = /\.\w+$/.test(end) ? end : withWildcards(text);
  const matches = matcherOf(pattern);
  if (pattern !== end) return finder.findFitting(pattern, true);
  return end === ANY ? [] : finder.names().filter(matches).flatMap((name) => finder.find(name));
}
