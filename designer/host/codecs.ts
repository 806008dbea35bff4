import { StudioError } from "../../lib/base/errors.ts";
import { Pool } from "../../lib/runtime/pool.ts";
import { runtime } from "../../lib/runtime/runtime.ts";
import { type Job, type JOBS, runJob } from "./codec_jobs.ts";

type Jobs = typeof JOBS;

/** Decodes and encodes in workers, which start when they are first needed. */
export class Codecs {
  #pool: Pool<Job, unknown> | undefined;

  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const pool = this.#pool ??= new Pool({
      task: runJob,
      entry: new URL("./codec_worker.ts", import.meta.url),
      workers: Math.min(4, Math.max(2, runtime.cores())),
    });
    try {
      return await pool.run({ name, input }) as Awaited<ReturnType<Jobs[Name]>>;
    } catch (error) {
      // A worker that died has ended its pool, and the next save must still work.
      if (!(error instanceof StudioError) && this.#pool === pool) this.close();
      throw error;
    }
  }

  close(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }
}
