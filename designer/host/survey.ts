// What the program makes of a folder: which images its code names, and how `get_icon` shows each.
import { dirname, isAbsolute, join, relative } from "node:path";
import { StudioError } from "../../lib/base/errors.ts";
import { resolveOptions } from "../../lib/generate/options.ts";
import type { ImageFacts } from "../../lib/inspect/facts.ts";
import { readInputs } from "../../lib/inspect/inputs.ts";
import { judgeVisibility } from "../../lib/inspect/visibility.ts";
import { isPython, readSource } from "../../lib/project/code/sources.ts";
import { ToolkitFinder } from "../../lib/project/toolkits.ts";
import { Cache } from "../../lib/resources/cache/cache.ts";
import { MemoryStore } from "../../lib/resources/cache/memory_store.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { isModuleText } from "../../lib/targets/module_kind.ts";
import { qtBindingOf } from "../../lib/targets/target.ts";
import type { FolderSurvey, ImageReport } from "../protocol/messages.ts";
import type { FolderChoice } from "../protocol/requests.ts";
import { folderOptions } from "./folder_options.ts";
import { checkFolder } from "./image_files.ts";
import { inputsOf, joinedUses, usesByOtherEntries, usesIn } from "./image_uses.ts";

/** An icon for which the code states no size is taken to be shown at this size, or at its own. */
const USUAL_SIDE = 24;

/** Surveys one page's folder. It packs again only the files that have changed. */
export class Surveyor {
  readonly #cache = new Cache(new MemoryStore());

  async survey(choice: FolderChoice, signal: AbortSignal): Promise<FolderSurvey> {
    const { folder } = choice;
    checkFolder(folder);
    const found = await folderOptions(choice);
    const { options: given, scan, buildFile = "" } = found;
    const options = resolveOptions(given);
    const { naming, inkPatterns } = options;
    const { files, used } = await inputsOf(scan, options, signal);
    const usedElsewhere = used && await usesByOtherEntries(found, signal);
    const icons = used?.icons ?? [];

    const run = { naming, inkPatterns, folder, cache: this.#cache, signal };
    const read = await readInputs([...files, ...icons], run);
    await judgeVisibility(read.images, read.themes, { signal });

    const paths = new Map(files.map(({ relativePath, path }) => [relativePath, path]));
    const stated = new Map(used?.files.map(({ key, statedSizes }) => [key.name, statedSizes]));
    const withVariant = new Set([
      ...files.filter(({ key }) => key.variant).map(({ key }) => key.name),
      ...read.themes.aliases.filter(({ variant }) => variant)
        .flatMap(({ name, target }) => [name, target.name]),
    ]);
    // A place may be a key of the build file, too.
    const short = (place: string): string =>
      isAbsolute(place) ? relative(dirname(buildFile), place) : place;
    const reports = read.images.map(({ facts, inkOn }): [string, ImageReport] => {
      const id = paths.get(facts.file ?? "") ?? facts.name;
      const { places, folderPlaces } = joinedUses(usesIn(used, id), usedElsewhere?.get(id));
      return [id, {
        inkOn,
        vanishesOn: facts.vanishesOn,
        isCoarse: !withVariant.has(facts.name) && isCoarse(facts, stated.get(facts.name)),
        places: places?.map(short),
        folderPlaces: folderPlaces?.map(short),
      }];
    });
    return {
      folder,
      reports,
      icons: icons.map(({ key: { name, theme }, svg }) => ({ name, theme, svg })),
      knowsCode: used !== undefined,
      problems: (used?.problems ?? []).map(({ path, message }) => ({ path: short(path), message })),
      binding: qtBindingOf(used?.toolkits.imports ?? await importsBeside(given.output)),
    };
  }
}

function isCoarse({ format, width, height }: ImageFacts, stated: readonly number[] = []): boolean {
  return format !== "svg" && Math.max(width, height) < 2 * (stated.at(-1) ?? USUAL_SIDE);
}

/** The toolkits that the Python files beside a module import. */
async function importsBeside(module: string): Promise<readonly string[]> {
  const [folder, finder] = [dirname(module), new ToolkitFinder()];
  const names = statIfAny(folder) ? runtime.readFolder(folder).map(({ name }) => name) : [];
  for (const name of names.filter(isPython)) {
    try {
      const source = readSource(join(folder, name));
      if (!await isModuleText(source)) finder.read(source);
    } catch (error) {
      if (!(error instanceof StudioError)) throw error;
    }
  }
  return finder.found().imports;
}
