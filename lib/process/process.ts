import { checkOptions, expected } from "../base/options.ts";
import { checkParams, type EffectStep, findEffect } from "../effects/effects.ts";
import { FileError, InputError, OptionError, type Problem } from "../base/errors.ts";
import { compareText } from "../resources/names.ts";
import { isReadOnly } from "../output/atomic_file.ts";
import { type Batch, inBatch } from "../output/batch.ts";
import { Pool } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { readOption } from "../base/values.ts";
import { counted } from "../base/wording.ts";
import {
  PROCESS_OPTIONS,
  type ProcessedFile,
  type ProcessOptions,
  type ProcessResult,
  type Recipe,
} from "./options.ts";
import { findRoutes, isInPlace, type PlannedRoute, type Route } from "./routes.ts";
import { type Outcome, transformFile, type TransformJob } from "./transform.ts";

/** Less work than this is done before workers would have started. */
const WORTH_WORKERS = { bytes: 400_000, files: 100 };

/**
 * Applies effects to an image, to every frame of an animation or to a folder of images, and writes the
 * results. If any takes the place of its input, they are written together at the end, so a run that is
 * stopped has changed nothing.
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
 * @throws {InputError} If two results would have one name, or one would replace an input that is
 * read-only or lose a part of it: then nothing is written. Or if some images of a folder fail: then the others are written.
 */
export async function processImages(options: ProcessOptions): Promise<ProcessResult> {
  const { input, output, format, recursive, force, jobs = runtime.cores(), ...encoding } =
    checkOptions(PROCESS_OPTIONS, options);
  // An option of the table that is neither taken above nor part of a recipe does not compile.
  encoding satisfies { [Key in Exclude<keyof typeof encoding, keyof Recipe>]: never };
  const effects = readOption("effects", () => checkEffects(options.effects ?? []));
  const recipe: Recipe = { ...encoding, effects };
  options.signal?.throwIfAborted();
  const { routes, problems, warnings } = await findRoutes({ input, output, format, recursive });
  checkUseful(recipe, routes);
  const inPlace = new Set(routes.filter(isInPlace));
  const guarded = force ? new Set<PlannedRoute>() : inPlace;
  const readOnly = [...guarded].filter((route) => isReadOnly(route.input));
  if (readOnly.length > 0) {
    throw refusal(readOnly.map((route) => ({ path: route.input, message: "it is read-only" })));
  }

  const files: ProcessedFile[] = [];
  const refused: Problem[] = [];
  const take = (
    planned: PlannedRoute,
    outcome: Outcome,
    batch: Batch,
  ): ProcessedFile | undefined => {
    const { optional, ...route } = planned;
    const path = route.input;
    if ("unasked" in outcome) {
      refused.push({
        path,
        message: `writing over it would lose ${outcome.unasked.join(" and ")}`,
      });
    } else if ("problem" in outcome) {
      if (optional) warnings.push({ path, message: `left out: ${outcome.problem}` });
      else problems.push({ path, message: outcome.problem });
    } else {
      const { content, losses, ...facts } = outcome;
      const changed = batch.add(route.output, content);
      if (inPlace.size === 0) batch.commit();
      warnings.push(...losses.map((message) => ({ path, message })));
      files.push({ ...route, ...facts, bytes: content.length, changed });
      return files.at(-1);
    }
  };

  await inBatch(force, async (batch) => {
    const { onProgress, signal } = options;
    let done = 0;
    const jobOf = (route: PlannedRoute): TransformJob => (
      { ...route, recipe, mustKeepAll: guarded.has(route) }
    );
    await transformAll(routes, jobOf, { jobs, signal }, (route, outcome) => {
      const file = take(route, outcome, batch);
      onProgress?.({ done: ++done, total: routes.length, file });
    });
    signal?.throwIfAborted();
    if (refused.length > 0) throw refusal(refused.sort(byPath));
    batch.commit();
  });

  if (problems.length > 0) throw failure(problems.sort(byPath), files.length);
  files.sort((a, b) => compareText(a.input, b.input));
  return { files, warnings: warnings.sort(byPath) };
}

/** Transforms the files on all cores, and hands each outcome to `consume` on this thread. */
async function transformAll(
  routes: readonly PlannedRoute[],
  jobOf: (route: PlannedRoute) => TransformJob,
  { jobs, signal }: { jobs: number; signal?: AbortSignal },
  consume: (route: PlannedRoute, outcome: Outcome) => void,
): Promise<void> {
  const queue = routes.map((route) => ({ route, size: statIfAny(route.input)?.size ?? 0 }));
  const isLarge = queue.length >= WORTH_WORKERS.files ||
    queue.reduce((sum, { size }) => sum + size, 0) >= WORTH_WORKERS.bytes;
  const pool = new Pool<TransformJob, Outcome>({
    task: transformFile,
    entry: new URL("./transform_worker.ts", import.meta.url),
    workers: isLarge ? jobs : 1,
    signal,
    overdue: ({ message }) => ({ problem: message }),
  });
  try {
    // Largest first, so that no core is left alone with a large file at the end.
    await Promise.all(
      queue.sort((a, b) => b.size - a.size).map(async ({ route }) => {
        consume(route, await pool.run(jobOf(route)));
      }),
    );
  } finally {
    pool.close();
  }
}

function byPath(a: Problem, b: Problem): number {
  return compareText(a.path, b.path);
}

function failure(problems: Problem[], written: number): Error {
  if (written + problems.length === 1) return new FileError(problems[0].path, problems[0].message);
  const summary = `cannot process ${counted(problems.length, "image")}`;
  return new InputError(`${summary}; ${counted(written, "other")} written`, problems);
}

function refusal(problems: Problem[]): InputError {
  return new InputError("nothing was written; choose another output, or add --force", problems);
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
