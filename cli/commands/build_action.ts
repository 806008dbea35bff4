import { type BuildPlan, findBuildFile } from "../../lib/config/load.ts";
import { planBuild } from "../../lib/config/plan.ts";
import { OptionError, StudioError } from "../../lib/base/errors.ts";
import { untilChanged } from "../../lib/runtime/folder_watcher.ts";
import { statIfAny } from "../../lib/runtime/read_file.ts";
import type { Action, Invocation } from "../command.ts";
import { imageModule } from "../modules/image_module.ts";
import { type ModuleJob, type Outcome, watchJobs } from "../modules/job.ts";
import { qtModule } from "../modules/qt_module.ts";
import { errorData } from "../reporter.ts";
import type { FLAGS } from "./build.ts";

type Build = Invocation<typeof FLAGS>;
type Entry = BuildPlan["resources"][number];

export const run: Action<typeof FLAGS> = async (build) => {
  const { flags, reporter } = build;
  if (flags.check && (flags.watch || flags.samples)) {
    throw new OptionError("--check cannot be used with --watch or --samples");
  }
  const file = flags.config ?? findBuildFile(".");
  if (flags.watch) return await watchBuild(file, build);

  const plan = await planBuild(file, flags);
  // Samples come first, as an entry may embed them.
  const samples = flags.check ? undefined : await makeSamples(plan, build);
  const resources: Outcome[] = [];
  for (const options of plan.resources) resources.push(await makeModule(options, build));

  const outcomes = samples ? [samples, ...resources] : resources;
  const failed = outcomes.filter(({ ok }) => !ok).length;
  const succeeded = outcomes.length - failed;
  const summary = `${succeeded} ${flags.check ? "up to date" : "built"}, ${failed} failed`;
  if (failed === 0) reporter.success(summary);
  else reporter.failure(summary);
  reporter.data({ ok: failed === 0, succeeded, failed, resources, samples });
  if (failed > 0) return "failed";
};

function jobOf(entry: Entry, { flags: { force, noCache }, reporter, signal }: Build): ModuleJob {
  return "qrc" in entry
    ? qtModule({ ...entry, force, signal }, reporter)
    : imageModule({ ...entry, force, cache: !noCache, signal, style: "key" }, reporter);
}

function makeModule(entry: Entry, build: Build): Promise<Outcome> {
  const { check, write } = jobOf(entry, build);
  return attemptEntry(entry.output, build, build.flags.check ? check : write);
}

async function makeSamples({ samples }: BuildPlan, build: Build): Promise<Outcome | undefined> {
  if (!samples) return undefined;
  const { drawSamples } = await import("./create_samples_action.ts");
  const options = { ...samples, force: build.flags.force };
  return await attemptEntry(samples.output, build, () => drawSamples(options, build));
}

/** One entry's failure is told at once, and does not stop the others. */
async function attemptEntry(
  output: string,
  { reporter }: Build,
  work: () => Promise<Outcome>,
): Promise<Outcome & { error?: object }> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    reporter.error(error, output);
    return { ok: false, output, error: errorData(error) };
  }
}

/** Watches every entry, and starts afresh when the build file changes. */
async function watchBuild(file: string | undefined, build: Build): Promise<void> {
  const { flags, reporter } = build;
  for (let isFirst = true; !build.signal.aborted; isFirst = false) {
    const stamp = file && statIfAny(file)?.stamp;
    const plan = await planBuild(file, flags).catch((error): BuildPlan => {
      if (isFirst || !(error instanceof StudioError)) throw error;
      reporter.error(error);
      reporter.data({ ok: false, error: errorData(error) });
      return { resources: [] };
    });
    const samples = await makeSamples(plan, build);
    if (samples) reporter.data(samples);

    const round = new AbortController();
    const signal = AbortSignal.any([build.signal, round.signal]);
    const jobs = plan.resources.map((entry) => jobOf(entry, { ...build, signal }));
    await Promise.all([
      watchJobs(jobs, reporter),
      file && untilChanged(file, stamp, signal).then(() => round.abort()),
    ]);
  }
}
