import { WRITABLE_FORMATS } from "../codecs/formats.ts";
import { checkSides } from "../codecs/options.ts";
import { FileError, ImageError, OptionError } from "../base/errors.ts";
import { checkImageSize } from "../base/limits.ts";
import { MOST_JOBS, parseFormat } from "../generate/options.ts";
import { LARGEST_ICON } from "../process/options.ts";
import { removeAbandonedDrafts, writeFileAtomically } from "../runtime/atomic_file.ts";
import { childPath } from "../runtime/paths.ts";
import { Pool } from "../runtime/pool.ts";
import { runtime } from "../runtime/runtime.ts";
import { parseChoice, parseInteger, parseSize, readOption } from "../base/values.ts";
import {
  MOST_SAMPLES,
  MOST_SEED,
  SAMPLE_DEFAULTS,
  SAMPLE_THEMES,
  SAMPLE_TYPES,
  type SampleSet,
} from "./options.ts";
import { planSamples, type Sample } from "./plan.ts";
import { renderSample } from "./render.ts";

/** Less work than this is done before workers would have started. A frame counts as 128x128 at least. */
const WORTH_WORKERS_PIXELS = 2_500_000;

/** What {@link createSamples} draws, and where. By default ten of 64x64, in `sample_images`. */
export interface SamplesOptions extends Partial<SampleSet> {
  /** The folder. It is created, and other files in it stay. */
  output?: string;
  /** The most workers; by default one per core. It does not affect the files. */
  jobs?: number;
  /** Hears of each file as it is written. */
  onProgress?(progress: { done: number; total: number; file: SampleFile }): void;
  /** Stops the work, which then throws the signal's reason. Files that were written stay. */
  signal?: AbortSignal;
}

/** One written sample. */
export interface SampleFile {
  path: string;
  bytes: number;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/** What {@link createSamples} did. */
export interface SamplesResult {
  output: string;
  /** In a fixed order, each twin after its sample. */
  files: SampleFile[];
}

/**
 * Draws sample images into a folder. The same options give the same bytes.
 *
 * @example
 * ```ts
 * const { files } = await createSamples({ output: Deno.makeTempDirSync(), count: 3 });
 * console.log(files.map((file) => file.path));
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {LimitError} If the size is past a limit.
 * @throws {FileError} If a file cannot be written.
 */
export async function createSamples(options: SamplesOptions = {}): Promise<SamplesResult> {
  const { onProgress, signal } = options;
  const { output, jobs, ...set } = resolve(options);
  const samples = planSamples(set);
  const { width, height } = set.size;
  checkImageSize(width, height, samples.at(-1)!.frames);
  if (samples.some(({ format }) => format === "ico")) checkSides(set.size, LARGEST_ICON, "ICO");

  const frames = samples.reduce((sum, sample) => sum + sample.frames, 0);
  const isLarge = frames * Math.max(width * height, 128 * 128) >= WORTH_WORKERS_PIXELS;
  const pool = new Pool({
    task: renderSample,
    entry: new URL("./render_worker.ts", import.meta.url),
    workers: isLarge ? jobs : 0,
    signal,
  });

  let done = 0;
  const create = async (sample: Sample): Promise<SampleFile> => {
    const path = childPath(output, sample.fileName);
    const content = await pool.run(sample).catch((error) => {
      throw error instanceof ImageError ? new FileError(path, error.message) : error;
    });
    signal?.throwIfAborted();
    const file = { path, bytes: content.length, changed: writeFileAtomically(path, content) };
    onProgress?.({ done: ++done, total: samples.length, file });
    return file;
  };
  try {
    const files = await Promise.all(samples.map(create));
    removeAbandonedDrafts(files[0].path);
    return { output, files };
  } finally {
    pool.close();
  }
}

/** Checks the options, which may come from JavaScript with no types, and fills in the defaults. */
function resolve(options: SamplesOptions): SampleSet & { output: string; jobs: number } {
  const defaults = { ...SAMPLE_DEFAULTS, jobs: runtime.cores() };
  type Resolved = typeof defaults;
  const read = <Key extends keyof Resolved>(
    key: Key,
    check: (value: Resolved[Key]) => Resolved[Key],
  ) => readOption(key, () => check((options as Partial<Resolved>)[key] ?? defaults[key]));
  return {
    output: read("output", filled),
    count: read("count", (value) => parseInteger(`${value}`, 1, MOST_SAMPLES)),
    size: read("size", ({ width, height }) => parseSize(`${width}x${height}`)),
    formats: read(
      "formats",
      (list) => filled(list).map((text) => parseFormat(text, WRITABLE_FORMATS)),
    ),
    types: read("types", (list) => filled(list).map((text) => parseChoice(text, SAMPLE_TYPES))),
    themes: read("themes", (list) => list.map((text) => parseChoice(text, SAMPLE_THEMES))),
    animated: read("animated", Boolean),
    prefix: read("prefix", checkPrefix),
    seed: read("seed", (value) => parseInteger(`${value}`, 0, MOST_SEED)),
    jobs: read("jobs", (value) => parseInteger(`${value}`, 1, Math.max(MOST_JOBS, defaults.jobs))),
  };
}

function filled<Value extends { length: number }>(value: Value): Value {
  if (value.length > 0) return value;
  throw new OptionError("it cannot be empty");
}

function checkPrefix(prefix: string): string {
  if (!/[/\\\0]/.test(prefix)) return prefix;
  throw new OptionError(`"${prefix}" cannot be part of a file's name; give folders as the output`);
}
