import {
  composed,
  DEFAULT_THEME,
  type ImageKey,
  isThemeFolder,
  type Naming,
  ownKey,
} from "../resources/names.ts";
import { withoutSuffixes } from "../resources/suffixes.ts";
import { splitExtension } from "../runtime/paths.ts";
import { PathLookup, runsOf, segmentsOf } from "./path_lookup.ts";
import { isTelling, matcherOf, piecesOf } from "./patterns.ts";
import { TrigramIndex } from "./trigram_index.ts";

/** A file of a folder, with its place in a module. */
export interface Findable {
  relativePath: string;
  key: ImageKey;
}

const WORD = /\p{Lu}?\p{Ll}+|[\p{L}]+|\d+/gu;

/** Finds the files that a module would need in order to know a name: the image, its twins and variants. */
export class FileFinder<File extends Findable> {
  readonly #families = new Map<string, File[]>();
  /** The families that each way to write a name leads to. */
  readonly #byName = new Map<string, Set<string>>();
  /** The same for `left`, by which older programs know `arrow_left.png` in the theme "arrow". */
  readonly #byOldName = new Map<string, Set<string>>();
  /** The same for the path of each subfolder. */
  readonly #byFolder = new Map<string, Set<string>>();
  readonly #paths: PathLookup;
  readonly #folders: PathLookup;
  readonly #naming: Naming;
  readonly #root: string;
  #trigrams: TrigramIndex | undefined;
  #fragments: Set<string> | undefined;

  /** `root` is the name of the folder that the files are below. */
  constructor(files: readonly File[], naming: Naming, root: string) {
    [this.#naming, this.#root] = [naming, root];
    for (const file of files) {
      const { name, theme, variant } = file.key;
      const unsuffixed = withoutSuffixes(name, naming);
      const family = unsuffixed.at(-1)!;
      if (!this.#families.get(family)?.push(file)) this.#families.set(family, [file]);

      const { stem, extension } = splitExtension(name);
      const themed = theme === DEFAULT_THEME ? [] : [name.replace(/[^/]*$/, `${theme}_$&`)];
      const own = ownKey(file.relativePath, naming).name;
      for (const each of new Set([...unsuffixed, ...themed, own, stem + variant + extension])) {
        index(this.#byName, [each, splitExtension(each).stem], family);
      }
      const old = name.slice(name.indexOf("_") + 1);
      if (old !== name) index(this.#byOldName, [old, splitExtension(old).stem], family);
      const folders = composed(file.relativePath).split("/").slice(0, -1);
      index(this.#byFolder, folders.map((_, i) => folders.slice(0, i + 1).join("/")), family);
    }
    this.#paths = new PathLookup(this.#byName.keys(), root);
    this.#folders = new PathLookup(this.#byFolder.keys());
  }

  /** A quick test of whether a text may be the path of a file or of a subfolder. */
  mayFind(text: string): boolean {
    const last = text[text.length - 1];
    const path = composed(last === "/" || last === "\\" ? text.slice(0, -1) : text);
    return this.#paths.endingLike(path).length + this.#folders.endingLike(path).length > 0;
  }

  /** A quick test of whether a text may be a part of such a path, by its last word. */
  mayBeIn(text: string): boolean {
    if (!this.#fragments) {
      const words = new Set([this.#root, ...this.names()].join("/").match(WORD));
      this.#fragments = new Set(
        [...words].flatMap((word) =>
          [...word].flatMap((
            _,
            i,
          ) => [word.slice(0, i + 1).toLowerCase(), word.slice(i).toLowerCase()])
        ),
      );
    }
    return this.#fragments.has(composed(text).match(WORD)?.at(-1)?.toLowerCase() ?? "");
  }

  /** Every name that finds a file, with and without its extension. */
  names(): string[] {
    return [...this.#byName.keys()];
  }

  /** The names that a path leads to. There is one, unless a module would call the path ambiguous. */
  namesOf(path: string): string[] {
    const names = this.#paths.find(path).sort((a, b) => a.length - b.length);
    const families = new Set(
      names.map((name) => splitExtension([...this.#byName.get(name)!][0]).stem),
    );
    return families.size > 1 ? names.sort() : names.slice(0, 1);
  }

  /** By a name, or by a path that ends in one. With `isOpen`, more folders may come before it. */
  find(path: string, isOpen = false): File[] {
    return this.#filesOf(this.#byName, this.#paths.find(path, isOpen));
  }

  /** A file with its twins and variants. */
  familyOf({ key }: File): File[] {
    return this.#families.get(withoutSuffixes(key.name, this.#naming).at(-1)!) ?? [];
  }

  findByOldName(name: string): File[] {
    return this.#filesOf(this.#byOldName, [name]);
  }

  /** All in the subfolder that a path names. A theme's name alone is no path. */
  findInFolder(path: string): File[] {
    if (isThemeFolder(path, this.#naming.themes)) return [];
    return this.#filesOf(this.#byFolder, this.#folders.find(segmentsOf(path).join("/"), true));
  }

  /** All that fit the longest end of a pattern that is telling and that any fits. */
  findFitting(pattern: string, isName: boolean): File[] {
    for (const run of runsOf(pattern).filter((each) => isTelling(each, isName))) {
      const start = `${this.#root}/`;
      this.#trigrams ??= new TrigramIndex(this.names().map((name) => start + name));
      const names = this.#trigrams.candidates(piecesOf(run)).filter(matcherOf(run))
        .map((path) => path.slice(start.length));
      if (names.length > 0) return this.#filesOf(this.#byName, names);
    }
    return [];
  }

  #filesOf(table: Map<string, Set<string>>, names: readonly string[]): File[] {
    const families = new Set(names.flatMap((name) => [...table.get(name) ?? []]));
    return [...families].flatMap((family) => this.#families.get(family)!);
  }
}

function index(table: Map<string, Set<string>>, keys: readonly string[], family: string): void {
  for (const key of keys) table.set(key, (table.get(key) ?? new Set<string>()).add(family));
}
