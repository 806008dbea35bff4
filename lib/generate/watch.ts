import { StudioError } from "../base/errors.ts";
import { fileOfSet } from "../icons/set_place.ts";
import { listSources } from "../project/code/sources.ts";
import { type GenerateResult, writeOutput } from "./generate.ts";
import { scanInputs } from "./inputs.ts";
import { type ModuleOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { pathOfOutput } from "../output/module.ts";
import { type RunEvent, type Snapshot, watchLoop } from "../output/watch.ts";
import { Cache } from "../resources/cache/cache.ts";
import { MemoryStore } from "../resources/cache/memory_store.ts";
import { splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isOfModule, mainFileOf } from "./place.ts";

/** One run of a watch: its result and how long it took, or why it failed. */
export type WatchEvent = RunEvent<GenerateResult>;

/** The stamps of files, by path. */
type Stamps = Map<string, string>;

/**
 * Generates a module, and again whenever its images or the code that uses them change, redoing only
 * the files that did. A run that fails leaves the module as it was, and the watch goes on. It ends
 * when `options.signal` fires or the loop is left.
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
export async function* watch(options: ModuleOptions): AsyncGenerator<WatchEvent, void> {
  const resolved = resolveOptions(options);
  resolved.cache ??= new Cache(new MemoryStore());
  const reported: Stamps = new Map();
  const path = mainFileOf(pathOfOutput(resolved.output, "a watch"), resolved);
  yield* watchLoop(path, () => takeSnapshot(resolved, reported), resolved.signal);
}

async function takeSnapshot(
  options: ResolvedOptions,
  reported: Stamps,
): Promise<Snapshot<GenerateResult>> {
  const { folder, code } = options;
  const sets = code?.sets.map(fileOfSet) ?? [];
  const named = [folder ?? [], code?.usedIn ?? [], sets].flat();
  const around = named.map((path) => splitPath(path).folder || ".");
  try {
    const scan = await scanInputs(options);
    const sources = listSources(code?.usedIn ?? []);
    const paths = [
      ...scan?.files.map(({ path }) => path) ?? [],
      ...scan?.others.map(({ path }) => path) ?? [],
      // The code may ask for their folder.
      ...code && scan?.passedOver.map(({ path }) => path) || [],
      ...scan?.notices ?? [],
      // The module often lies among the code, and writing it is no change.
      ...sources.files.filter((path) => !isOfModule(path, options)),
      ...sets,
    ];
    const stamps = new Map(paths.map((path) => [path, statIfAny(path)?.stamp ?? ""]));
    const folders = [...scan?.folders ?? [], ...sources.folders];
    return {
      state: JSON.stringify([[...stamps], scan?.problems, scan?.warnings]),
      folders: folders.length > 0 ? folders : around,
      run: () => writeOutput(withUnchanged(options, stamps, reported), scan),
    };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    return { state: error.message, folders: around, run: () => Promise.reject(error) };
  }
}

/** Has the progress call a file `unchanged` if an earlier run reported the same of the same file. */
function withUnchanged(
  options: ResolvedOptions,
  stamps: Stamps,
  reported: Stamps,
): ResolvedOptions {
  return {
    ...options,
    onProgress(progress) {
      const { path, action, storedBytes } = progress;
      // Its pictures can change while it does not, when the code asks for another size.
      const stamp = `${stamps.get(path)} ${action} ${storedBytes}`;
      const isUnchanged = reported.get(path) === stamp && action !== "unreadable";
      reported.set(path, stamp);
      options.onProgress?.(isUnchanged ? { ...progress, action: "unchanged" } : progress);
    },
  };
}
