import { FileError, StudioError } from "../base/errors.ts";
import { FolderWatcher, POLL_MS } from "../runtime/folder_watcher.ts";
import { statIfAny } from "../runtime/read_file.ts";

/** One run of a watch: its result and how long it took, or why it failed. */
export type RunEvent<Result> = { result: Result; milliseconds: number } | { error: StudioError };

/** A job's inputs at one moment. */
export interface Snapshot<Result> {
  /** Differs when anything that matters does. It is taken before `run` reads any file. */
  state: string;
  /** Where changes are to be expected. */
  folders: readonly string[];
  run(): Promise<Result>;
}

/** A file that is being written reads as broken, so an error is only told if it lasts this long. */
const PATIENCE_MS = 400;

/** A run that failed on a file, as on a full disk, is tried again: first soon, and then this often. */
const RETRY_MS = { first: 1000, longest: 8000 };

/** Runs a job, and again whenever its inputs change or its output goes, until the signal fires. */
export async function* watchLoop<Result>(
  output: string,
  takeSnapshot: () => Promise<Snapshot<Result>>,
  signal?: AbortSignal,
): AsyncGenerator<RunEvent<Result>, void> {
  const watcher = new FolderWatcher();
  let seen: string | undefined;
  let failure: { error: StudioError; due: number } | undefined;
  let retry: { message: string; pause: number; due: number } | undefined;

  try {
    while (!signal?.aborted) {
      const started = performance.now();
      const { state, folders, run } = await takeSnapshot();
      // Idle snapshots take no more than 5% of a core, however large the folder.
      const pause = Math.max(POLL_MS, 20 * (performance.now() - started));
      watcher.follow(folders);

      // The output counts by its presence alone, so that writing it is no change.
      const withOutput = (): string => `${statIfAny(output) !== undefined}${state}`;
      const hasChanged = withOutput() !== seen;
      if (hasChanged || retry && started >= retry.due) {
        const earlier = hasChanged ? undefined : retry;
        failure = retry = undefined;
        let result: Result | undefined;
        try {
          result = await run();
        } catch (error) {
          if (signal?.aborted) return;
          if (!(error instanceof StudioError)) throw error;
          const [{ message }, now] = [error, performance.now()];
          if (message !== earlier?.message) {
            failure = { error, due: seen === undefined ? 0 : now + PATIENCE_MS };
          }
          if (error instanceof FileError) {
            const pause = Math.min(earlier ? 2 * earlier.pause : RETRY_MS.first, RETRY_MS.longest);
            retry = { message, pause, due: now + pause };
          }
        }
        seen = withOutput();
        if (result) yield { result, milliseconds: Math.round(performance.now() - started) };
      }
      if (failure && started >= failure.due) {
        yield { error: failure.error };
        failure = undefined;
      }
      await watcher.wait(failure ? PATIENCE_MS : pause, signal);
    }
  } finally {
    watcher.close();
  }
}
