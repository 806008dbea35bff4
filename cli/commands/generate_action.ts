import { OptionError } from "../../lib/base/errors.ts";
import { generate } from "../../lib/generate/generate.ts";
import type { ModuleOptions } from "../../lib/generate/options.ts";
import type { Action } from "../command.ts";
import { reportCheck, reportModule, showProgress } from "../module_report.ts";
import type { FLAGS } from "./generate.ts";

export const run: Action<typeof FLAGS> = async ({ flags, reporter, signal }) => {
  const { output, check, watch, ...rest } = flags;
  if (flags.folder === undefined && flags.usedIn === undefined) {
    throw new OptionError("--folder PATH is required, or --used-in PATHS");
  }
  if (check && watch) throw new OptionError("--check and --watch cannot be used together");
  if (output === "-" && (check || watch || reporter.json)) {
    throw new OptionError("--output - cannot be used with --check, --watch or --json");
  }
  const options: ModuleOptions = {
    ...rest,
    output: output === "-" ? reporter.stdout : output,
    onProgress: showProgress(reporter),
    signal,
  };

  if (watch) return await (await import("../watching.ts")).watchAll([options], reporter);
  if (check) {
    const result = await (await import("../../lib/generate/check.ts")).check(options);
    reportCheck(result, reporter);
    reporter.data({ ok: result.upToDate, ...result });
    return result.upToDate ? undefined : "failed";
  }

  reporter.data(await reportModule(() => generate(options), reporter));
};
