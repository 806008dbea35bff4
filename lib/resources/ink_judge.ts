// Finds out which PNGs are neutral one-colour icons: from the cache, on this thread, or on another core.
import { neutralBackgroundsOfPng } from "../ink/neutral.ts";
import { Pool } from "../runtime/pool.ts";
import { runtime } from "../runtime/runtime.ts";
import type { CachedRun } from "./cache/cache.ts";
import { type Verdict, VerdictTable } from "./cache/verdict_table.ts";
import { fingerprint } from "./fingerprint.ts";

/** A worker pays for its start only if the folder has this many images, and this many need judging. */
const WORTH_WORKER = { images: 1000, misses: 50 };
/** The worker gets PNGs in this many buffers of this size. While it has all, this thread does the work. */
const BUFFERS = { count: 4, bytes: 256 * 1024 };

type Take = (verdict: Verdict) => void;

/** PNGs for the worker, which lie one after the other in a buffer. */
interface Batch {
  buffer: Uint8Array;
  length: number;
  pngs: Uint8Array[];
  takers: Take[];
}

/** How an {@link InkJudge} works. */
export interface JudgeOptions extends CachedRun {
  /** The folder that the PNGs are from. The cache has a table of verdicts for each. */
  folder?: string;
  /** The most workers; by default one for each core. */
  jobs?: number;
}

/** Judges the PNGs of one run. Call `finish` to get the last verdicts, and `close` in a `finally`. */
export class InkJudge {
  readonly #table: VerdictTable | undefined;
  readonly #pool: Pool<readonly Uint8Array[], Verdict[]> | undefined;
  #misses = 0;
  /** They are shared with the worker, as copies would take a third more memory. */
  readonly #freeBuffers: Uint8Array[] = [];
  #batch: Batch | undefined;
  readonly #sent: Promise<void>[] = [];

  /** @param images How many images the run has. */
  constructor(images: number, { folder, cache, jobs = runtime.cores(), signal }: JudgeOptions) {
    this.#table = cache && folder !== undefined ? new VerdictTable(cache, folder) : undefined;
    if (images < WORTH_WORKER.images || jobs < 2) return;
    const entry = new URL("./ink_worker.ts", import.meta.url);
    this.#pool = new Pool({ task: judgeAll, entry, workers: 1, inBackground: true, signal });
    for (let i = 0; i < BUFFERS.count; i++) {
      this.#freeBuffers.push(new Uint8Array(new SharedArrayBuffer(BUFFERS.bytes)));
    }
  }

  /** Hands the verdict on a sound PNG to `take`, now or later. Its bytes may be reused after the call. */
  add(png: Uint8Array, take: Take): void {
    const table = this.#table;
    if (!table) return this.#judge(png, take);
    const print = fingerprint(png);
    const known = table.get(print);
    if (known) return take(known);
    this.#judge(png, (verdict) => {
      table.set(print, verdict);
      take(verdict);
    });
  }

  async finish(): Promise<void> {
    this.#send();
    await Promise.all(this.#sent);
    this.#table?.save();
  }

  close(): void {
    this.#pool?.close();
  }

  #judge(png: Uint8Array, take: Take): void {
    const batch = ++this.#misses > WORTH_WORKER.misses && this.#batchWithRoom(png.length);
    if (!batch) return take(judge(png));
    batch.buffer.set(png, batch.length);
    batch.pngs.push(batch.buffer.subarray(batch.length, batch.length += png.length));
    batch.takers.push(take);
  }

  #batchWithRoom(bytes: number): Batch | undefined {
    if (bytes > BUFFERS.bytes) return undefined;
    if (this.#batch && this.#batch.length + bytes <= BUFFERS.bytes) return this.#batch;
    this.#send();
    const buffer = this.#freeBuffers.pop();
    return this.#batch = buffer && { buffer, length: 0, pngs: [], takers: [] };
  }

  #send(): void {
    if (!this.#batch) return;
    const { buffer, pngs, takers } = this.#batch;
    this.#batch = undefined;
    const done = this.#pool!.run(pngs).then((verdicts) => {
      verdicts.forEach((verdict, i) => takers[i](verdict));
      this.#freeBuffers.push(buffer);
    });
    // `finish` awaits it; an earlier failure must not leave it unhandled.
    done.catch(() => undefined);
    this.#sent.push(done);
  }
}

/** The worker's task. */
export function judgeAll(pngs: readonly Uint8Array[]): Verdict[] {
  return pngs.map(judge);
}

function judge(png: Uint8Array): Verdict {
  return neutralBackgroundsOfPng(png) ?? [];
}
