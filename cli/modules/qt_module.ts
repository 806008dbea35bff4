import { counted } from "../../lib/base/wording.ts";
import type { RccOptions } from "../../lib/qt/options.ts";
import { checkRcc, rcc, watchRcc } from "../../lib/qt/rcc.ts";
import type { Reporter } from "../reporter.ts";
import { type ModuleJob, moduleJob } from "./job.ts";

/** A module of `rcc`. */
export function qtModule(given: RccOptions, reporter: Reporter): ModuleJob {
  const options: RccOptions = {
    ...given,
    onProgress({ done, total, path, resource }) {
      reporter.detail(`${path}: ${resource}`);
      reporter.progress("Packing", done, total);
    },
  };
  return moduleJob({
    output: options.output.toString(),
    write: () => rcc(options),
    check: () => checkRcc(options),
    watch: () => watchRcc(options),
    count: ({ files }) => counted(files, "file"),
    nameOf: (name: string) => name,
  }, reporter);
}
