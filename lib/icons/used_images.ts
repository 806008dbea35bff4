// Chooses the images that a program's code names.
import { InputError, type Problem, StudioError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { didYouMean } from "../base/suggest.ts";
import { counted } from "../base/wording.ts";
import { compareText, composed, DEFAULT_THEME, type Naming } from "../resources/names.ts";
import type { PlannedFile, PlannedIcon } from "../resources/plan.ts";
import { pacer } from "../runtime/pacer.ts";
import { runStoppable } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isModuleText } from "../targets/module_kind.ts";
import { toolkitsImportedBy } from "../targets/python/icon_types.ts";
import { Catalogue } from "./catalogue.ts";
import { type Mention, mentionsIn } from "./code/mentions.ts";
import { listSources, readSource } from "./code/sources.ts";
import type { StockIcon } from "./icon_set.ts";
import { ImageFinder } from "./image_finder.ts";
import { isStockName, splitStockName } from "./name.ts";
import { whyMissing } from "./stock.ts";

/** A smaller source file is read too quickly to keep Ctrl-C waiting. */
const SLOW_SOURCE_BYTES = 1_000_000;

/** Where the code is, and what else goes into its module. */
export interface CodeOptions {
  usedIn: readonly string[];
  /** Globs for images and stock icons to take although no string names them. */
  keep: readonly string[];
  /** Files with more icon sets. */
  sets: readonly string[];
  /** What the code imports the module as. */
  importName: string;
}

/** What the code needs. */
export interface UsedImages {
  /** Some of the folder's files. */
  files: PlannedFile[];
  icons: PlannedIcon[];
  /** The licence notices of the stock icons. */
  notices: string[];
  /** The packages of the toolkits that it imports. */
  toolkits: string[];
  warnings: Problem[];
}

/**
 * Reads the code, without running it, and chooses from these files and the stock icons.
 *
 * @throws {InputError} If the code asks for an image that does not exist, each as `path:line`.
 */
export async function findUsedImages(
  files: readonly PlannedFile[],
  naming: Naming,
  options: CodeOptions,
  signal?: AbortSignal,
): Promise<UsedImages> {
  const job = { files, naming, options, sources: listSources(options.usedIn).files };
  const isSlow = job.sources.some((path) => (statIfAny(path)?.size ?? 0) > SLOW_SOURCE_BYTES);
  const entry = new URL("./used_images_worker.ts", import.meta.url);
  return await (isSlow
    ? runStoppable({ task: chooseImages, entry, signal }, job)
    : chooseImages(job, signal));
}

/** The input of {@link chooseImages}. */
interface ChoiceJob {
  files: readonly PlannedFile[];
  naming: Naming;
  options: CodeOptions;
  sources: readonly string[];
}

/** {@link findUsedImages}, once the source files are listed. */
export async function chooseImages(
  { files, naming, options, sources }: ChoiceJob,
  signal?: AbortSignal,
): Promise<UsedImages> {
  const choice = new Choice(new ImageFinder(files, naming), new Catalogue(options.sets));
  for (const pattern of options.keep) await choice.keep(pattern);

  const computed: Mention[] = [];
  const toolkits = new Set<string>();
  const pause = pacer();
  for (const path of sources) {
    await pause();
    signal?.throwIfAborted();
    const source = readSource(path);
    // A generated module names all that it holds.
    if (await isModuleText(source)) continue;
    for (const toolkit of toolkitsImportedBy(source)) toolkits.add(toolkit);
    for (const mention of await mentionsIn(path, source, options.importName)) {
      if (mention.pieces.length === 1) {
        if (choice.mayName(mention)) await choice.take(mention);
      } else if (mention.isArgument) computed.push(mention);
    }
  }

  const { problems, warnings } = choice;
  if (problems.length > 0) {
    const summary = `${counted(problems.length, "name")} not found, so nothing was written`;
    throw new InputError(summary, problems);
  }
  for (const mention of computed) {
    if (await choice.takeComputed(mention)) continue;
    const example = mention.pieces.join("*").replace(/\*+/g, "*");
    const keep = example === "*" ? "--keep PATTERNS" : `--keep ${JSON.stringify(example)}`;
    const message = `this name is computed, so its images may be left out; ${keep} takes them`;
    warnings.push({ path: mention.place(), message });
  }
  if (choice.files.size + choice.icons.size === 0) {
    const example = JSON.stringify(files[0]?.key.name ?? "lucide:save");
    const summary = `no string names an image, such as ${example}, in the ` +
      `${counted(sources.length, "source file")} of ${options.usedIn.join(" and ")}`;
    throw warnings.length > 0 ? new InputError(summary, warnings) : new StudioError(summary);
  }
  const icons = [...choice.icons.values()].sort((a, b) => compareText(a.name, b.name));
  return {
    files: [...choice.files].map((file) => ({ ...file, statedSizes: choice.sizesOf(file) })),
    icons: icons.map(({ name, svg }) => ({
      key: { name, theme: DEFAULT_THEME, variant: "" },
      svg,
      statedSizes: choice.sizesOf(name),
    })),
    notices: [...new Set(icons.map(({ notice }) => notice))],
    toolkits: [...toolkits],
    warnings,
  };
}

/** The images that have been asked for so far. */
class Choice {
  readonly files = new Set<PlannedFile>();
  readonly icons = new Map<string, StockIcon>();
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly #kept: string[] = [];
  /** By file, or by a stock icon's name. */
  readonly #sizes = new Map<PlannedFile | string, number[]>();
  readonly #finder: ImageFinder;
  readonly #catalogue: Catalogue;
  readonly #prefixes: string[];

  constructor(finder: ImageFinder, catalogue: Catalogue) {
    this.#finder = finder;
    this.#catalogue = catalogue;
    this.#prefixes = catalogue.prefixes();
  }

  /** A quick test, which most of a program's strings fail. */
  mayName({ pieces: [text], isArgument }: Mention): boolean {
    return isArgument || this.#finder.has(text) || this.#isStock(text);
  }

  /** Takes what a literal names, or notes why it should name something and does not. */
  async take(mention: Mention): Promise<void> {
    const name = composed(mention.pieces[0]);
    if (await this.#takeName(name, mention.sizes) || mention.isAddedTo) return;
    const older = this.#finder.findByOldName(name);
    for (const file of older) this.#takeFile(file, mention.sizes);
    if (older.length > 0) return;
    // `"lucide:arrow-"` is the start of a name.
    if (!mention.isArgument && /[-_]$/.test(name)) return;
    const message = isStockName(name)
      ? await whyMissing(name, this.#catalogue)
      : await this.#whyNoImage(name);
    this.problems.push({ path: mention.place(), message });
  }

  /** Takes all that a pattern of `--keep` matches. */
  async keep(pattern: string): Promise<void> {
    const { globMatcher } = await import("../resources/globs.ts");
    const matches = globMatcher([composed(pattern)]);
    const prefix = pattern.includes(":") ? splitStockName(pattern).prefix : "";
    const stock = (await this.#catalogue.set(prefix))?.names().map((icon) => `${prefix}:${icon}`);
    const names = [
      ...await this.#takeName(composed(pattern)) ? [composed(pattern)] : [],
      ...stock?.filter((name) => matches(name)) ?? [],
      ...this.#finder.names().filter((name) =>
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
   * Gives the sizes of a computed name to the images of `--keep` that it could be, and tells whether
   * there are any.
   */
  async takeComputed({ pieces, sizes }: Mention): Promise<boolean> {
    const escaped = pieces.map((piece) => composed(piece).replace(/[^\p{L}\p{N}]/gu, "\\$&"));
    const pattern = new RegExp(`^${escaped.join(".*")}(?:\\.\\w+)?$`, "s");
    const fitting = this.#kept.filter((name) => pattern.test(name));
    for (const name of sizes.length > 0 ? fitting : []) await this.#takeName(name, sizes);
    return fitting.length > 0;
  }

  sizesOf(image: PlannedFile | string): number[] | undefined {
    const sizes = this.#sizes.get(image)?.map((side) => Math.min(side, LIMITS.svgSide));
    return sizes?.length ? [...new Set(sizes)].sort((a, b) => a - b) : undefined;
  }

  #noteSizes(image: PlannedFile | string, sizes: readonly number[]): void {
    if (sizes.length > 0) this.#sizes.set(image, [...this.#sizes.get(image) ?? [], ...sizes]);
  }

  #takeFile(file: PlannedFile, sizes: readonly number[]): void {
    this.files.add(file);
    this.#noteSizes(file, sizes);
  }

  #isStock(text: string): boolean {
    return text.includes(":") && isStockName(text) &&
      this.#prefixes.includes(splitStockName(text).prefix);
  }

  async #takeName(name: string, sizes: readonly number[] = []): Promise<boolean> {
    const files = this.#finder.find(name);
    for (const file of files) this.#takeFile(file, sizes);
    if (files.length > 0) return true;
    const icon = this.icons.get(name) ??
      (this.#isStock(name) ? await this.#catalogue.find(name) : undefined);
    if (!icon) return false;
    this.icons.set(name, icon);
    this.#noteSizes(icon.name, sizes);
    return true;
  }

  async #whyNoImage(name: string): Promise<string> {
    const stock = await this.#catalogue.find(`lucide:${name}`);
    const hint = didYouMean(name, this.#finder.names()) ||
      (stock ? ` (did you mean "${stock.name}"?)` : "");
    return `no image ${JSON.stringify(name)}${hint}`;
  }
}
