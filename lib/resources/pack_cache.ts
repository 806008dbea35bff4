import { packAll } from "./pack_all.ts";
import type { PackOutcome } from "./packed.ts";
import type { PlannedFile } from "./plan.ts";

/** Keeps packed files from one run to the next, for runs with the same options. */
export class PackCache {
  #entries = new Map<string, { stamp: string; outcome: PackOutcome }>();

  /** Gives a `packAll` that redoes only the files whose stamp has changed. */
  packer(stamps: ReadonlyMap<string, string>): typeof packAll {
    // A file's variant decides its limits, and can change when another file comes or goes.
    const stampOf = ({ path, content, key }: PlannedFile): string =>
      `${content ?? stamps.get(path)} ${key.variant}`;
    return async (files, options, consume) => {
      const earlier = this.#entries;
      const entries: typeof earlier = this.#entries = new Map();
      const changed: PlannedFile[] = [];
      for (const file of files) {
        const entry = earlier.get(file.path);
        if (entry?.stamp !== stampOf(file)) changed.push(file);
        else {
          entries.set(file.path, entry);
          options.onPacked(file, { ...entry.outcome, action: "unchanged" });
        }
      }
      await packAll(changed, { ...options, streams: false }, (file, outcome) => {
        entries.set(file.path, { stamp: stampOf(file), outcome });
      });
      for (const file of files) consume(file, entries.get(file.path)!.outcome);
    };
  }
}
