// Chooses the images that a program's code names.
import { InputError, type Problem, StudioError } from "../base/errors.ts";
import { optionName, type OptionStyle, optionText } from "../base/option_text.ts";
import { counted } from "../base/wording.ts";
import { Catalogue } from "../icons/catalogue.ts";
import { isStockName } from "../icons/name.ts";
import { whyMissing } from "../icons/stock.ts";
import { DEFAULT_THEME, type Naming } from "../resources/names.ts";
import type { PlannedFile, PlannedIcon, PlannedOther } from "../resources/plan.ts";
import { pacer } from "../runtime/pacer.ts";
import { runStoppable } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isModuleText } from "../targets/module_kind.ts";
import type { ToolkitsOfCode } from "../targets/target.ts";
import { type Finders, ImageSelector } from "./image_selector.ts";
import { type Mention, mentionsIn } from "./code/mentions.ts";
import { isPython, isSource, listSources, readSource } from "./code/sources.ts";
import { FileFinder, type Findable } from "./file_finder.ts";
import { Subfolders } from "./folders.ts";
import { makeIcons } from "./made_icons.ts";
import { MissingNames } from "./missing_names.ts";
import { globOf, withWildcards } from "./patterns.ts";
import { QtawesomeNames } from "./qtawesome_names.ts";
import { ToolkitFinder } from "./toolkits.ts";

/** A smaller source file is read too quickly to keep Ctrl-C waiting. */
const SLOW_SOURCE_BYTES = 1_000_000;

/** Where the code is, and what else goes into its module. */
export interface CodeOptions {
  usedIn: readonly string[];
  /** Globs for images and stock icons to take although no string names them. */
  keep: readonly string[];
  /** Whether the whole folder goes in, so that the code only adds stock icons and sizes. */
  keepsFolder?: boolean;
  /** Files with more icon sets. */
  sets: readonly string[];
  /** What the code imports the module as. */
  importName: string;
  style?: OptionStyle;
}

/** What the code needs. */
export interface UsedImages {
  /** Some of the folder's files. */
  files: PlannedFile[];
  /** The files that are no images, and that only `get_folder` asks for. */
  others: PlannedOther[];
  icons: PlannedIcon[];
  /** The files that some of those icons are made from. */
  changed: PlannedFile[];
  /** The licence notices of the stock icons. */
  notices: string[];
  toolkits: ToolkitsOfCode;
  /** Whether some folder goes in whole. */
  givesFolder: boolean;
  /** How many files of code were read. */
  sources: number;
  /** If they were asked for: where the code names each file, by its path, and each icon. */
  places?: Map<string, string[]>;
  /** Likewise, where it takes a whole folder that holds the file. */
  folderPlaces?: Map<string, string[]>;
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
  /** The subfolders that were not read, as the scan was not recursive. */
  unentered?: readonly string[];
  /** Whether `include` has chosen parts of it. */
  isPartial?: boolean;
  /** Whether no folder was given, so that there are only stock icons. */
  isAbsent?: boolean;
  /** What its scan has warned of, which may be why nothing is found. */
  warnings?: readonly Problem[];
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
    // With the warnings, one run tells of all that is to be mended.
    throw new InputError(summary, [...problems, ...warnings]);
  }
  if (used.files.length + used.icons.length + used.others.length + folder.others.length === 0) {
    const example = JSON.stringify(folder.files[0]?.key.name ?? "lucide:save");
    const summary = `found no image name, such as ${example}, in the ` +
      `${counted(used.sources, "source file")} of ${options.usedIn.join(" and ")}`;
    const reasons = [...folder.warnings ?? [], ...warnings];
    throw reasons.length > 0 ? new InputError(summary, reasons) : new StudioError(summary);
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
  const { style, keepsFolder } = options;
  const [finders, catalogue] = [findersOf(folder), await Catalogue.with(options.sets)];
  const hint = folder.isAbsent
    ? `; ${optionName(style, "folder")} adds your own images`
    : folder.isPartial
    ? `; only what ${optionName(style, "include")} lists is read`
    : "";
  const selector = new ImageSelector(finders, catalogue);
  const missing = new MissingNames(finders, catalogue, { isStrict: !keepsFolder, hint, style });
  const [problems, warnings]: Problem[][] = [[], []];
  for (const pattern of options.keep) {
    const path = optionText(style, "keep", pattern);
    if (await selector.keep(pattern, path)) continue;
    if (!isStockName(pattern)) warnings.push({ path, message: "it matches no image" });
    else problems.push({ path, message: await whyMissing(pattern, catalogue, style) });
  }

  const [toolkits, oldNames] = [new ToolkitFinder(), new QtawesomeNames(options.importName)];
  const [folderCalls, probed] = [[] as Mention[], new Set<string>()];
  const pause = pacer();
  for (const path of sources) {
    await pause();
    signal?.throwIfAborted();
    const source = readSource(path);
    // A generated module names all that it holds.
    if (await isModuleText(source)) continue;
    toolkits.read(source);
    const mentions = await mentionsIn(path, source, options.importName, selector);
    const found = new Set<Mention>();
    for (const mention of mentions) {
      if (mention.role === "probe") probed.add(mention.text);
      if (mention.role === "folder") folderCalls.push(mention);
      else if (await selector.take(mention)) found.add(mention);
    }
    await missing.add(mentions, found);
    oldNames.read(source, mentions.filter((mention) => !found.has(mention)));
  }
  const whole = takeFolders(folderCalls, folder, selector, missing, style);

  const hasAll = keepsFolder ||
    folder.files.length > 0 && selector.files.size === folder.files.length &&
      selector.icons.size === 0;
  for (const mention of missing.computed) {
    const glob = globOf(withWildcards(mention.text));
    if (await selector.takeComputed(mention) || hasAll && !glob.includes(":")) continue;
    const example = glob.replace(/^.*[\\/]/, "");
    const keep = optionText(style, "keep", example === "*" ? "PATTERNS" : [example]);
    const message =
      `this name is computed, so its images may be left out; add ${keep} to include them`;
    warnings.push({ path: mention.place(), message });
  }
  const made = await makeIcons(selector, finders.images, catalogue, signal);
  // A program that asks whether an image exists can do without it.
  const [errors, doubts] = [missing.errors, missing.warnings].map((findings) =>
    findings.filter(({ text }) => !probed.has(text)).map(({ path, message }) => ({ path, message }))
  );
  return {
    files: [...keepsFolder ? folder.files : selector.files].map((file) => ({
      ...file,
      statedSizes: selector.sizesOf(file),
      keepsOriginal: whole.files.has(file),
    })),
    others: whole.others,
    icons: made.icons,
    changed: made.sources,
    notices: made.notices,
    toolkits: toolkits.found(),
    givesFolder: keepsFolder || folderCalls.length > 0,
    sources: sources.length,
    places: withPlaces ? placesOf(selector) : undefined,
    folderPlaces: withPlaces
      ? new Map([...selector.files].map((file) => [file.path, selector.placesOf(file, "folder")]))
      : undefined,
    problems: distinct([...problems, ...errors, ...made.problems]),
    warnings: distinct([
      ...doubts,
      ...warnings,
      ...made.warnings,
      ...whole.warnings,
      ...await oldNames.warnings(catalogue, style),
    ]),
  };
}

function findersOf({ name, files, others, passedOver, naming }: Folder): Finders<PlannedFile> {
  const finderOf = (others: readonly PlannedOther[]): FileFinder<Findable> => {
    const keyed = others.map((file) => ({
      ...file,
      key: { name: file.name, theme: DEFAULT_THEME, variant: "" },
    }));
    return new FileFinder(keyed, naming, name);
  };
  return {
    images: new FileFinder(files, naming, name),
    others: finderOf(others),
    passedOver: finderOf(passedOver),
  };
}

/** Takes all that lies in the folders that the code gives to `get_folder`, but for Python's own files. */
function takeFolders(
  calls: readonly Mention[],
  { name, files, others, passedOver, unentered = [] }: Folder,
  selector: ImageSelector<PlannedFile>,
  missing: MissingNames,
  style?: OptionStyle,
): { files: Set<PlannedFile>; others: PlannedOther[]; warnings: Problem[] } {
  const paths = calls.length > 0
    ? [...files, ...others, ...passedOver].map(({ relativePath }) => relativePath)
    : [];
  const subfolders = new Subfolders(paths, name);
  const hint = unentered.length > 0
    ? `; subfolders are only read with ${optionText(style, "recursive")}`
    : "";
  const taken = {
    files: new Set<PlannedFile>(),
    others: new Set<PlannedOther>(),
    warnings: [] as Problem[],
  };
  for (const call of calls) {
    const holds = subfolders.find(call.text, call.isLiteral);
    if (!holds) {
      missing.addFolder(call, hint);
      continue;
    }
    const isHeld = ({ relativePath }: PlannedFile | PlannedOther): boolean => holds(relativePath);
    for (const file of selector.takeFiles(files.filter(isHeld), call)) taken.files.add(file);
    for (const file of passedOver.filter(isHeld)) if (!isPython(file.path)) taken.others.add(file);
    if (hint) {
      taken.warnings.push({
        path: call.place(),
        message: `this folder lacks ${unentered[0]}/${hint}`,
      });
    }
  }
  return { ...taken, others: [...taken.others] };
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
