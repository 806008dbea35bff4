// What to tell of the names in a program's code that stand for no image.
import type { Problem } from "../base/errors.ts";
import { optionName, type OptionStyle, optionText } from "../base/option_text.ts";
import { didYouMean } from "../base/suggest.ts";
import { formatOfExtension } from "../codecs/formats.ts";
import type { Catalogue } from "../icons/catalogue.ts";
import { isEverydayPrefix } from "../icons/known_sets.ts";
import { isStockName, splitQuery } from "../icons/name.ts";
import { fromQtawesome } from "../icons/qtawesome.ts";
import { whyMissing } from "../icons/stock.ts";
import { extensionOf, globsFor } from "../resources/file_kinds.ts";
import { composed } from "../resources/names.ts";
import type { Mention } from "./code/mentions.ts";
import type { FileFinder, Findable } from "./file_finder.ts";
import { type Finders, otherFilesOf, setOf, stockNameIn } from "./image_selector.ts";
import { segmentsOf } from "./path_lookup.ts";
import { globOf, isPattern, withWildcards } from "./patterns.ts";

/** A search for a near name reads all names, and nobody reads more hints than this in one run. */
const MOST_SEARCHES = 20;

interface Settings {
  /** Whether a wrong stock name is an error wherever it stands. */
  isStrict: boolean;
  /** What ends the message about a file that is not found: why it may not have been read. */
  hint: string;
  style?: OptionStyle;
}

/** A mention with what is wrong with it. */
interface Finding extends Problem {
  text: string;
}

/**
 * Sorts the mentions that found nothing. Only what the code writes out is an error; a name that was
 * worked out may be a wrong guess, and so is at most a warning.
 */
export class MissingNames {
  readonly errors: Finding[] = [];
  readonly warnings: Finding[] = [];
  /** The arguments that are computed and that nothing fits. */
  readonly computed: Mention[] = [];
  readonly #finders: Finders<Findable>;
  readonly #catalogue: Catalogue;
  readonly #settings: Settings;
  #searches = 0;

  constructor(finders: Finders<Findable>, catalogue: Catalogue, settings: Settings) {
    [this.#finders, this.#catalogue, this.#settings] = [finders, catalogue, settings];
  }

  /** Takes the mentions of one file, and those of them that found something. */
  async add(mentions: readonly Mention[], found: ReadonlySet<Mention>): Promise<void> {
    const hits = new Set(
      [...found].flatMap(({ deduced }) =>
        deduced ? [`${deduced.call}`, `${deduced.call}:${deduced.origin}`] : []
      ),
    );
    for (const mention of mentions) {
      const { role, deduced, isIngredient } = mention;
      if (found.has(mention)) this.#addIfAmbiguous(mention);
      else if (role === "other" && !isIngredient) await this.#addString(mention);
      else if (role === "argument") {
        // Where one binding gives names and another gives none, the variable is used for two things.
        const isOtherUse = deduced && hits.has(`${deduced.call}`) &&
          !hits.has(`${deduced.call}:${deduced.origin}`);
        await this.#addArgument(mention, Boolean(isOtherUse));
      }
    }
  }

  /** Takes a mention of `get_folder` that found no folder. */
  addFolder(mention: Mention, hint: string): void {
    this.#add(
      mention,
      `no folder ${JSON.stringify(mention.text)}${hint}${this.#settings.hint}`,
      mention.isLiteral,
    );
  }

  async #addArgument(mention: Mention, isOtherUse: boolean): Promise<void> {
    const name = stockNameIn(composed(mention.text));
    const isCertain = mention.isLiteral && name === composed(mention.text);
    const [other] = this.#finders.passedOver ? otherFilesOf(this.#finders.passedOver, name) : [];
    if (other) {
      const option = optionText(this.#settings.style, "files", globsFor([other.relativePath]));
      this.#add(mention, `${other.relativePath} is not an image; ${option} embeds it`, isCertain);
    } else if (!mention.isLiteral && isPattern(segmentsOf(withWildcards(name)).at(-1) ?? "")) {
      this.computed.push(mention);
    } else if (isStockName(name) || await fromQtawesome(name, this.#catalogue)) {
      this.#add(mention, await whyMissing(name, this.#catalogue, this.#settings.style), isCertain);
    } else if (!isOtherUse) {
      this.#add(mention, await this.#whyNoImage(splitQuery(name).base), isCertain);
    }
  }

  async #addString(mention: Mention): Promise<void> {
    const name = stockNameIn(composed(mention.text));
    const prefix = setOf(name, this.#catalogue);
    // `"lucide:arrow-"` is the start of a name.
    if (
      !prefix || !isStockName(name) || /[-_]$|:\d+$/.test(name) || isPattern(withWildcards(name))
    ) return;
    const isCertain = this.#settings.isStrict && mention.isLiteral &&
      name === composed(mention.text) &&
      this.#catalogue.prefixes().includes(prefix) && !isEverydayPrefix(prefix);
    this.#add(mention, await whyMissing(name, this.#catalogue, this.#settings.style), isCertain);
  }

  #addIfAmbiguous(mention: Mention): void {
    const { text, role, isLiteral, deduced } = mention;
    const isWhole = role === "argument" && (isLiteral || deduced) &&
      !isPattern(withWildcards(text));
    const names = isWhole ? this.#finders.images.namesOf(composed(text)) : [];
    if (names.length < 2) return;
    this.#add(
      mention,
      `${JSON.stringify(text)} is ambiguous: it could be ${names.join(" or ")}`,
      isLiteral,
    );
  }

  #add({ text, place }: Mention, message: string, isCertain = false): void {
    (isCertain ? this.errors : this.warnings).push({ text, path: place(), message });
  }

  async #whyNoImage(name: string): Promise<string> {
    const { images, others } = this.#finders;
    const [end, shown] = [segmentsOf(name).at(-1) ?? "", JSON.stringify(globOf(name))];
    const extension = extensionOf(end);
    const near = (names?: FileFinder<Findable>): string =>
      names && this.#searches++ < MOST_SEARCHES ? didYouMean(end, names.names()) : "";
    if (/^[a-z]\w{1,4}$/.test(extension) && !formatOfExtension(extension)) {
      return `no file ${shown}${near(others) || near(images)}; ${
        optionName(this.#settings.style, "files")
      } embeds files of the folder that are no images${this.#settings.hint}`;
    }
    const isStock = await this.#catalogue.has(`lucide:${name}`);
    return `no image ${shown}${
      near(images) || (isStock ? ` (did you mean "lucide:${name}"?)` : "")
    }${this.#settings.hint}`;
  }
}
