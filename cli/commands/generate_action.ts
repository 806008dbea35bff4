import { OptionError } from "../../lib/base/errors.ts";
import type { Action } from "../command.ts";
import { imageModule } from "../modules/image_module.ts";
import { runJob } from "../modules/job.ts";
import type { FLAGS } from "./generate.ts";

export const run: Action<typeof FLAGS> = async ({ flags, reporter, signal }) => {
  const { output, check, watch, noCache, ...rest } = flags;
  if (flags.folder === undefined && (flags.usedIn ?? flags.iconsIn) === undefined) {
    throw new OptionError("--folder PATH is required, or --used-in PATHS");
  }
  if (check && watch) throw new OptionError("--check and --watch cannot be used together");
  if (output === "-" && (check || watch || reporter.json)) {
    throw new OptionError("--output - cannot be used with --check, --watch or --json");
  }
  const options = {
    ...rest,
    output: output === "-" ? reporter.stdout : output,
    cache: !noCache,
    signal,
  };
  return await runJob(imageModule(options, reporter), flags, reporter);
};
