import type { GenerateResult } from "../lib/generate/generate.ts";
import type { ModuleOptions } from "../lib/generate/options.ts";
import { watch } from "../lib/generate/watch.ts";
import type { RunEvent } from "../lib/generate/watch_loop.ts";
import { reportResult } from "./module_report.ts";
import { errorData, type Reporter } from "./reporter.ts";

/** A module that is kept up to date, and how people are told of each run. */
export interface Watched<Result extends object> {
  output?: string;
  events: AsyncIterable<RunEvent<Result>>;
  report(result: Result, milliseconds: number): void;
}

/** A module of `generate` to keep up to date. */
export function watchedModule(options: ModuleOptions, reporter: Reporter): Watched<GenerateResult> {
  return {
    output: options.output?.toString(),
    events: watch(options),
    report: (result, milliseconds) => reportResult(result, milliseconds, reporter),
  };
}

/** {@link watchJobs} for modules of `generate`. */
export function watchAll(modules: ModuleOptions[], reporter: Reporter): Promise<void> {
  return watchJobs(modules.map((options) => watchedModule(options, reporter)), reporter);
}

/** Keeps modules up to date until their signal fires. Under `--json`, each run is one line. */
export async function watchJobs(jobs: Watched<object>[], reporter: Reporter): Promise<void> {
  let starting = jobs.length;
  await Promise.all(jobs.map(async ({ output, events, report }) => {
    let isFirst = true;
    for await (const event of events) {
      if ("error" in event) {
        reporter.error(event.error, jobs.length > 1 ? output : undefined);
        reporter.data({ ok: false, output, error: errorData(event.error) });
      } else {
        report(event.result, event.milliseconds);
        reporter.data({ ok: true, ...event.result, milliseconds: event.milliseconds });
      }
      if (isFirst && --starting === 0) reporter.note("Watching for changes. Press Ctrl-C to stop.");
      isFirst = false;
    }
  }));
}
