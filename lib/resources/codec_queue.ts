import type { FormatName } from "../codecs/formats.ts";
import type { Pool } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { type PackJob, packPool } from "./pack.ts";
import type { PackOutcome } from "./packed.ts";
import { formatOf, type Input, isFile } from "./plan.ts";

/** Results wait in memory until their turn, so only this much input is given to workers at a time. */
const BATCH = { bytes: 64_000_000, files: 2000 };

/** Less codec work than this is done before workers would have started. */
const WORTH_WORKERS = { bytes: 400_000, files: 24 };

/** An SVG below this size is nearly always a simple icon, which needs no renderer. */
const SIMPLE_SVG_BYTES = 2000;

/** How much of a file's work it is. For an SVG that is little, as each worker must warm up anew. */
function weightOf(format: FormatName, size: number): number {
  return format !== "svg" ? 1 : size < SIMPLE_SVG_BYTES ? 1 / 40 : 1 / 3;
}

/** How a {@link CodecQueue} works. */
export interface QueueOptions {
  /** The most workers; by default one for each core. */
  jobs?: number;
  signal?: AbortSignal;
  /** Hears of each input as soon as it is packed, in any order. */
  onPacked(input: Input, outcome: PackOutcome): void;
}

/** Packs inputs on all cores, a batch ahead of the caller, who takes them in order. */
export class CodecQueue {
  readonly #waiting: { input: Input; size: number }[];
  readonly #started = new Map<Input, Promise<PackOutcome>>();
  readonly #pool: Pool<PackJob, PackOutcome>;
  readonly #jobOf: (input: Input) => PackJob;
  readonly #onPacked: QueueOptions["onPacked"];

  constructor(
    inputs: readonly Input[],
    jobOf: (input: Input) => PackJob,
    { jobs = runtime.cores(), signal, onPacked }: QueueOptions,
  ) {
    this.#waiting = inputs.map((input) => (
      { input, size: isFile(input) ? statIfAny(input.path)?.size ?? 0 : input.svg.length }
    ));
    this.#jobOf = jobOf;
    this.#onPacked = onPacked;
    let [bytes, count] = [0, 0];
    for (const { input, size } of this.#waiting) {
      const weight = weightOf(formatOf(input), size);
      bytes += weight * size;
      count += weight;
    }
    const isLarge = bytes >= WORTH_WORKERS.bytes || count >= WORTH_WORKERS.files;
    this.#pool = packPool(isLarge ? Math.min(jobs, inputs.length) : 1, signal);
  }

  /** The outcome of an input, or nothing if it is not in this queue. */
  take(input: Input): Promise<PackOutcome> | undefined {
    if (this.#started.size === 0 && this.#waiting.length > 0) this.#startBatch();
    const outcome = this.#started.get(input);
    this.#started.delete(input);
    return outcome;
  }

  /** Runs a job that was not foreseen, such as that of an SVG under a PNG's name. */
  run(job: PackJob): Promise<PackOutcome> {
    return this.#pool.run(job);
  }

  close(): void {
    this.#pool.close();
  }

  #startBatch(): void {
    const most = Math.min(this.#waiting.length, BATCH.files);
    let count = 0;
    for (let bytes = 0; count < most && bytes < BATCH.bytes;) bytes += this.#waiting[count++].size;
    // Largest first, so that no core is left alone with a large file at the end.
    for (const { input } of this.#waiting.splice(0, count).sort((a, b) => b.size - a.size)) {
      const outcome = this.run(this.#jobOf(input)).then((each) => {
        this.#onPacked(input, each);
        return each;
      });
      // It is awaited in its turn; an earlier failure must not leave it unhandled.
      outcome.catch(() => undefined);
      this.#started.set(input, outcome);
    }
  }
}
