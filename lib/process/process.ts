import { checkFileSize } from "../base/limits.ts";
import { checkOptions, expected } from "../base/options.ts";
import { checkParams, type EffectStep, findEffect } from "../effects/effects.ts";
import { FileError, InputError, OptionError, type Problem, StudioError } from "../base/errors.ts";
import { compareText } from "../resources/names.ts";
import { removeAbandonedFiles, writeFileAtomically } from "../runtime/atomic_file.ts";
import { pacer } from "../runtime/pacer.ts";
import { Pool } from "../runtime/pool.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { readOption } from "../base/values.ts";
import { counted } from "../base/wording.ts";
import { unaskedLosses } from "./in_place.ts";
import {
  PROCESS_OPTIONS,
  type ProcessedFile,
  type ProcessOptions,
  type ProcessResult,
  type Recipe,
} from "./options.ts";
import { findRoutes, isInPlace, type PlannedRoute, type Route } from "./routes.ts";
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
 * @throws {InputError} If two results would have one name, or one would replace its input and lose a
 * part of it: then nothing is written. Or if some images of a folder fail: then the others are written.
 */
export async function processImages(options: ProcessOptions): Promise<ProcessResult> {
  const { input, output, format, recursive, force, jobs = runtime.cores(), ...encoding } =
    checkOptions(PROCESS_OPTIONS, options);
  // An option of the table that is neither taken above nor part of a recipe does not compile.
  encoding satisfies { [Key in Exclude<keyof typeof encoding, keyof Recipe>]: never };
  const effects = readOption("effects", () => checkEffects(options.effects ?? []));
  const recipe: Recipe = { ...encoding, effects };
  const { onProgress, signal } = options;
  signal?.throwIfAborted();
  const { routes, problems, warnings } = await findRoutes({ input, output, format, recursive });
  checkUseful(recipe, routes);
  if (!force) await guardInputs(routes, recipe);

  const queue = routes.map((route) => ({ route, size: statIfAny(route.input)?.size ?? 0 }));
  const isLarge = queue.length >= WORTH_WORKERS.files ||
    queue.reduce((sum, { size }) => sum + size, 0) >= WORTH_WORKERS.bytes;
  const pool = new Pool({
    task: transformFile,
    entry: new URL("./transform_worker.ts", import.meta.url),
    // Even one large image gets a worker, which can be stopped at once.
    workers: isLarge ? jobs : 0,
    signal,
  });

  const files: ProcessedFile[] = [];
  const pause = pacer();
  let done = 0;
  const finish = async ({ optional, ...route }: PlannedRoute): Promise<void> => {
    const outcome = await pool.run({ ...route, recipe });
    // After long work on this thread, a Ctrl-C takes two turns of the event loop to arrive.
    await pause()?.then(() => new Promise((resolve) => setTimeout(resolve, 1)));
    signal?.throwIfAborted();
    let file: ProcessedFile | undefined;
    if ("problem" in outcome) {
      if (optional) warnings.push({ path: route.input, message: `left out: ${outcome.problem}` });
      else problems.push({ path: route.input, message: outcome.problem });
    } else {
      // Written here, because a worker that is stopped could not remove its temporary file.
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

  if (files.length > 0) removeAbandonedFiles(files[0].output);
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

/** Refuses to write a result over its input where that loses what nobody asked to lose. */
async function guardInputs(routes: readonly Route[], recipe: Recipe): Promise<void> {
  const problems: Problem[] = [];
  for (const { input, format } of routes.filter(isInPlace)) {
    let source: Uint8Array;
    try {
      source = readFile(input, checkFileSize);
    } catch (error) {
      // It is reported when its turn comes.
      if (error instanceof StudioError) continue;
      throw error;
    }
    const losses = await unaskedLosses(source, format, recipe);
    if (losses.length === 0) continue;
    problems.push({ path: input, message: `writing over it would lose ${losses.join(" and ")}` });
  }
  if (problems.length === 0) return;
  throw new InputError("nothing was written; choose another output, or add --force", problems);
}

function checkEffects(effects: unknown): readonly EffectStep[] {
  if (!Array.isArray(effects)) throw expected("a list", effects);
  for (const step of effects) {
    if (typeof step?.name !== "string") throw expected("{ name, params }", step);
    checkParams(findEffect(step.name), step.params);
  }
  return effects;
}

function checkUseful({ sizes, lossless }: Recipe, routes: readonly Route[]): void {
  const lacks = (format: string) =>
    routes.length > 0 && routes.every((route) => route.format !== format);
  if (sizes && lacks("ico")) throw new OptionError("--sizes is for ICO, and no ICO is written");
  if (lossless && lacks("webp")) {
    throw new OptionError("--lossless is for WebP, and no WebP is written");
  }
}
