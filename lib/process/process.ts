import { WRITABLE_FORMATS } from "../codecs/formats.ts";
import { checkParams, findEffect } from "../effects/effects.ts";
import { FileError, InputError, OptionError, type Problem } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { MOST_JOBS, parseFormat } from "../generate/options.ts";
import { compareText } from "../resources/names.ts";
import { removeAbandonedDrafts, writeFileAtomically } from "../runtime/atomic_file.ts";
import { pacer, Pool } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { parseInteger, readOption } from "../base/values.ts";
import { counted } from "../base/wording.ts";
import {
  LARGEST_ICON,
  type ProcessedFile,
  type ProcessOptions,
  type ProcessResult,
  type Recipe,
} from "./options.ts";
import { findRoutes, type Route } from "./routes.ts";
import { transformFile } from "./transform.ts";

/** Less work than this is done before workers would have started. */
const WORTH_WORKERS = { bytes: 400_000, files: 100 };

/**
 * Applies effects to an image, to every frame of an animation or to a folder of images, and writes the
 * results, each atomically.
 *
 * @example
 * ```ts
 * await processImages({
 *   input: "examples/icons",
 *   output: Deno.makeTempDirSync(),
 *   effects: [{ name: "grayscale" }, { name: "opacity", params: { factor: 0.4 } }],
 * });
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the input is missing, the only image fails, or a result cannot be written.
 * @throws {InputError} If two results would have one name: then nothing is written. Or if some images
 * of a folder fail: then the others are written.
 */
export async function processImages(options: ProcessOptions): Promise<ProcessResult> {
  const { onProgress, signal } = options;
  const format = checkOptions(options);
  signal?.throwIfAborted();
  const { routes, problems, warnings } = await findRoutes({ ...options, format });
  const { effects, quality, lossless, sizes, frame } = options;
  const recipe: Recipe = { effects, quality, lossless, sizes, frame };
  checkUseful(recipe, routes);

  const queue = routes.map((route) => ({ route, size: statIfAny(route.input)?.size ?? 0 }));
  const isLarge = queue.length >= WORTH_WORKERS.files ||
    queue.reduce((sum, { size }) => sum + size, 0) >= WORTH_WORKERS.bytes;
  const pool = new Pool({
    task: transformFile,
    entry: new URL("./transform_worker.ts", import.meta.url),
    // Even one large image gets a worker, which can be stopped at once.
    workers: isLarge ? options.jobs ?? runtime.cores() : 0,
    signal,
  });

  const files: ProcessedFile[] = [];
  const pause = pacer();
  let done = 0;
  const finish = async (route: Route): Promise<void> => {
    const outcome = await pool.run({ ...route, recipe });
    // After long work on this thread, a Ctrl-C takes two turns of the event loop to arrive.
    await pause()?.then(() => new Promise((resolve) => setTimeout(resolve, 1)));
    signal?.throwIfAborted();
    let file: ProcessedFile | undefined;
    if ("problem" in outcome) {
      problems.push({ path: route.input, message: outcome.problem });
    } else {
      // Written here, because a worker that is stopped could not remove its draft.
      const { content, losses, ...facts } = outcome;
      const changed = writeFileAtomically(route.output, content);
      files.push(file = { ...route, ...facts, bytes: content.length, changed });
      warnings.push(...losses.map((message) => ({ path: route.input, message })));
    }
    onProgress?.({ done: ++done, total: routes.length, file });
  };
  try {
    // Largest first, so that no core is left alone with a large file at the end.
    await Promise.all(queue.sort((a, b) => b.size - a.size).map(({ route }) => finish(route)));
  } finally {
    pool.close();
  }

  if (files.length > 0) removeAbandonedDrafts(files[0].output);
  if (problems.length > 0) throw failure(problems.sort(byPath), files.length);
  files.sort((a, b) => compareText(a.input, b.input));
  return { files, warnings: warnings.sort(byPath) };
}

function byPath(a: Problem, b: Problem): number {
  return compareText(a.path, b.path);
}

function failure(problems: Problem[], written: number): Error {
  if (written + problems.length === 1) return new FileError(problems[0].path, problems[0].message);
  const summary = `cannot process ${counted(problems.length, "image")}`;
  return new InputError(`${summary}; ${counted(written, "other")} written`, problems);
}

/** Checks what may come from JavaScript with no types, and gives the format by its proper name. */
function checkOptions(options: ProcessOptions): ProcessOptions["format"] {
  for (const key of ["input", "output"] as const) {
    if (typeof options[key] !== "string" || !options[key]) {
      throw new OptionError(`${key}: a path is needed`);
    }
  }
  for (const { name, params } of options.effects ?? []) checkParams(findEffect(name), params);
  const ranges = { quality: 100, sizes: LARGEST_ICON, frame: LIMITS.frames, jobs: MOST_JOBS };
  for (const [key, most] of Object.entries(ranges)) {
    for (const value of [options[key as keyof typeof ranges] ?? []].flat()) {
      readOption(key, () => parseInteger(`${value}`, 1, most));
    }
  }
  const { format } = options;
  return format && readOption("format", () => parseFormat(format, WRITABLE_FORMATS));
}

function checkUseful({ sizes, lossless }: Recipe, routes: readonly Route[]): void {
  const lacks = (format: string) =>
    routes.length > 0 && routes.every((route) => route.format !== format);
  if (sizes && lacks("ico")) throw new OptionError("--sizes is for ICO, and no ICO is written");
  if (lossless && lacks("webp")) {
    throw new OptionError("--lossless is for WebP, and no WebP is written");
  }
}
