import { OptionError, StudioError } from "../base/errors.ts";
import { type GenerateResult, writeOutput } from "./generate.ts";
import { type GenerateOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { PackCache } from "../resources/pack_cache.ts";
import { type Scan, scanFolder } from "../resources/scan.ts";
import { FolderWatcher, POLL_MS } from "../runtime/folder_watcher.ts";
import { splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";

/** One run of a watch: its result and how long it took, or why it failed. */
export type WatchEvent = { result: GenerateResult; milliseconds: number } | { error: StudioError };

/** A file that is being written reads as broken, so an error is only told if it lasts this long. */
const PATIENCE_MS = 400;

/** The state of a folder at one moment. */
interface Snapshot {
  scan?: Scan;
  stamps: Map<string, string>;
  /** Differs when anything that matters does. */
  state: string;
}

/**
 * Generates a module, and again whenever its images change, redoing only the files that did. A run
 * that fails leaves the module as it was, and the watch goes on. It ends when `options.signal`
 * fires or the loop is left.
 *
 * @example
 * ```ts
 * import { watch } from "../../mod.ts";
 *
 * const output = `${Deno.makeTempDirSync()}/icons.py`;
 * for await (const event of watch({ folder: "examples/icons", output })) {
 *   if ("error" in event) console.error(event.error.message);
 *   else break;
 * }
 * ```
 */
export async function* watch(options: GenerateOptions): AsyncGenerator<WatchEvent, void> {
  const resolved = resolveOptions(options);
  const { output, folder, signal } = resolved;
  if (typeof output !== "string") throw new OptionError("output: a watch needs a file's path");
  const watcher = new FolderWatcher();
  const cache = new PackCache();
  let seen: string | undefined;
  let failure: { error: StudioError; due: number } | undefined;

  try {
    while (!signal?.aborted) {
      const started = performance.now();
      const { scan, stamps, state } = await takeSnapshot(resolved);
      // Idle snapshots take no more than 5% of a core, however large the folder.
      const pause = Math.max(POLL_MS, 20 * (performance.now() - started));
      watcher.follow(scan?.folders.length ? scan.folders : [splitPath(folder).folder || "."]);

      // The output counts by its presence alone, so that writing it is no change.
      const withOutput = (): string => `${statIfAny(output) !== undefined}${state}`;
      if (withOutput() !== seen) {
        failure = undefined;
        let result: GenerateResult | undefined;
        try {
          result = await writeOutput(resolved, scan && { scan, pack: cache.packer(stamps) });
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

/** Stamps are taken before any file is read, so a write during a run is seen by the next one. */
async function takeSnapshot({ folder, scan: options }: ResolvedOptions): Promise<Snapshot> {
  try {
    const scan = await scanFolder(folder, options);
    const stamps = new Map(scan.files.map(({ path }) => [path, statIfAny(path)?.stamp ?? ""]));
    return { scan, stamps, state: JSON.stringify([[...stamps], scan.problems, scan.warnings]) };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    return { stamps: new Map(), state: error.message };
  }
}
