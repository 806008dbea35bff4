import { OptionError, StudioError } from "../base/errors.ts";
import { type GenerateResult, writeOutput } from "./generate.ts";
import { type GenerateOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { PackCache } from "../resources/pack_cache.ts";
import { scanFolder } from "../resources/scan.ts";
import { splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { type RunEvent, type Snapshot, watchLoop } from "./watch_loop.ts";

/** One run of a watch: its result and how long it took, or why it failed. */
export type WatchEvent = RunEvent<GenerateResult>;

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
  const { output, signal } = resolved;
  if (typeof output !== "string") throw new OptionError("output: a watch needs a file's path");
  const cache = new PackCache();
  yield* watchLoop(output, () => takeSnapshot(resolved, cache), signal);
}

async function takeSnapshot(
  options: ResolvedOptions,
  cache: PackCache,
): Promise<Snapshot<GenerateResult>> {
  const around = [splitPath(options.folder).folder || "."];
  try {
    const scan = await scanFolder(options.folder, options.scan);
    const stamps = new Map(scan.files.map(({ path }) => [path, statIfAny(path)?.stamp ?? ""]));
    return {
      state: JSON.stringify([[...stamps], scan.problems, scan.warnings]),
      folders: scan.folders.length > 0 ? scan.folders : around,
      run: () => writeOutput(options, { scan, pack: cache.packer(stamps) }),
    };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    return { state: error.message, folders: around, run: () => Promise.reject(error) };
  }
}
