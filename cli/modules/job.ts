// How `generate`, `rcc` and `build` write, check and watch a module of any kind, and tell of it.
import { StudioError } from "../../lib/base/errors.ts";
import { formatBytes, formatDuration } from "../../lib/base/wording.ts";
import type { Differences } from "../../lib/output/check.ts";
import type { Summary } from "../../lib/output/module.ts";
import type { RunEvent } from "../../lib/output/watch.ts";
import { errorData, type Reporter } from "../reporter.ts";

/** What every kind of module tells of a run. */
interface Written extends Summary {
  /** A stream has none. */
  output?: string;
  changed: boolean;
  sourceBytes: number;
  moduleBytes: number;
}

type Checked<Id> = Summary & Differences<Id> & { output: string };

/** More of a run: lines of advice, and text for before and after its figures. */
export interface Details {
  notes: string[];
  before: string;
  after: string;
}

/** The library's functions for one module, and the words for their results. */
export interface ModuleWork<Result extends Written, Id, Check extends Checked<Id>> {
  output?: string;
  write(): Promise<Result>;
  check(): Promise<Check>;
  watch(): AsyncIterable<RunEvent<Result>>;
  /** What the module holds, as in `12 images`. */
  count(summary: Result | Check): string;
  details?(result: Result): Details;
  nameOf(id: Id): string;
}

/** How one module went, as `--json` gives it. */
export interface Outcome {
  ok: boolean;
  output?: string;
}

/** A module whose runs are told to people. */
export interface ModuleJob {
  output?: string;
  write(): Promise<Outcome>;
  check(): Promise<Outcome>;
  watch(): AsyncIterable<Outcome | { error: StudioError }>;
}

/** Has a reporter tell of some work. */
export function moduleJob<Result extends Written, Id, Check extends Checked<Id>>(
  work: ModuleWork<Result, Id, Check>,
  reporter: Reporter,
): ModuleJob {
  function report(result: Result, milliseconds: number): Outcome & { milliseconds: number } {
    const { output, changed, sourceBytes, moduleBytes } = result;
    const { notes = [], before = "", after = "" } = work.details?.(result) ?? {};
    for (const warning of result.warnings) reporter.warn(warning);
    for (const note of notes) reporter.note(`note: ${note}`);
    const figures = `${work.count(result)}${before}, ${formatBytes(sourceBytes)} in, ` +
      `${formatBytes(moduleBytes)} out, ${formatDuration(milliseconds)}${after}`;
    if (output === undefined) reporter.success(`Wrote ${figures}`, reporter.stderr);
    else reporter.success(`${changed ? "Wrote" : "Unchanged"} ${output}: ${figures}`);
    return { ok: true, ...result, milliseconds };
  }

  return {
    output: work.output,

    async write() {
      const started = performance.now();
      const result = await work.write();
      return report(result, Math.round(performance.now() - started));
    },

    async check() {
      const result = await work.check();
      const { output, upToDate, reason } = result;
      for (const warning of result.warnings) reporter.warn(warning);
      if (upToDate) reporter.success(`Up to date ${output}: ${work.count(result)}`);
      else {
        const lines = (["added", "changed", "removed"] as const).flatMap((kind) =>
          result[kind].map((id) => `  ${`${kind}:`.padEnd(8)} ${work.nameOf(id)}`)
        );
        const summary = `${output} is out of date: ${reason}. Run without --check to update it.`;
        reporter.error(new StudioError([summary, ...lines].join("\n")));
      }
      return { ok: upToDate, ...result };
    },

    async *watch() {
      for await (const event of work.watch()) {
        yield "error" in event ? event : report(event.result, event.milliseconds);
      }
    },
  };
}

/** Does what the flags of a command for one module ask for. */
export async function runJob(
  job: ModuleJob,
  { check, watch }: { check?: boolean; watch?: boolean },
  reporter: Reporter,
): Promise<"failed" | void> {
  if (watch) return await watchJobs([job], reporter);
  const outcome = await (check ? job.check() : job.write());
  reporter.data(outcome);
  if (!outcome.ok) return "failed";
}

/** Keeps modules up to date until their signal fires. Under `--json`, each run is one line. */
export async function watchJobs(jobs: ModuleJob[], reporter: Reporter): Promise<void> {
  let starting = jobs.length;
  await Promise.all(jobs.map(async ({ output, watch }) => {
    let isFirst = true;
    for await (const event of watch()) {
      if ("error" in event) {
        reporter.error(event.error, jobs.length > 1 ? output : undefined);
        reporter.data({ ok: false, output, error: errorData(event.error) });
      } else reporter.data(event);
      if (isFirst && --starting === 0) reporter.note("Watching for changes. Press Ctrl-C to stop.");
      isFirst = false;
    }
  }));
}
