// How `generate` and `build` tell people about a module.
import type { CheckResult } from "../lib/generate/check.ts";
import { StudioError } from "../lib/base/errors.ts";
import type { GenerateResult } from "../lib/generate/generate.ts";
import type { GenerateProgress } from "../lib/generate/options.ts";
import { describeKey } from "../lib/resources/names.ts";
import { counted, formatBytes, formatDuration } from "../lib/base/wording.ts";
import type { Reporter } from "./reporter.ts";

/** From here on, a module is slow to import without its `.pyc` and to open in an editor. */
const LARGE_MODULE_BYTES = 20_000_000;

/** The bar, and under `--verbose` a line per file. */
export function showProgress(reporter: Reporter): (progress: GenerateProgress) => void {
  return ({ done, total, path, action, sourceBytes, storedBytes }) => {
    if (reporter.verbose && action !== "unchanged") {
      const sizes = `, ${formatBytes(sourceBytes)} -> ${formatBytes(storedBytes)}`;
      reporter.detail(`${path}: ${action}${sourceBytes > 0 ? sizes : ""}`);
    }
    reporter.progress("Packing", done, total);
  };
}

/** Generates a module and tells of it. Gives the result for `--json`. */
export async function reportModule(
  work: () => Promise<GenerateResult>,
  reporter: Reporter,
): Promise<GenerateResult & { ok: true; milliseconds: number }> {
  const started = performance.now();
  const result = await work();
  const milliseconds = Math.round(performance.now() - started);
  reportResult(result, milliseconds, reporter);
  return { ok: true, ...result, milliseconds };
}

/** The warnings, any advice, and the line that ends a run. */
export function reportResult(
  result: GenerateResult,
  milliseconds: number,
  reporter: Reporter,
): void {
  const { output, changed, images, themes, sourceBytes, moduleBytes, warnings } = result;
  for (const warning of warnings) reporter.warn(warning);
  for (const line of result.advice) reporter.note(`note: ${line}`);
  if (moduleBytes > LARGE_MODULE_BYTES && !/[\\/]$/.test(output ?? "")) {
    reporter.note(
      `note: a module of ${formatBytes(moduleBytes)} is slow to import and to open in an editor; ` +
        "try --exclude, --max-size, or for Python a package, as in --output icons/",
    );
  }
  const subject = output === undefined
    ? "Wrote"
    : changed
    ? `Wrote ${output}:`
    : `Unchanged ${output}:`;
  reporter.success(
    `${subject} ${counted(images, "image")}, ${counted(themes.length, "theme")} ` +
      `(${themes.join(", ")}), ${formatBytes(sourceBytes)} in, ${formatBytes(moduleBytes)} out, ` +
      formatDuration(milliseconds) +
      (result.leftOut ? `; left out ${counted(result.leftOut, "unused image")}` : ""),
    output === undefined ? reporter.stderr : reporter.stdout,
  );
}

/** That a module is up to date, or how it is not. */
export function reportCheck(result: CheckResult, reporter: Reporter): void {
  const { output, upToDate, reason, images, warnings } = result;
  for (const warning of warnings) reporter.warn(warning);
  if (upToDate) return reporter.success(`Up to date ${output}: ${counted(images, "image")}`);
  const lines = (["added", "changed", "removed"] as const).flatMap((kind) =>
    result[kind].map((key) => `\n  ${`${kind}:`.padEnd(8)} ${describeKey({ ...key, variant: "" })}`)
  );
  reporter.error(
    new StudioError(
      `${output} is out of date: ${reason}. Run without --check to update it.${lines.join("")}`,
    ),
  );
}
