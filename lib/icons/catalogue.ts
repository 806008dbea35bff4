import { BUILT_IN_SETS, builtInSet } from "./built_in.ts";
import type { IconSet } from "./icon_set.ts";
import { splitStockName } from "./name.ts";
import { readSetFile } from "./set_file.ts";

/** The built-in sets and those of some files, which win over a built-in set with their prefix. */
export class Catalogue {
  readonly #given: ReadonlyMap<string, IconSet>;

  constructor(given: readonly IconSet[] = []) {
    this.#given = new Map(given.map((set) => [set.prefix, set]));
  }

  /** @throws {FileError} If a file is no set. */
  static async with(files: readonly string[] = []): Promise<Catalogue> {
    return new Catalogue(await Promise.all(files.map(readSetFile)));
  }

  /** The prefixes of all sets, the user's first. */
  prefixes(): string[] {
    return [...new Set([...this.#given.keys(), ...Object.keys(BUILT_IN_SETS)])];
  }

  async set(prefix: string): Promise<IconSet | undefined> {
    return this.#given.get(prefix) ?? await builtInSet(prefix);
  }

  /** Whether there is an icon of this name, whatever its query. */
  async has(name: string): Promise<boolean> {
    const { prefix, icon } = splitStockName(name);
    return (await this.set(prefix))?.has(icon) ?? false;
  }
}
