import type { Problem } from "../base/errors.ts";
import type { Size } from "../image.ts";
import type { CachedRun } from "./cache/cache.ts";
import { type Alias, DEFAULT_THEME, type Naming, ownKey } from "./names.ts";
import type { Packed } from "./packed.ts";
import type { PlannedFile } from "./plan.ts";
import { suffixAliases } from "./suffixes.ts";

/** An alias, with the file that it leads to and the reason for it in words. */
export interface ExplainedAlias extends Alias {
  file: PlannedFile;
  reason: string;
}

/** A stored image, as far as the suffixes need it. */
export interface StoredFile extends Size {
  file: PlannedFile;
  /** Its picture, if it may be one of a pair. */
  bytes?: Uint8Array;
}

/** Every name with a suffix that `suffixes.ts` knows. */
const ANY_SUFFIX = /[_-](?:dark|light|[1-4]x)(\.[^./]+)$/i;

/** Collects the further ways to find the files of a module, as the files are stored. */
export class AliasFinder {
  readonly #naming: Naming;
  /** The names that have a suffix, and the same without it. */
  readonly #related = new Set<string>();
  readonly #stored: StoredFile[] = [];
  readonly #fileNames: ExplainedAlias[] = [];

  constructor(files: readonly PlannedFile[], naming: Naming) {
    this.#naming = naming;
    for (const { key: { name } } of files) {
      if (ANY_SUFFIX.test(name)) this.#related.add(name).add(name.replace(ANY_SUFFIX, "$1"));
    }
  }

  /** Takes note of a file that went into the module. Its bytes may be reused after the call. */
  add(file: PlannedFile, { renditions }: Packed): void {
    const { key, relativePath } = file;
    if (key.name !== relativePath) {
      const own = ownKey(relativePath, this.#naming);
      const reason = key.name !== own.name && conventionOf(file);
      if (reason !== false) this.#fileNames.push({ ...own, target: key, file, reason });
    }
    if (!this.#related.has(key.name)) return;
    const [{ width, height, bytes }] = renditions;
    const mayBeTwin = key.theme === DEFAULT_THEME && key.variant === "";
    this.#stored.push({ file, width, height, bytes: mayBeTwin ? bytes.slice() : undefined });
  }

  /** The aliases of all that was added. Twins that could not be compared go into `warnings`. */
  async aliases(warnings: Problem[], run: CachedRun): Promise<ExplainedAlias[]> {
    return [
      ...this.#fileNames,
      ...await suffixAliases(this.#stored, this.#naming, warnings, run),
    ];
  }
}

/** Which part of a file's path gave it another name. */
function conventionOf({ key, relativePath }: PlannedFile): string {
  const folders = relativePath.toLowerCase().split("/");
  const name = folders.pop()!;
  const theme = folders.includes(key.theme)
    ? `the folder ${key.theme}/`
    : name.startsWith(`${key.theme}_`) && `the prefix ${key.theme}_`;
  const scale = /@[\d.]+x(?=\.[^.]+$)/.exec(name);
  return [theme, scale && `the suffix ${scale[0]}`].filter(Boolean).join(" and ");
}
