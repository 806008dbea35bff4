import type { Background } from "../../ink/backgrounds.ts";
import { absoluteSegments } from "../../runtime/absolute_path.ts";
import type { Cache } from "./cache.ts";

/** The backgrounds on which a picture takes the ink. Most take it on none. */
export type Verdict = readonly Background[];

/** Each verdict, with the fingerprints of the PNGs that have it. */
type Stored = [Verdict, string[]][];

/** Verdicts that a run did not ask for may serve another branch or module. This many are kept. */
const MOST_UNUSED = 10_000;

/**
 * The verdicts on ink for the PNGs of one folder, by their fingerprints, as one entry of the cache. A
 * fingerprint can be forged, so no folder takes a verdict that was made for another.
 */
export class VerdictTable {
  readonly #cache: Cache;
  readonly #key: string;
  readonly #used = new Map<string, Verdict>();
  /** It is read when it is first needed, which for a folder of SVGs is never. */
  #earlier: Map<string, Verdict> | undefined;
  #hasNew = false;

  constructor(cache: Cache, folder: string) {
    this.#cache = cache;
    this.#key = `ink ${absoluteSegments(folder).join("/")}`;
  }

  get(print: string): Verdict | undefined {
    const verdict = this.#used.get(print) ?? (this.#earlier ??= this.#read()).get(print);
    if (verdict) this.#used.set(print, verdict);
    return verdict;
  }

  set(print: string, verdict: Verdict): void {
    this.#used.set(print, verdict);
    this.#hasNew = true;
  }

  /** Writes the table, if it has gained a verdict. */
  save(): void {
    if (!this.#hasNew) return;
    const groups = new Map<string, Stored[number]>();
    const add = (verdict: Verdict, print: string): void => {
      const name = verdict.join();
      if (!groups.has(name)) groups.set(name, [verdict, []]);
      groups.get(name)![1].push(print);
    };
    this.#used.forEach(add);
    let room = MOST_UNUSED;
    this.#earlier?.forEach((verdict, print) => {
      if (!this.#used.has(print) && room-- > 0) add(verdict, print);
    });
    this.#cache.set(this.#key, [...groups.values()] satisfies Stored);
  }

  #read(): Map<string, Verdict> {
    const verdicts = new Map<string, Verdict>();
    for (const [verdict, prints] of this.#cache.get<Stored>(this.#key) ?? []) {
      for (const print of prints) verdicts.set(print, verdict);
    }
    return verdicts;
  }
}
