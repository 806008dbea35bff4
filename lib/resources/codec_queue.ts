import { Pool, type Task } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import type { PackJob } from "./pack.ts";
import type { PackAllOptions } from "./pack_all.ts";
import type { PackOutcome } from "./packed.ts";
import type { PlannedFile } from "./plan.ts";

/** Results wait in memory until their turn, so only this much input is given to workers at a time. */
const BATCH = { bytes: 64_000_000, files: 2000 };

/** Less codec work than this is done before workers would have started. */
const WORTH_WORKERS = { bytes: 400_000, files: 24 };

/** An SVG below this size is nearly always a plain icon, which needs no renderer. */
const PLAIN_SVG_BYTES = 2000;

/** How much of a file's work it is. For an SVG that is little, as each worker must warm up anew. */
function weightOf({ format }: PlannedFile, size: number): number {
  return format !== "svg" ? 1 : size < PLAIN_SVG_BYTES ? 1 / 40 : 1 / 3;
}

/** Packs files on all cores, a batch ahead of the caller, who takes them in order. */
export class CodecQueue {
  readonly #waiting: { file: PlannedFile; size: number }[];
  readonly #started = new Map<PlannedFile, Promise<PackOutcome>>();
  readonly #pool: Pool<PackJob, PackOutcome>;
  readonly #jobOf: (file: PlannedFile) => PackJob;
  readonly #onPacked: PackAllOptions["onPacked"];

  constructor(
    files: readonly PlannedFile[],
    jobOf: (file: PlannedFile) => PackJob,
    task: Task<PackJob, PackOutcome>,
    { jobs = runtime.cores(), signal, onPacked }: PackAllOptions,
  ) {
    this.#waiting = files.map((file) => ({ file, size: statIfAny(file.path)?.size ?? 0 }));
    this.#jobOf = jobOf;
    this.#onPacked = onPacked;
    const bytes = this.#waiting.reduce((sum, { size }) => sum + size, 0);
    const count = this.#waiting.reduce((sum, { file, size }) => sum + weightOf(file, size), 0);
    const isLarge = bytes >= WORTH_WORKERS.bytes || count >= WORTH_WORKERS.files;
    this.#pool = new Pool({
      task,
      entry: new URL("./pack_worker.ts", import.meta.url),
      workers: isLarge ? Math.min(jobs, files.length) : 0,
      signal,
    });
  }

  /** The outcome of a file, or nothing if it is not in this queue. */
  take(file: PlannedFile): Promise<PackOutcome> | undefined {
    if (this.#started.size === 0) this.#startBatch();
    const outcome = this.#started.get(file);
    this.#started.delete(file);
    return outcome;
  }

  close(): void {
    this.#pool.close();
  }

  #startBatch(): void {
    const most = Math.min(this.#waiting.length, BATCH.files);
    let count = 0;
    for (let bytes = 0; count < most && bytes < BATCH.bytes;) bytes += this.#waiting[count++].size;
    // Largest first, so that no core is left alone with a large file at the end.
    for (const { file } of this.#waiting.splice(0, count).sort((a, b) => b.size - a.size)) {
      const outcome = this.#pool.run(this.#jobOf(file)).then((each) => {
        this.#onPacked(file, each);
        return each;
      });
      // It is awaited in its turn; an earlier failure must not leave it unhandled.
      outcome.catch(() => undefined);
      this.#started.set(file, outcome);
    }
  }
}
