import { dirname } from "node:path";
import { StudioError } from "../../lib/base/errors.ts";
import { resolveOptions } from "../../lib/generate/options.ts";
import { scanFolder } from "../../lib/resources/scan.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import type { ImageFolder } from "../protocol/messages.ts";
import type { FolderChoice } from "../protocol/requests.ts";
import type { Codecs } from "./codecs.ts";
import { checkFolder } from "./image_files.ts";
import { ImageKeys } from "./image_keys.ts";
import { chosenOptions, folderOptions } from "./module.ts";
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
    let { options, buildFile } = chosenOptions(choice);
    try {
      ({ options, buildFile } = folderOptions(choice));
    } catch (error) {
      if (!(error instanceof StudioError)) throw error;
      problem = error.message;
    }
    const resolved = resolveOptions(options);
    const { files, folders, unentered } = await scanFolder(folder, resolved.scan);
    this.#watch(buildFile ? [...folders, dirname(buildFile)] : folders);

    const images = await this.#keys.imagesOf(files, resolved.naming);
    const { output, recursive = false } = options;
    const plan = { output, recursive, framework: resolved.module.framework, buildFile };
    return { folder, images, plan, problem, unentered: unentered.length };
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
