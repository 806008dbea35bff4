// Finding a name by the end of a path. A module does the same in ../targets/python/parts/paths.py.

/** The segments of a path of any system. */
export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
}

/** `icons/save.svg` for `icons:save.svg`, which is in one of Qt's search paths. Other text stays. */
export function withoutSearchPath(text: string): string {
  return text.includes(":") ? text.replace(/(?<=^\w+):(?=[^?]*\.\w+$)/, "/") : text;
}

/** All of a path, then all but its first segment, and so on. */
export function runsOf(path: string): string[] {
  const parts = segmentsOf(path);
  return parts.map((_, start) => parts.slice(start).join("/"));
}

const NONE: readonly string[] = [];

/** Some names, to be found by paths. */
export class PathLookup {
  /** By each run of last segments, in lower case. */
  readonly #byEnd = new Map<string, string[]>();
  readonly #root: string;
  #longest = 0;

  /** `root` is the name of the folder that they are below. */
  constructor(names: Iterable<string>, root = "") {
    this.#root = root.toLowerCase();
    for (const name of names) {
      const parts = name.toLowerCase().split("/");
      this.#longest = Math.max(this.#longest, parts.at(-1)!.length);
      for (const end of parts.map((_, start) => parts.slice(start).join("/"))) {
        if (!this.#byEnd.get(end)?.push(name)) this.#byEnd.set(end, [name]);
      }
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
    return this.#endingIn(end, end);
  }

  #endingIn(run: string, end: string): readonly string[] {
    const names = this.#byEnd.get(run.toLowerCase()) ?? NONE;
    return names.length === 0 || end.includes(".")
      ? names
      : names.filter((name) => name.endsWith(end));
  }

  /**
   * The name that is the path, or that follows the root in it, or else those that have most of its last
   * segments. One that has nothing before those wins, unless the path may go on to the left.
   */
  find(path: string, isOpen = false): string[] {
    const parts = this.endingLike(path).length > 0 ? segmentsOf(path) : [];
    const afterRoot = parts.flatMap((part, at) =>
      part.toLowerCase() === this.#root ? [at + 1] : []
    );
    const starts = isOpen ? afterRoot : [0, ...afterRoot];
    for (const [turn, start] of [...starts, ...parts.keys()].entries()) {
      const run = parts.slice(start).join("/");
      const fits = this.#endingIn(run, parts.at(-1)!);
      const whole = fits.includes(run) ? [run] : fits.filter((name) => name.length === run.length);
      const found = turn < starts.length || whole.length > 0 && !isOpen ? whole : fits;
      if (found.length > 0) return [...found];
    }
    return [];
  }
}
