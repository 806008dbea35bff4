import { optionName, type OptionStyle, optionText } from "../../lib/base/option_text.ts";
import { counted, formatBytes } from "../../lib/base/wording.ts";
import { check, type ImageId } from "../../lib/generate/check.ts";
import { generate, type GenerateResult } from "../../lib/generate/generate.ts";
import type { GenerateProgress, StyledOptions } from "../../lib/generate/options.ts";
import { watch } from "../../lib/generate/watch.ts";
import { describeKey } from "../../lib/resources/names.ts";
import type { Reporter } from "../reporter.ts";
import { type Details, type ModuleJob, moduleJob } from "./job.ts";

/** From here on, a module is slow to import without its `.pyc` and to open in an editor. */
const LARGE_MODULE_BYTES = 20_000_000;

/** A module of `generate`. */
export function imageModule(given: StyledOptions, reporter: Reporter): ModuleJob {
  const options = { ...given, onProgress: showProgress(reporter) };
  return moduleJob({
    output: options.output?.toString(),
    write: () => generate(options),
    check: () => check(options),
    watch: () => watch(options),
    count: ({ images, otherFiles }) =>
      counted(images, "image") + (otherFiles ? ` and ${counted(otherFiles, "other file")}` : ""),
    details(result) {
      for (const path of result.unused ?? []) {
        reporter.detail(`${path}: left out, as no code names it`);
      }
      return details(result, given.style);
    },
    nameOf: ({ name, theme }: ImageId) => describeKey({ name, theme, variant: "" }),
  }, reporter);
}

/** The bar, and under `--verbose` a line per file. */
function showProgress(reporter: Reporter): (progress: GenerateProgress) => void {
  return ({ done, total, path, action, sourceBytes, storedBytes }) => {
    if (reporter.verbose && action !== "unchanged") {
      const sizes = `, ${formatBytes(sourceBytes)} -> ${formatBytes(storedBytes)}`;
      reporter.detail(`${path}: ${action}${sourceBytes > 0 ? sizes : ""}`);
    }
    reporter.progress("Packing", done, total);
  };
}

function details(
  { output = "", themes, moduleBytes, advice, leftOut }: GenerateResult,
  style?: OptionStyle,
): Details {
  const notes = [...advice];
  const isPackageAdvised = advice.some((line) => line.includes("a package"));
  if (moduleBytes > LARGE_MODULE_BYTES && !/[\\/]$/.test(output) && !isPackageAdvised) {
    notes.push(
      `a module of ${formatBytes(moduleBytes)} is slow to import and to open in an editor; ` +
        `try ${optionName(style, "exclude")}, ${
          optionName(style, "max-size")
        }, or for Python a package, as in ${optionText(style, "output", "icons/")}`,
    );
  }
  return {
    notes,
    before: themes.length > 0 ? `, ${counted(themes.length, "theme")} (${themes.join(", ")})` : "",
    after: leftOut ? `; left out ${counted(leftOut, "unused image")}` : "",
  };
}
