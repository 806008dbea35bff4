import {
  createSamples,
  type SamplesOptions,
  type SamplesResult,
} from "../../lib/samples/create_samples.ts";
import { counted, formatBytes, formatDuration } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import type { Reporter } from "../reporter.ts";
import type { FLAGS } from "./create_samples.ts";

export const run: Action<typeof FLAGS> = async (invocation) => {
  invocation.reporter.data(await drawSamples(invocation.flags, invocation));
};

/** Draws the samples and reports them to people. Gives the result as `--json` has it. */
export async function drawSamples(
  options: SamplesOptions,
  { reporter, signal }: { reporter: Reporter; signal: AbortSignal },
): Promise<SamplesResult & { ok: true; milliseconds: number }> {
  const started = performance.now();
  const result = await createSamples({
    ...options,
    signal,
    onProgress({ done, total, file }) {
      reporter.detail(`${file.path}: ${formatBytes(file.bytes)}`);
      reporter.progress("Drawing", done, total);
    },
  });
  const milliseconds = Math.round(performance.now() - started);
  const { output, files } = result;
  const verb = files.some(({ changed }) => changed) ? "Wrote" : "Unchanged";
  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  reporter.success(
    `${verb} ${output}: ${counted(files.length, "sample")}, ${formatBytes(bytes)}, ${
      formatDuration(milliseconds)
    }`,
  );
  return { ok: true, ...result, milliseconds };
}
