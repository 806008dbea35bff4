import { withoutSuffixes } from "../resources/suffixes.ts";
import { composed, DEFAULT_THEME, type Naming, ownKey } from "../resources/names.ts";
import type { PlannedFile } from "../resources/plan.ts";
import { splitExtension } from "../runtime/paths.ts";

/** Finds the files that a module would need in order to know a name: the image, its twins and variants. */
export class ImageFinder {
  readonly #families = new Map<string, PlannedFile[]>();
  /** The families that each way to write a name leads to. */
  readonly #byName = new Map<string, Set<string>>();
  /** The same for `left`, by which older programs know `arrow_left.png` in the theme "arrow". */
  readonly #byOldName = new Map<string, Set<string>>();
  #longest = 0;

  constructor(files: readonly PlannedFile[], naming: Naming) {
    for (const file of files) {
      const { name, theme, variant } = file.key;
      const plain = withoutSuffixes(name, naming);
      const family = plain.at(-1)!;
      if (!this.#families.has(family)) this.#families.set(family, []);
      this.#families.get(family)!.push(file);

      const { stem, extension } = splitExtension(name);
      const themed = theme === DEFAULT_THEME ? [] : [name.replace(/[^/]*$/, `${theme}_$&`)];
      const own = ownKey(file.relativePath, naming).name;
      for (const each of [...plain, ...themed, own, stem + variant + extension]) {
        index(this.#byName, each, family);
        this.#longest = Math.max(this.#longest, each.length);
      }
      if (name.includes("_")) index(this.#byOldName, name.slice(name.indexOf("_") + 1), family);
    }
  }

  /** Whether a text finds an image. Most of a program's strings are too long to be looked up. */
  has(text: string): boolean {
    // Composing makes a text a third as long at most.
    return text.length <= 3 * this.#longest && this.#byName.has(composed(text));
  }

  /** Every name that finds an image, with and without its extension. */
  names(): string[] {
    return [...this.#byName.keys()];
  }

  find(name: string): PlannedFile[] {
    return this.#filesOf(this.#byName.get(name));
  }

  findByOldName(name: string): PlannedFile[] {
    return this.#filesOf(this.#byOldName.get(name));
  }

  #filesOf(families: Set<string> | undefined): PlannedFile[] {
    return families ? [...families].flatMap((family) => this.#families.get(family)!) : [];
  }
}

function index(table: Map<string, Set<string>>, name: string, family: string): void {
  for (const key of [name, splitExtension(name).stem]) {
    table.set(key, (table.get(key) ?? new Set<string>()).add(family));
  }
}
