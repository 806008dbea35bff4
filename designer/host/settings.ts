import { join } from "node:path";
import { renameFile, writeFileAtomically } from "../../lib/output/atomic_file.ts";
import { readFile, statIfAny } from "../../lib/runtime/read_file.ts";
import { attempt } from "../../lib/runtime/system_errors.ts";

const VERSION = 1;

interface Stored {
  version: number;
  values: Record<string, unknown>;
}

/** The user's settings: one JSON file, read anew each time because designers run side by side. */
export class Settings {
  readonly #path: string;

  constructor(configFolder: string) {
    this.#path = join(configFolder, "settings.json");
  }

  /** Nothing, if the file is missing, damaged or of a newer version. */
  values(): Record<string, unknown> {
    const stored = this.#read();
    return stored?.version === VERSION ? stored.values : {};
  }

  /**
   * A newer version's file is left alone, and a damaged one is kept beside the new one.
   *
   * @param was For a list: what this designer last knew. What another has changed since stays so.
   */
  set(key: string, value: unknown, was?: readonly unknown[]): void {
    const path = this.#path;
    const stored = this.#read();
    if (stored && stored.version !== VERSION) return;
    if (!stored && statIfAny(path)) {
      attempt(path, "write", () => renameFile(path, `${path}.damaged`));
    }
    const now = stored?.values[key];
    if (was && Array.isArray(value) && Array.isArray(now)) {
      value = [...without(value, without(was, now)), ...without(without(now, was), value)];
    }
    const next: Stored = { version: VERSION, values: { ...stored?.values, [key]: value } };
    writeFileAtomically(path, `${JSON.stringify(next, undefined, 2)}\n`);
  }

  #read(): Stored | undefined {
    try {
      const stored = JSON.parse(new TextDecoder().decode(readFile(this.#path)));
      const isWhole = stored.version === VERSION && stored.values.constructor === Object;
      return isWhole || stored.version > VERSION ? stored : undefined;
    } catch {
      return undefined;
    }
  }
}

function without(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const texts = new Set(others.map((each) => JSON.stringify(each)));
  return items.filter((each) => !texts.has(JSON.stringify(each)));
}
