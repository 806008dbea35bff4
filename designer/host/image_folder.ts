import { dirname } from "node:path";
import { StudioError } from "../../lib/base/errors.ts";
import { resolveOptions } from "../../lib/generate/options.ts";
import { listSources } from "../../lib/project/code/sources.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import type { ImageFolder } from "../protocol/messages.ts";
import type { FolderChoice } from "../protocol/requests.ts";
import type { Codecs } from "./codecs.ts";
import { chosenOptions, folderOptions, isWithin } from "./folder_options.ts";
import { checkFolder } from "./image_files.ts";
import { ImageKeys } from "./image_keys.ts";
import { folderForNewImages } from "./new_images.ts";
import { Surveyor } from "./survey.ts";

/** A save is several changes in a row, and a checkout thousands. */
const GATHER_MS = 150;

/** One page's folder: lists the images that `generate` would take, and tells when they change. */
export class WatchedFolder {
  readonly surveyor = new Surveyor();
  readonly #onChange: () => void;
  readonly #keys: ImageKeys;
  readonly #stops: (() => void)[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(codecs: Codecs, onChange: () => void) {
    this.#keys = new ImageKeys(codecs);
    this.#onChange = onChange;
  }

  async read(choice: FolderChoice): Promise<Omit<ImageFolder, "history">> {
    const { folder } = choice;
    checkFolder(folder);
    let problem: string | undefined;
    const found = await folderOptions(choice).catch((error) => {
      if (!(error instanceof StudioError)) throw error;
      problem = error.message;
      return chosenOptions(choice);
    });
    const { options, scan, buildFile, otherModules = 0 } = found;
    const { naming, module, code } = resolveOptions(options);
    this.#watch([
      ...scan?.folders ?? [],
      ...buildFile ? [dirname(buildFile)] : [],
      ...foldersOfCode(code?.usedIn ?? []),
    ]);

    const all = await this.#keys.imagesOf(scan?.files ?? [], naming);
    // An image's twins are shown with it, even if their theme's folder is not in the open one.
    const names = new Set(all.filter(({ path }) => isWithin(path, folder)).map(({ name }) => name));
    const { output, recursive = false, folder: root } = options;
    return {
      folder,
      images: all.filter(({ name }) => names.has(name)),
      plan: { root, output, recursive, framework: module.framework, buildFile },
      newImagesIn: folderForNewImages(folder, found),
      otherModules,
      unentered: scan?.unentered.length ?? 0,
      problem,
    };
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#watch([]);
  }

  #watch(folders: string[]): void {
    // A watcher does not outlive its folder, even if another takes the name, so all start anew.
    for (const stop of this.#stops.splice(0)) stop();
    for (const folder of new Set(folders)) {
      try {
        this.#stops.push(runtime.watchFolder(folder, this.#changed));
      } catch {
        // The system has no watchers left. The page also looks again when it gets the focus.
      }
    }
  }

  readonly #changed = (): void => {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#onChange();
    }, GATHER_MS);
  };
}

/** Code that cannot be read is not watched. Generate reports it. */
function foldersOfCode(roots: readonly string[]): string[] {
  try {
    return listSources(roots).folders;
  } catch (error) {
    if (error instanceof StudioError) return [];
    throw error;
  }
}
