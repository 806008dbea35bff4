// How `rcc` and `build` make, check and watch a Qt module, and tell people of it.
import { StudioError } from "../../lib/base/errors.ts";
import { counted, formatBytes, formatDuration } from "../../lib/base/wording.ts";
import type { RccOptions, RccProgress } from "../../lib/qt/options.ts";
import { checkRcc, rcc, type RccCheckResult, type RccResult, watchRcc } from "../../lib/qt/rcc.ts";
import type { Reporter } from "../reporter.ts";
import type { Watched } from "../watching.ts";

/** The bar, and under `--verbose` a line per file. */
export function showRccProgress(reporter: Reporter): (progress: RccProgress) => void {
  return ({ done, total, path, resource }) => {
    reporter.detail(`${path}: ${resource}`);
    reporter.progress("Packing", done, total);
  };
}

/** Writes a module and tells of it. Gives the result for `--json`. */
export async function runRcc(
  options: RccOptions,
  reporter: Reporter,
): Promise<RccResult & { ok: true; milliseconds: number }> {
  const started = performance.now();
  const result = { ok: true as const, ...await rcc(options) };
  const milliseconds = Math.round(performance.now() - started);
  report(result, milliseconds, reporter);
  return { ...result, milliseconds };
}

/** Tells that a module is up to date, or how it is not. Gives the result for `--json`. */
export async function runRccCheck(
  options: RccOptions,
  reporter: Reporter,
): Promise<RccCheckResult & { ok: boolean }> {
  const result = await checkRcc(options);
  const { output, upToDate, reason, files, added, changed, removed } = result;
  for (const warning of result.warnings) reporter.warn(warning);
  if (upToDate) reporter.success(`Up to date ${output}: ${counted(files, "file")}`);
  else {
    const lines = Object.entries({ added, changed, removed }).flatMap(([kind, names]) =>
      names.map((name) => `  ${`${kind}:`.padEnd(8)} ${name}`)
    );
    const summary = `${output} is out of date: ${reason}. Run without --check to update it.`;
    reporter.error(new StudioError([summary, ...lines].join("\n")));
  }
  return { ok: upToDate, ...result };
}

/** A module to keep up to date. */
export function watchedRcc(options: RccOptions, reporter: Reporter): Watched<RccResult> {
  return {
    output: `${options.output}`,
    events: watchRcc(options),
    report: (result, milliseconds) => report(result, milliseconds, reporter),
  };
}

function report(result: RccResult, milliseconds: number, reporter: Reporter): void {
  const { output, changed, files, sourceBytes, moduleBytes } = result;
  for (const warning of result.warnings) reporter.warn(warning);
  const figures = `${counted(files, "file")}, ${formatBytes(sourceBytes)} in, ` +
    `${formatBytes(moduleBytes)} out, ${formatDuration(milliseconds)}`;
  if (output === undefined) reporter.success(`Wrote ${figures}`, reporter.stderr);
  else reporter.success(`${changed ? "Wrote" : "Unchanged"} ${output}: ${figures}`);
}
