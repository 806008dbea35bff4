import { FileError, OptionError } from "../base/errors.ts";
import { checkOptions } from "../base/options.ts";
import { decodeFileText } from "../base/text.ts";
import { guardOutput } from "../generate/output_guard.ts";
import { type RunEvent, watchLoop } from "../generate/watch_loop.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import { AtomicFile, removeAbandonedFiles } from "../runtime/atomic_file.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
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
export interface RccCheckResult extends RccSummary {
  /** The module's path. */
  output: string;
  upToDate: boolean;
  /** If it is not, why, in words for people. */
  reason?: string;
  /** Files that the module lacks. */
  added: string[];
  /** Files whose bytes differ. */
  changed: string[];
  /** Files that only the module has. */
  removed: string[];
}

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
  const output = pathOfOutput(settings, "a check");
  const exists = statIfAny(output) !== undefined;
  // Git on Windows checks files out with CRLF, which does not make a module stale.
  const old = exists ? decodeFileText(readFile(output)).replaceAll("\r", "") : "";

  let at = 0;
  let same = true;
  const now = new Map<string, string>();
  const summary = await writeRccModule(collect(settings), settings, (text) => {
    same &&= old.slice(at, at + text.length) === text;
    at += text.length;
  }, (file) => now.set(...printOf(file)));
  if (same && at === old.length) {
    return { output, upToDate: true, added: [], changed: [], removed: [], ...summary };
  }

  const before = exists ? await printsIn(output) : undefined;
  const names = [...now.keys()];
  const added = names.filter((name) => !before?.has(name));
  const changed = names.filter((name) => before?.has(name) && before.get(name) !== now.get(name));
  const removed = [...before?.keys() ?? []].filter((name) => !now.has(name));
  let reason = "its files differ from those that are listed";
  if (!before) reason = exists ? "it is not a Qt module that we can read" : "it does not exist";
  else if (added.length + changed.length + removed.length === 0) {
    reason = "its files are right, but other options or another tool wrote it, or it was edited";
  }
  return { output, upToDate: false, reason, added, changed, removed, ...summary };
}

/**
 * Runs {@link rcc}, and again whenever a .qrc file or what it names changes. A run that fails leaves
 * the module as it was, and the watch goes on. It ends when `options.signal` fires or the loop is left.
 */
export async function* watchRcc(options: RccOptions): AsyncGenerator<RunEvent<RccResult>, void> {
  const settings = settingsOf(options);
  yield* watchLoop(pathOfOutput(settings, "a watch"), () => {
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

function pathOfOutput({ output }: RccSettings, job: string): string {
  if (typeof output === "string") return output;
  throw new OptionError(`output: ${job} needs a file's path`);
}

async function writeOutput(found: Collection, settings: RccSettings): Promise<RccResult> {
  const { output } = settings;
  const encoder = new TextEncoder();
  if (typeof output !== "string") {
    // A stream cannot take anything back, so it gets nothing until every file has been read.
    const texts: string[] = [];
    const summary = await writeRccModule(found, settings, (text) => texts.push(text));
    for (const text of texts) output.write(encoder.encode(text));
    return { changed: true, ...summary };
  }

  await guardOutput(output, settings.force);
  const file = new AtomicFile(output);
  try {
    const write = (text: string): void => file.write(encoder.encode(text));
    const summary = await writeRccModule(found, settings, write);
    return { output, changed: file.commit(), ...summary };
  } finally {
    file.discard();
    removeAbandonedFiles(output);
  }
}

function printOf(file: StoredResource): [name: string, print: string] {
  return [describeResource(file), fingerprint(file.bytes)];
}

async function printsIn(path: string): Promise<Map<string, string> | undefined> {
  const { readAnyModule } = await import("./read_module.ts");
  try {
    const contents = readAnyModule(path);
    return "resources" in contents ? new Map(contents.resources.map(printOf)) : undefined;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
