// Under which name, theme and variant the module finds each file of a folder.
import { dirname, join } from "node:path";
import { InputError, StudioError } from "../../lib/base/errors.ts";
import { checkFileSize } from "../../lib/base/limits.ts";
import type { ExplainedAlias, StoredFile } from "../../lib/resources/aliases.ts";
import { compareKeys, keyOf, type Naming } from "../../lib/resources/names.ts";
import { planFiles, type PlannedFile } from "../../lib/resources/plan.ts";
import type { FoundFile } from "../../lib/resources/scan.ts";
import { suffixAliases } from "../../lib/resources/suffixes.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";
import { projectPathsOf } from "../protocol/file_kinds.ts";
import type { FolderImage } from "../protocol/messages.ts";
import type { Codecs } from "./codecs.ts";
import { linkedFiles } from "./linked_files.ts";

const SUFFIX = /[_-](?:dark|light|[1-4]x)(?=\.[^./]+$)/i;

/** Names files as `generate` does. Suffixes need a look at the pixels, so that answer is kept. */
export class ImageKeys {
  readonly #codecs: Codecs;
  #asked = "";
  #aliases: ExplainedAlias[] = [];

  constructor(codecs: Codecs) {
    this.#codecs = codecs;
  }

  async imagesOf(found: readonly FoundFile[], naming: Naming): Promise<FolderImage[]> {
    const files = planned(found, naming).map((file) => ({
      ...file,
      stamp: statIfAny(file.path)?.stamp ?? "",
    }));
    const names = files.map(({ key }) => key.name).filter((name) => SUFFIX.test(name));
    const related = new Set(names.flatMap((name) => [name, name.replace(SUFFIX, "")]));
    const suffixed = files.filter(({ key }) => related.has(key.name));
    const asked = JSON.stringify([naming, suffixed]);
    if (asked !== this.#asked) {
      this.#aliases = await suffixAliases(
        (await Promise.all(suffixed.map((file) => measured(file, this.#codecs)))).flat(),
        naming,
      );
      this.#asked = asked;
    }
    // `home.png` serves the light theme too, but is still of the default theme.
    const telling = this.#aliases.filter(({ name, theme, target }) =>
      name !== target.name || theme === "dark"
    );
    const aliasOf = Map.groupBy(telling, ({ target }) => `${target.theme}/${target.name}`);
    const projects = projectsBeside(found);
    return files.map(({ path, stamp, key }): FolderImage => {
      const [alias] = aliasOf.get(`${key.theme}/${key.name}`) ?? [];
      const layersPath = projectPathsOf(path).some((each) => projects.has(each))
        ? linkedFiles(path)?.project
        : undefined;
      const { name, theme } = alias ?? key;
      return {
        path,
        stamp,
        name,
        theme,
        variant: alias?.variant || key.variant,
        layersPath,
        bySuffix: alias && name !== key.name,
      };
    }).sort(compareKeys);
  }
}

/** One listing of each folder is much quicker than asking for a project beside each image. */
function projectsBeside(files: readonly FoundFile[]): Set<string> {
  const folders = new Set(files.map(({ path }) => dirname(path)));
  return new Set(
    [...folders].flatMap((folder) =>
      attempt(folder, "read", () => runtime.readFolder(folder))
        .filter(({ name }) => name.endsWith(".ora")).map(({ name }) => join(folder, name))
    ),
  );
}

/** Two files that would have one name stop Generate, but both are shown. */
function planned(found: readonly FoundFile[], naming: Naming): PlannedFile[] {
  try {
    return planFiles(found, naming).files;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return found.map((file) => ({ ...file, key: keyOf(file.relativePath, naming) }));
  }
}

/** Nothing for a file that cannot be read, which the module leaves out too. */
async function measured(file: PlannedFile, codecs: Codecs): Promise<StoredFile[]> {
  try {
    const bytes = readFile(file.path, checkFileSize);
    const { width, height } = await codecs.run("measure", bytes);
    return [{ file, width, height, bytes }];
  } catch (error) {
    if (error instanceof StudioError) return [];
    throw error;
  }
}
