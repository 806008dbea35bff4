// Chooses the images that a program's code names.
import { InputError, type Problem, StudioError } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { Catalogue } from "../icons/catalogue.ts";
import { DEFAULT_THEME, type Naming } from "../resources/names.ts";
import type { PlannedFile, PlannedIcon, PlannedOther } from "../resources/plan.ts";
import { pacer } from "../runtime/pacer.ts";
import { runStoppable } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isModuleText } from "../targets/module_kind.ts";
import type { ToolkitsOfCode } from "../targets/target.ts";
import { ImageSelector } from "./image_selector.ts";
import { mentionsIn } from "./code/mentions.ts";
import { isSource, listSources, readSource } from "./code/sources.ts";
import { FileFinder, type Findable } from "./file_finder.ts";
import { makeIcons } from "./made_icons.ts";
import { globOf, withWildcards } from "./patterns.ts";
import { ToolkitFinder } from "./toolkits.ts";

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
  /** The files that some of those icons are made from. */
  changed: PlannedFile[];
  /** The licence notices of the stock icons. */
  notices: string[];
  toolkits: ToolkitsOfCode;
  /** How many files of code were read. */
  sources: number;
  /** If they were asked for: where the code names each file, by its path, and each icon. */
  places?: Map<string, string[]>;
  /** The names that stand for no image, each as `path:line`. */
  problems: Problem[];
  warnings: Problem[];
}

/** The folder to choose from. */
export interface Folder {
  /** Its own name, which paths in the code may have too. */
  name: string;
  files: readonly PlannedFile[];
  /** The files that are no images: those that the module has anyway, and the rest. */
  others: readonly PlannedOther[];
  passedOver: readonly PlannedOther[];
  naming: Naming;
}

/**
 * Reads the code, without running it, and chooses from a folder and the stock icons.
 *
 * @throws {InputError} If the code asks for an image that does not exist, each as `path:line`.
 */
export async function findUsedImages(
  folder: Folder,
  options: CodeOptions,
  signal?: AbortSignal,
): Promise<UsedImages> {
  const used = await readCode(folder, options, { signal });
  const { problems, warnings } = used;
  if (problems.length > 0) {
    const summary = `${counted(problems.length, "name")} not found, so nothing was written`;
    throw new InputError(summary, problems);
  }
  if (used.files.length + used.icons.length + folder.others.length === 0) {
    const example = JSON.stringify(folder.files[0]?.key.name ?? "lucide:save");
    const summary = `no string names an image, such as ${example}, in the ` +
      `${counted(used.sources, "source file")} of ${options.usedIn.join(" and ")}`;
    throw warnings.length > 0 ? new InputError(summary, warnings) : new StudioError(summary);
  }
  return used;
}

/** Like {@link findUsedImages}, but it gives what it found in spite of wrong names. */
export async function readCode(
  folder: Folder,
  options: CodeOptions,
  { signal, withPlaces = false }: { signal?: AbortSignal; withPlaces?: boolean },
): Promise<UsedImages> {
  // A style sheet that goes into the module names images too.
  const embedded = folder.others.map(({ path }) => path).filter(isSource);
  const sources = [...new Set([...listSources(options.usedIn).files, ...embedded])];
  const job = { folder, options, sources, withPlaces };
  const isSlow = sources.some((path) => (statIfAny(path)?.size ?? 0) > SLOW_SOURCE_BYTES);
  const entry = new URL("./used_images_worker.ts", import.meta.url);
  return await (isSlow
    ? runStoppable({ task: chooseImages, entry, signal }, job)
    : chooseImages(job, signal));
}

/** The input of {@link chooseImages}. */
interface SelectionJob {
  folder: Folder;
  options: CodeOptions;
  sources: readonly string[];
  withPlaces: boolean;
}

/** {@link readCode}, once the source files are listed. */
export async function chooseImages(
  { folder, options, sources, withPlaces }: SelectionJob,
  signal?: AbortSignal,
): Promise<UsedImages> {
  const { files, naming } = folder;
  const finderOf = (others: readonly PlannedOther[]): FileFinder<Findable> => {
    const keyed = others.map((file) => ({
      ...file,
      key: { name: file.name, theme: DEFAULT_THEME, variant: "" },
    }));
    return new FileFinder(keyed, naming, folder.name);
  };
  const [images, catalogue] = [
    new FileFinder(files, naming, folder.name),
    await Catalogue.with(options.sets),
  ];
  const selector = new ImageSelector({
    images,
    others: finderOf(folder.others),
    passedOver: finderOf(folder.passedOver),
  }, catalogue);
  for (const pattern of options.keep) await selector.keep(pattern);

  const toolkits = new ToolkitFinder();
  const pause = pacer();
  for (const path of sources) {
    await pause();
    signal?.throwIfAborted();
    const source = readSource(path);
    // A generated module names all that it holds.
    if (await isModuleText(source)) continue;
    toolkits.read(source);
    for (const mention of await mentionsIn(path, source, options.importName, selector)) {
      await selector.take(mention);
    }
  }

  const hasAll = files.length > 0 && selector.files.size === files.length &&
    selector.icons.size === 0;
  for (const mention of selector.computed) {
    const glob = globOf(withWildcards(mention.text));
    if (await selector.takeComputed(mention) || hasAll && !glob.includes(":")) continue;
    const example = glob.replace(/^.*[\\/]/, "");
    const keep = example === "*" ? "--keep PATTERNS" : `--keep ${JSON.stringify(example)}`;
    const message = `this name is computed, so its images may be left out; ${keep} takes them`;
    selector.warnings.push({ path: mention.place(), message });
  }
  const made = await makeIcons(selector, images, catalogue, signal);
  return {
    files: [...selector.files].map((file) => ({ ...file, statedSizes: selector.sizesOf(file) })),
    icons: made.icons,
    changed: made.sources,
    notices: made.notices,
    toolkits: toolkits.found(),
    sources: sources.length,
    places: withPlaces ? placesOf(selector) : undefined,
    problems: distinct([...selector.problems, ...made.problems]),
    warnings: distinct(selector.warnings),
  };
}

function placesOf(selector: ImageSelector<PlannedFile>): Map<string, string[]> {
  const places = new Map([...selector.files].map((file) => [file.path, selector.placesOf(file)]));
  for (const [name, { files }] of selector.icons) {
    for (const id of [name, ...files.map(({ path }) => path)]) {
      places.set(id, [...places.get(id) ?? [], ...selector.placesOf(name)]);
    }
  }
  return places;
}

/** One place may have several mentions of the same. */
function distinct(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((each) => [`${each.path} ${each.message}`, each])).values()];
}
