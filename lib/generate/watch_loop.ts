import { StudioError } from "../base/errors.ts";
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

/** Runs a job, and again whenever its inputs change or its output goes, until the signal fires. */
export async function* watchLoop<Result>(
  output: string,
  takeSnapshot: () => Promise<Snapshot<Result>>,
  signal?: AbortSignal,
): AsyncGenerator<RunEvent<Result>, void> {
  const watcher = new FolderWatcher();
  let seen: string | undefined;
  let failure: { error: StudioError; due: number } | undefined;

  try {
    while (!signal?.aborted) {
      const started = performance.now();
      const { state, folders, run } = await takeSnapshot();
      // Idle snapshots take no more than 5% of a core, however large the folder.
      const pause = Math.max(POLL_MS, 20 * (performance.now() - started));
      watcher.follow(folders);

      // The output counts by its presence alone, so that writing it is no change.
      const withOutput = (): string => `${statIfAny(output) !== undefined}${state}`;
      if (withOutput() !== seen) {
        failure = undefined;
        let result: Result | undefined;
        try {
          result = await run();
        } catch (error) {
          if (signal?.aborted) return;
          if (!(error instanceof StudioError)) throw error;
          failure = { error, due: seen === undefined ? 0 : performance.now() + PATIENCE_MS };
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
