// Which subfolders a path that is given to `get_folder` stands for.
import { composed } from "../resources/names.ts";
import { segmentsOf } from "./path_lookup.ts";
import { isPattern, withWildcards } from "./patterns.ts";

/** The subfolders of a folder, found as ../targets/python/parts/folder.py finds them. */
export class Subfolders {
  /** In lower case, each with `/` at its end. The folder itself is "". */
  readonly #paths = new Set([""]);
  readonly #root: string;

  /** `root` is the name of the folder that the files are below. */
  constructor(relativePaths: readonly string[], root: string) {
    this.#root = root.toLowerCase();
    for (const path of relativePaths.map(comparable)) {
      for (const { index } of path.matchAll(/\//g)) this.#paths.add(path.slice(0, index + 1));
    }
  }

  /**
   * The test for the files below a path, if that leads to a folder. Where the path's end is computed,
   * the folder above that stands in, and at last the root.
   */
  find(path: string, isLiteral = false): ((relativePath: string) => boolean) | undefined {
    const written = segmentsOf(comparable(isLiteral ? path : withWildcards(path)));
    const parts = written.slice(0, written.findLastIndex((part) => !isPattern(part)) + 1);
    const runFrom = (start: number): string =>
      parts.slice(start).map((part) => `${part}/`).join("");
    const starts = [0, ...parts.flatMap((part, at) => part === this.#root ? [at + 1] : [])];
    const whole = starts.map(runFrom).find((run) => this.#paths.has(run));
    const found = whole !== undefined ? [whole] : parts
      .map((_, start) =>
        [...this.#paths].filter((each) => `/${each}`.endsWith(`/${runFrom(start)}`))
      )
      .find(({ length }) => length > 0) ?? (written.some(isPattern) ? [""] : undefined);
    return found && ((file) => found.some((folder) => comparable(file).startsWith(folder)));
  }
}

function comparable(path: string): string {
  return composed(path).toLowerCase();
}
