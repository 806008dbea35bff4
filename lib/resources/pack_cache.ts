import { packAll } from "./pack_all.ts";
import type { PackOutcome } from "./packed.ts";
import { type Input, isFile, labelOf } from "./plan.ts";

/** Keeps packed files from one run to the next, for runs with the same options. */
export class PackCache {
  #entries = new Map<string, { stamp: string; outcome: PackOutcome }>();

  /** Gives a `packAll` that redoes only the files whose stamp has changed. */
  packer(stamps: ReadonlyMap<string, string>): typeof packAll {
    // A file's variant and sizes decide its pictures, and can change when other files do.
    const stampOf = (input: Input): string =>
      `${
        isFile(input) ? stamps.get(input.path) : input.svg
      } ${input.key.variant} ${input.statedSizes}`;
    return async (inputs, options, consume) => {
      const earlier = this.#entries;
      const entries: typeof earlier = this.#entries = new Map();
      const changed: Input[] = [];
      for (const input of inputs) {
        const entry = earlier.get(labelOf(input));
        if (entry?.stamp !== stampOf(input)) changed.push(input);
        else {
          entries.set(labelOf(input), entry);
          options.onPacked(input, { ...entry.outcome, action: "unchanged" });
        }
      }
      await packAll(changed, { ...options, streams: false }, (input, outcome) => {
        entries.set(labelOf(input), { stamp: stampOf(input), outcome });
      });
      for (const input of inputs) consume(input, entries.get(labelOf(input))!.outcome);
    };
  }
}
