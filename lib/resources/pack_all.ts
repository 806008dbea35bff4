import { pacer, Pool } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { packFile, type PackJob } from "./pack.ts";
import type { Packing, PackOutcome } from "./packed.ts";
import type { FoundFile } from "./scan.ts";

/** Results wait in memory until their turn, so only this much input is given to workers at a time. */
const BATCH = { bytes: 64_000_000, files: 2000 };

/** Less codec work than this is done before workers would have started. */
const WORTH_WORKERS = { bytes: 400_000, files: 24 };

/** Nearly every icon has fewer bytes than this. */
const ROOM = 128 * 1024;

/** Packed files from an earlier run with the same options, by path. */
export type PackCache = Map<string, { stamp: string; outcome: PackOutcome }>;

/** How {@link packAll} works. */
export interface PackAllOptions {
  packing: Packing;
  /** The most workers. */
  jobs: number;
  signal?: AbortSignal;
  /** Is read and filled, so that a later run redoes only what changed. */
  cache?: PackCache;
  /** Each file's present stamp, taken before the run, for use with the cache. */
  stamps?: ReadonlyMap<string, string>;
  /** The caller is done with a file's bytes when `consume` returns, so their memory can be reused. */
  streams?: boolean;
  /** Hears of each file as soon as it is packed, in any order. */
  onPacked(file: FoundFile, outcome: PackOutcome, fromCache: boolean): void;
}

/** Packs files, the costly ones on all cores, and hands each to `consume` in the order given. */
export async function packAll<File extends FoundFile>(
  files: readonly File[],
  options: PackAllOptions,
  consume: (file: File, outcome: PackOutcome) => void,
): Promise<void> {
  const { packing, signal, cache, stamps, onPacked } = options;
  const cached = ({ path }: File): PackOutcome | undefined => {
    const entry = cache?.get(path);
    return entry && entry.stamp === stamps?.get(path) ? entry.outcome : undefined;
  };
  const finish = (file: File, outcome: PackOutcome, fromCache = false): PackOutcome => {
    cache?.set(file.path, { stamp: stamps?.get(file.path) ?? "", outcome });
    onPacked(file, outcome, fromCache);
    return outcome;
  };

  const costly = new Map<File, number>();
  for (const file of files) {
    if (isCostly(file, packing) && !cached(file)) costly.set(file, statIfAny(file.path)?.size ?? 0);
  }
  const costlyBytes = [...costly.values()].reduce((sum, size) => sum + size, 0);
  const isLarge = costlyBytes >= WORTH_WORKERS.bytes || costly.size >= WORTH_WORKERS.files;
  let pool: Pool<PackJob, PackOutcome> | undefined;
  const startPool = () =>
    new Pool<PackJob, PackOutcome>({
      task: packFile,
      entry: new URL("./pack_worker.ts", import.meta.url),
      workers: isLarge ? Math.min(options.jobs, costly.size) : 0,
      signal,
    });

  const queue = [...costly];
  const started = new Map<File, Promise<PackOutcome>>();
  const startBatch = (): void => {
    pool ??= startPool();
    let count = 0;
    for (let bytes = 0; count < Math.min(queue.length, BATCH.files) && bytes < BATCH.bytes;) {
      bytes += queue[count++][1];
    }
    // Largest first, so that no core is left alone with a large file at the end.
    for (const [file] of queue.splice(0, count).sort((a, b) => b[1] - a[1])) {
      const outcome = pool.run({ path: file.path, packing }).then((each) => finish(file, each));
      // It is awaited in its turn; an earlier failure must not leave it unhandled.
      outcome.catch(() => undefined);
      started.set(file, outcome);
    }
  };

  try {
    const pause = pacer();
    const reuses = options.streams && !cache;
    const room = reuses ? { read: new Uint8Array(ROOM), stored: new Uint8Array(ROOM) } : undefined;
    for (const file of files) {
      if (started.size === 0 && queue.length > 0) startBatch();
      const turn = pause();
      if (turn) await turn;
      signal?.throwIfAborted();

      const pending = started.get(file);
      const known = pending ? undefined : cached(file);
      if (known) consume(file, finish(file, known, true));
      else if (pending) consume(file, await pending);
      else consume(file, finish(file, await packFile({ path: file.path, packing, room })));
      started.delete(file);
    }
  } finally {
    pool?.close();
  }
}

/** Whether a file may need a codec. Checking a PNG or GIF is quicker than sending it to a worker. */
function isCostly({ format }: FoundFile, { optimize, convert, maxSize }: Packing): boolean {
  if (format !== "png" && format !== "gif") return true;
  return optimize || convert !== undefined || maxSize !== undefined;
}
