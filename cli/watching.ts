import type { ModuleOptions } from "../lib/generate/options.ts";
import { watch } from "../lib/generate/watch.ts";
import { reportResult } from "./module_report.ts";
import { errorData, type Reporter } from "./reporter.ts";

/** Keeps modules up to date until their signal fires. Under `--json`, each run is one line. */
export async function watchAll(modules: ModuleOptions[], reporter: Reporter): Promise<void> {
  let starting = modules.length;
  await Promise.all(modules.map(async (options) => {
    let isFirst = true;
    for await (const event of watch(options)) {
      if ("error" in event) {
        reporter.error(event.error, modules.length > 1 ? `${options.output}` : undefined);
        reporter.data({ ok: false, output: options.output, error: errorData(event.error) });
      } else {
        reportResult(event.result, event.milliseconds, reporter);
        reporter.data({ ok: true, ...event.result, milliseconds: event.milliseconds });
      }
      if (isFirst && --starting === 0) reporter.note("Watching for changes. Press Ctrl-C to stop.");
      isFirst = false;
    }
  }));
}
