import { checkOptions } from "../base/options.ts";
import { checkModule, type Differences, type Holdings } from "../output/check.ts";
import { pathOfOutput, streamModule, writeModule } from "../output/module.ts";
import type { Sink } from "../output/batch.ts";
import { type RunEvent, watchLoop } from "../output/watch.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import { MODULE } from "../targets/module_kind.ts";
import { collect, type Collection } from "./collect.ts";
import { RCC_OPTIONS, type RccOptions, type RccSettings } from "./options.ts";
import { describeResource, type StoredResource } from "./resource.ts";
import { type RccSummary, refusal, writeRccModule } from "./write_module.ts";

/** What {@link rcc} did. */
export interface RccResult extends RccSummary {
  /** The module's path, if it is a file. */
  output?: string;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/** How a module differs from what `rcc` would write now. Files are named as in `:/a.png (de)`. */
export interface RccCheckResult extends RccSummary, Differences<string> {
  /** The module's path. */
  output: string;
}

const REASONS = {
  unreadable: "it is not a Qt module that we can read",
  otherHoldings: "its files differ from those that are listed",
  otherText:
    "its files are up to date, but it was edited, or written with other options or by another tool",
};

/**
 * Turns Qt's .qrc files into one Python module, which serves PyQt5, PyQt6, PySide2 and PySide6. The
 * same files and options give the same bytes.
 *
 * @example
 * ```ts
 * import { rcc } from "../../mod.ts";
 *
 * const folder = Deno.makeTempDirSync();
 * Deno.writeTextFileSync(`${folder}/app.qss`, "QLabel { color: teal }");
 * Deno.writeTextFileSync(
 *   `${folder}/app.qrc`,
 *   "<RCC><qresource><file>app.qss</file></qresource></RCC>",
 * );
 * const { files } = await rcc({ qrc: [`${folder}/app.qrc`], output: `${folder}/app_rc.py` });
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the output cannot be written, or is a file that somebody wrote.
 * @throws {InputError} With every mistake and missing file, each as `path:line`. The output stays
 * as it was.
 */
export async function rcc(options: RccOptions): Promise<RccResult> {
  const settings = settingsOf(options);
  return await writeOutput(collect(settings), settings);
}

/** Tells whether a module is what {@link rcc} would write, and writes nothing. It throws as that does. */
export async function checkRcc(options: RccOptions): Promise<RccCheckResult> {
  const settings = settingsOf(options);
  const output = pathOfOutput(settings.output, "a check");
  const result = await checkModule<string, RccSummary>({ path: output, kind: MODULE }, {
    produce: (files, holdings) =>
      writeRccModule(collect(settings), settings, files, (file) => note(holdings, file)),
    async read() {
      const contents = (await import("./read_module.ts")).readAnyModule(output);
      if (!("resources" in contents)) return undefined;
      const holdings: Holdings<string> = new Map();
      for (const file of contents.resources) note(holdings, file);
      return holdings;
    },
    reasons: REASONS,
  });
  return { output, ...result };
}

/**
 * Runs {@link rcc}, and again whenever a .qrc file or what it names changes. A run that fails leaves
 * the module as it was, and the watch goes on. It ends when `options.signal` fires or the loop is left.
 */
export async function* watchRcc(options: RccOptions): AsyncGenerator<RunEvent<RccResult>, void> {
  const settings = settingsOf(options);
  yield* watchLoop(pathOfOutput(settings.output, "a watch"), () => {
    const found = collect(settings);
    return Promise.resolve({
      state: JSON.stringify([found.sources, found.problems, found.warnings]),
      folders: [...found.folders],
      run: () => writeOutput(found, settings),
    });
  }, settings.signal);
}

/** The files on the disk that {@link rcc} would read, each once. It throws as that does. */
export function listRcc(options: RccOptions): string[] {
  const { sources, problems } = collect(settingsOf(options));
  if (problems.length > 0) throw refusal(problems);
  return [...new Set(sources.map(({ onDisk }) => onDisk))];
}

function settingsOf(options: RccOptions): RccSettings {
  const checked = checkOptions(RCC_OPTIONS, options);
  return { ...checked, onProgress: options.onProgress, signal: options.signal };
}

async function writeOutput(found: Collection, settings: RccSettings): Promise<RccResult> {
  const { output } = settings;
  const produce = (sink: Sink): Promise<RccSummary> => writeRccModule(found, settings, sink);
  if (typeof output !== "string") return await streamModule(output, produce);
  return { output, ...await writeModule({ path: output, kind: MODULE }, settings, produce) };
}

function note(holdings: Holdings<string>, file: StoredResource): void {
  const id = describeResource(file);
  holdings.set(id, { id, digest: fingerprint(file.bytes) });
}
