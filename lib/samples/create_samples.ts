import { checkOptions, type Controls, type Given } from "../base/options.ts";
import { checkSides } from "../codecs/options.ts";
import { FileError, ImageError } from "../base/errors.ts";
import { checkImageSize } from "../base/limits.ts";
import { LARGEST_ICON } from "../process/options.ts";
import { type Batch, inBatch } from "../output/batch.ts";
import { childPath } from "../runtime/paths.ts";
import { Pool } from "../runtime/pool.ts";
import { runtime } from "../runtime/runtime.ts";
import { SAMPLE_OPTIONS } from "./options.ts";
import { planSamples, type Sample } from "./plan.ts";
import { renderSample } from "./render.ts";

/** Less work than this is done before workers would have started. A frame counts as 128x128 at least. */
const WORTH_WORKERS_PIXELS = 2_500_000;

/** What {@link createSamples} draws, and where: the flags of `create-samples`. */
export interface SamplesOptions
  extends
    Given<typeof SAMPLE_OPTIONS>,
    Controls<{ done: number; total: number; file: SampleFile }> {}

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
  const { output, force, jobs = runtime.cores(), ...set } = checkOptions(SAMPLE_OPTIONS, options);
  const { onProgress, signal } = options;
  const samples = planSamples(set);
  const { width, height } = set.size;
  checkImageSize(width, height, samples.at(-1)!.frames);
  if (samples.some(({ format }) => format === "ico")) checkSides(set.size, LARGEST_ICON, "ICO");

  const frames = samples.reduce((sum, sample) => sum + sample.frames, 0);
  const isLarge = frames * Math.max(width * height, 128 * 128) >= WORTH_WORKERS_PIXELS;
  const pool = new Pool({
    task: renderSample,
    entry: new URL("./render_worker.ts", import.meta.url),
    workers: isLarge ? jobs : 1,
    signal,
  });

  let done = 0;
  const create = async (sample: Sample, batch: Batch): Promise<SampleFile> => {
    const path = childPath(output, sample.fileName);
    const content = await pool.run(sample).catch((error) => {
      throw error instanceof ImageError ? new FileError(path, error.message) : error;
    });
    signal?.throwIfAborted();
    const file = { path, bytes: content.length, changed: batch.add(path, content) };
    batch.commit();
    onProgress?.({ done: ++done, total: samples.length, file });
    return file;
  };
  try {
    const files = await inBatch(
      force,
      (batch) => Promise.all(samples.map((each) => create(each, batch))),
    );
    return { output, files };
  } finally {
    pool.close();
  }
}
