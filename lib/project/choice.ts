// Which files and stock icons the mentions in a program's code stand for.
import type { Problem } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Catalogue } from "../icons/catalogue.ts";
import type { StockIcon } from "../icons/icon_set.ts";
import { isKnownSet } from "../icons/known_sets.ts";
import { isStockName, splitStockName } from "../icons/name.ts";
import { whyMissing } from "../icons/stock.ts";
import { globsFor } from "../resources/file_kinds.ts";
import { composed } from "../resources/names.ts";
import type { Mention, Sieve } from "./code/mentions.ts";
import type { FileFinder, Findable } from "./file_finder.ts";
import { segmentsOf } from "./path_lookup.ts";
import { ANY, globOf, isPattern, isTelling, matcherOf, withWildcards } from "./patterns.ts";

/** The files of a folder. */
export interface Finders<File extends Findable> {
  images: FileFinder<File>;
  /** The files that are no images: those that the module has anyway, and the rest. */
  others?: FileFinder<Findable>;
  passedOver?: FileFinder<Findable>;
}

/** The path under which `register_qt_resources` gives a stock icon. */
const QT_STOCK_PATH = /^(?:qrc)?:(?:.*\/)?([^/]+)\/([^/@.]+)(?:@\d+x)?\.(?:png|webp)$/s;

/** The images that have been asked for so far. */
export class Choice<File extends Findable> implements Sieve {
  readonly files = new Set<File>();
  readonly icons = new Map<string, StockIcon>();
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  /** The arguments that are computed and that nothing fits. */
  readonly computed: Mention[] = [];
  readonly #kept: string[] = [];
  /** By file, or by a stock icon's name. */
  readonly #sizes = new Map<File | string, Set<number>>();
  /** The texts that were taken, by the constants that hold them. */
  readonly #constants = new Map<string, Mention[]>();
  /** Whether each mention that was seen found something. */
  readonly #seen = new Map<string, boolean>();
  readonly #finders: Finders<File>;
  readonly #catalogue: Catalogue;
  readonly #prefixes: string[];

  constructor(finders: Finders<File>, catalogue: Catalogue) {
    this.#finders = finders;
    this.#catalogue = catalogue;
    this.#prefixes = catalogue.prefixes();
  }

  mayName(text: string): boolean {
    return this.#finders.images.mayFind(text) || this.#setOf(text) !== undefined;
  }

  mayBeIn(text: string): boolean {
    return this.#finders.images.mayBeIn(withWildcards(text));
  }

  /** Takes what a mention names, or notes why it should name something and does not. */
  async take(mention: Mention): Promise<void> {
    const { text, role, size, constant, isLiteral } = mention;
    const id = `${role} ${size} ${isLiteral} ${text}`;
    if (!this.#seen.has(id)) this.#seen.set(id, await this.#takeText(mention));
    if (!this.#seen.get(id)) return await this.#noteMissing(mention);
    if (role === "argument") return this.#noteAmbiguous(mention);
    if (constant && !this.#constants.get(constant)?.push(mention)) {
      this.#constants.set(constant, [mention]);
    }
  }

  /** Takes all that a pattern of `--keep` matches. */
  async keep(pattern: string): Promise<void> {
    const { globMatcher } = await import("../resources/globs.ts");
    const matches = globMatcher([composed(pattern)]);
    const names = [
      ...await this.#takeName(composed(pattern)) ? [composed(pattern)] : [],
      ...(await this.#stockNames(pattern)).filter((name) => matches(name)),
      ...this.#finders.images.names().filter((name) =>
        matches(name) || matches(name.slice(name.lastIndexOf("/") + 1))
      ),
    ];
    for (const name of names) {
      await this.#takeName(name);
      this.#kept.push(name);
    }
    if (names.length > 0) return;
    const path = `--keep ${pattern}`;
    if (!isStockName(pattern)) this.warnings.push({ path, message: "it matches no image" });
    else this.problems.push({ path, message: await whyMissing(pattern, this.#catalogue) });
  }

  /**
   * Once all code is read, looks for a computed name among the constants of other files and the
   * images of `--keep`. It gives those the size, and tells whether there are any.
   */
  async takeComputed({ text, size, constant = "" }: Mention): Promise<boolean> {
    const held = this.#constants.get(constant) ?? [];
    for (const mention of held) await this.#takeText({ ...mention, size });
    if (held.length > 0) return true;
    const matches = matcherOf(segmentsOf(composed(withWildcards(text))).at(-1) ?? "");
    const fitting = this.#kept.filter((name) =>
      matches(name) || matches(name.replace(/\.\w+$/, ""))
    );
    for (const name of size ? fitting : []) await this.#takeName(name, size);
    return fitting.length > 0;
  }

  sizesOf(image: File | string): number[] | undefined {
    const sizes = this.#sizes.get(image);
    return sizes && [...sizes].sort((a, b) => a - b);
  }

  async #takeText({ text: written, role, size, isLiteral }: Mention): Promise<boolean> {
    const { images, others } = this.#finders;
    const text = composed(written);
    const isName = role === "argument";
    if (!isPattern(segmentsOf(text).at(-1) ?? "")) {
      if (await this.#takeName(text, size, isPattern(text))) return true;
      if (isName && this.#takeFiles(images.findByOldName(text), size)) return true;
      if (role === "other" && this.#takeFiles(images.findInFolder(text), size)) return true;
    }
    if (isName && others && otherFilesOf(others, text).length > 0) return true;
    const pattern = isName && isLiteral ? text : withWildcards(text);
    if (!isPattern(segmentsOf(pattern).at(-1) ?? "") || role === "part") return false;
    const stock = stockNameIn(pattern);
    const names = isTelling(splitStockName(stock).icon, isName)
      ? await this.#stockNames(stock)
      : [];
    const fitting = names.filter(matcherOf(stock));
    for (const name of fitting) await this.#takeName(name, size);
    return this.#takeFiles(images.findFitting(pattern, isName), size) || fitting.length > 0;
  }

  async #takeName(text: string, size?: number, isOpen = false): Promise<boolean> {
    if (this.#takeFiles(this.#finders.images.find(text, isOpen), size)) return true;
    const name = stockNameIn(text);
    const icon = this.icons.get(name) ??
      (isStockName(name) ? await this.#catalogue.find(name) : undefined);
    if (!icon) return false;
    this.icons.set(name, icon);
    this.#noteSize(name, size);
    return true;
  }

  #takeFiles(files: readonly File[], size?: number): boolean {
    for (const file of files) {
      this.files.add(file);
      this.#noteSize(file, size);
    }
    return files.length > 0;
  }

  #noteSize(image: File | string, size?: number): void {
    if (size) {
      this.#sizes.set(
        image,
        (this.#sizes.get(image) ?? new Set<number>()).add(Math.min(size, LIMITS.svgSide)),
      );
    }
  }

  /** The set that a text starts with, if we have it or know of it. */
  #setOf(text: string): string | undefined {
    if (!text.includes(":")) return undefined;
    const { prefix } = splitStockName(stockNameIn(text));
    return this.#prefixes.includes(prefix) || isKnownSet(prefix) ? prefix : undefined;
  }

  /** All names of the set that a text starts with. */
  async #stockNames(text: string): Promise<string[]> {
    const prefix = this.#setOf(text) ?? "";
    return (await this.#catalogue.set(prefix))?.names().map((icon) => `${prefix}:${icon}`) ?? [];
  }

  async #noteMissing(mention: Mention): Promise<void> {
    const { role, isLiteral } = mention;
    const name = stockNameIn(composed(mention.text));
    let [isCertain, message] = [isLiteral && name === composed(mention.text), ""];
    if (role === "argument") {
      const [other] = this.#finders.passedOver ? otherFilesOf(this.#finders.passedOver, name) : [];
      if (other) {
        const glob = JSON.stringify(globsFor([other.relativePath])[0]);
        message = `${other.relativePath} is no image; --files ${glob} embeds it`;
      } else if (!isLiteral && isPattern(segmentsOf(withWildcards(name)).at(-1) ?? "")) {
        return void this.computed.push(mention);
      } else if (!isStockName(name)) message = await this.#whyNoImage(name);
    } else {
      const prefix = this.#setOf(name);
      // `"lucide:arrow-"` is the start of a name.
      if (role === "part" || !prefix || !isStockName(name) || /[-_]$|:\d+$/.test(name)) return;
      isCertain &&= this.#prefixes.includes(prefix);
    }
    message ||= await whyMissing(name, this.#catalogue);
    (isCertain ? this.problems : this.warnings).push({ path: mention.place(), message });
  }

  #noteAmbiguous({ text, isLiteral, place }: Mention): void {
    const names = isLiteral ? this.#finders.images.namesOf(composed(text)) : [];
    if (names.length < 2) return;
    const message = `${JSON.stringify(text)} is ambiguous: it could be ${names.join(" or ")}`;
    this.problems.push({ path: place(), message });
  }

  async #whyNoImage(name: string): Promise<string> {
    const stock = await this.#catalogue.find(`lucide:${name}`);
    const hint = didYouMean(segmentsOf(name).at(-1) ?? "", this.#finders.images.names()) ||
      (stock ? ` (did you mean "${stock.name}"?)` : "");
    return `no image ${JSON.stringify(globOf(name))}${hint}`;
  }
}

/** `lucide:check` for `:/i/lucide/check.png`, and any other text as it is. */
function stockNameIn(text: string): string {
  return text.replace(QT_STOCK_PATH, "$1:$2");
}

/** Files that are no images have no name without their extension. */
function otherFilesOf(finder: FileFinder<Findable>, text: string): Findable[] {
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
