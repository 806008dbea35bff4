import { OptionError } from "../../lib/base/errors.ts";
import type { ProcessedFile } from "../../lib/process/options.ts";
import { processImages } from "../../lib/process/process.ts";
import { counted, formatBytes, formatDuration } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import type { FLAGS } from "./process.ts";
import { listEffects } from "./process_list.ts";
import { stepsOf } from "./process_steps.ts";

export const run: Action<typeof FLAGS> = async ({ flags, reporter, signal }) => {
  if (flags.listEffects) return listEffects(reporter);
  const { input, output } = flags;
  if (!input) throw new OptionError("--input PATH is required");
  if (!output) throw new OptionError("--output PATH is required");

  const started = performance.now();
  const result = await processImages({
    ...flags,
    input,
    output,
    signal,
    effects: stepsOf(flags),
    onProgress({ done, total, file }) {
      if (file) reporter.detail(`${file.input} -> ${file.output}: ${describe(file)}`);
      reporter.progress("Processing", done, total);
    },
  });
  const milliseconds = Math.round(performance.now() - started);

  const { files, warnings } = result;
  for (const warning of warnings) reporter.warn(warning);
  const verb = files.some(({ changed }) => changed) ? "Wrote" : "Unchanged";
  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  const what = files.length === 1
    ? `${files[0].output}: ${describe(files[0])}`
    : `${output}: ${counted(files.length, "image")}, ${formatBytes(bytes)}`;
  reporter.success(`${verb} ${what}, ${formatDuration(milliseconds)}`);
  reporter.data({ ok: true, ...result, milliseconds });
};

function describe({ width, height, frames, bytes }: ProcessedFile): string {
  return `${width}x${height}, ${frames > 1 ? `${counted(frames, "frame")}, ` : ""}${
    formatBytes(bytes)
  }`;
}
