import type { FormatName } from "../codecs/formats.ts";
import { type Pool, timeFactor } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { type CachedRun, contentKey } from "./cache/cache.ts";
import { labelOfJob, pack, type PackJob, packPool } from "./pack.ts";
import type { Packed, PackOutcome } from "./packed.ts";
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
export interface QueueOptions extends CachedRun {
  /** The most workers; by default one for each core. */
  jobs?: number;
  /** Hears of each input as soon as it is packed, in any order. */
  onPacked(input: Input, outcome: PackOutcome): void;
}

interface Queued {
  input: Input;
  size: number;
}

/** A job for a worker. Jobs with the same key have the same outcome. */
interface CodecJob {
  job: PackJob;
  key?: string;
}

/**
 * Packs inputs on all cores, a batch ahead of the caller, who takes them in order. The workers get only
 * what the cache lacks, and of equal files in a batch, such as an icon theme's links, only one.
 */
export class CodecQueue {
  readonly #waiting: Queued[];
  readonly #started = new Map<Input, Promise<PackOutcome>>();
  /** The jobs that the workers have, by key. */
  readonly #running = new Map<string, Promise<PackOutcome>>();
  readonly #jobOf: (input: Input) => PackJob;
  readonly #options: QueueOptions;
  /** It is made for the first job that the cache cannot answer, when the amount of work is known. */
  #pool: Pool<PackJob, PackOutcome> | undefined;
  #isClosed = false;

  constructor(inputs: readonly Input[], jobOf: (input: Input) => PackJob, options: QueueOptions) {
    this.#waiting = inputs.map((input) => (
      { input, size: isFile(input) ? statIfAny(input.path)?.size ?? 0 : input.svg.length }
    ));
    this.#jobOf = jobOf;
    this.#options = options;
  }

  /** The outcome of an input, or nothing if it is not in this queue. */
  take(input: Input): Promise<PackOutcome> | undefined {
    if (this.#started.size === 0 && this.#waiting.length > 0) this.#startBatch();
    const outcome = this.#started.get(input);
    this.#started.delete(input);
    return outcome;
  }

  /** Runs a job that was not foreseen, such as that of an SVG under a PNG's name. */
  async run(job: PackJob, bytes: Uint8Array): Promise<PackOutcome> {
    return await this.#finish(await this.#lookUp(job, bytes), []);
  }

  close(): void {
    this.#isClosed = true;
    this.#pool?.close();
  }

  #startBatch(): void {
    const most = Math.min(this.#waiting.length, BATCH.files);
    let count = 0;
    for (let bytes = 0; count < most && bytes < BATCH.bytes;) bytes += this.#waiting[count++].size;
    // Largest first, so that no core is left alone with a large file at the end.
    const batch = this.#waiting.splice(0, count).sort((a, b) => b.size - a.size);
    const works = Promise.all(batch.map((each, i) => {
      const job = this.#jobOf(each.input);
      return this.#options.cache || mayHaveCopy(batch, i) ? this.#prepare(job) : { job };
    })).then((all) => ({ all, misses: batch.filter((_, i) => "job" in all[i]) }));
    for (const [i, { input }] of batch.entries()) {
      const outcome = works.then(({ all, misses }) => this.#finish(all[i], misses)).then((each) => {
        this.#options.onPacked(input, each);
        return each;
      });
      // It is awaited in its turn; an earlier failure must not leave it unhandled.
      outcome.catch(() => undefined);
      this.#started.set(input, outcome);
    }
  }

  /** Checks a file on this thread first, so that only work that needs a codec gets a key. */
  #prepare(job: PackJob): Promise<PackOutcome | CodecJob> {
    return pack(job, { delegate: (job, bytes) => this.#lookUp(job, bytes), defersInk: true });
  }

  async #lookUp(job: PackJob, bytes: Uint8Array): Promise<Packed | CodecJob> {
    const { packing } = job;
    // A drawing that was given more time must not pass in a run that gives it less.
    const key = await contentKey(`pack ${JSON.stringify(packing)} ${timeFactor()}`, bytes);
    // The worker gets the very bytes that the key stands for, as the file may change meanwhile.
    const source = { label: labelOfJob(job), bytes };
    return this.#options.cache?.get<Packed>(key) ?? { job: { source, packing }, key };
  }

  async #finish(work: PackOutcome | CodecJob, misses: readonly Queued[]): Promise<PackOutcome> {
    if (!("job" in work)) return work;
    if (this.#isClosed) throw new Error("the queue is closed");
    const { jobs = runtime.cores(), cache, signal } = this.#options;
    this.#pool ??= packPool(workersFor([...misses, ...this.#waiting], jobs), signal);
    const { job, key } = work;
    if (key === undefined) return await this.#pool.run(job);
    if (this.#running.has(key)) return await this.#running.get(key)!;

    const running = this.#pool.run(job);
    this.#running.set(key, running);
    const outcome = await running;
    this.#running.delete(key);
    // A problem may be a missed deadline or a lack of memory, which another run need not have.
    if (!("problem" in outcome)) cache?.set(key, outcome);
    return outcome;
  }
}

/** Whether a file is worth comparing with others, in a list that is sorted by size. */
function mayHaveCopy(sorted: readonly Queued[], i: number): boolean {
  const { size } = sorted[i];
  // Small files often have one size by chance, and take little longer to pack than to compare.
  return size >= SIMPLE_SVG_BYTES && [sorted[i - 1]?.size, sorted[i + 1]?.size].includes(size);
}

function workersFor(work: readonly Queued[], most: number): number {
  let [bytes, count] = [0, 0];
  for (const { input, size } of work) {
    const weight = weightOf(formatOf(input), size);
    bytes += weight * size;
    count += weight;
  }
  const isLarge = bytes >= WORTH_WORKERS.bytes || count >= WORTH_WORKERS.files;
  return isLarge ? Math.min(most, work.length) : 1;
}
