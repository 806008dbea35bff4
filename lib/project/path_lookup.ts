// Finding a name by the end of a path. A module does the same in ../targets/python/parts/paths.py.

/** The segments of a path of any system. */
export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
}

/** All of a path, then all but its first segment, and so on. */
export function runsOf(path: string): string[] {
  const parts = segmentsOf(path);
  return parts.map((_, start) => parts.slice(start).join("/"));
}

const NONE: readonly string[] = [];

/** Some names, to be found by paths. */
export class PathLookup {
  readonly #byEnd = new Map<string, string[]>();
  #longest = 0;

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const end = name.slice(name.lastIndexOf("/") + 1).toLowerCase();
      this.#longest = Math.max(this.#longest, end.length);
      if (!this.#byEnd.get(end)?.push(name)) this.#byEnd.set(end, [name]);
    }
  }

  /** The names whose last segment is that of a path. As on Windows, a file's letter case does not count. */
  endingLike(path: string): readonly string[] {
    // Most of a program's strings come here, and `lastIndexOf` would take a third of a run.
    let start = path.length;
    for (; start > 0 && path[start - 1] !== "/" && path[start - 1] !== "\\"; start--) {
      if (path.length - start >= this.#longest) return NONE;
    }
    const end = path.slice(start);
    const names = this.#byEnd.get(end.toLowerCase()) ?? NONE;
    return names.length === 0 || end.includes(".")
      ? names
      : names.filter((name) => name.endsWith(end));
  }

  /**
   * The names that have most of a path's last segments. One that has nothing before them wins, unless
   * the path may go on to the left.
   */
  find(path: string, isOpen = false): string[] {
    const names = this.endingLike(path);
    for (const run of names.length > 0 ? runsOf(path) : []) {
      const fits = names.filter((name) =>
        `/${name}`.toLowerCase().endsWith(`/${run}`.toLowerCase())
      );
      const whole = fits.includes(run) ? [run] : fits.filter((name) => name.length === run.length);
      if (fits.length > 0) return whole.length > 0 && !isOpen ? whole : fits;
    }
    return [];
  }
}
