import { InputError, type Problem } from "../base/errors.ts";
import { type GenerateOptions, resolveOptions, type Settings } from "./options.ts";
import { compareText, isThemeFolder } from "../resources/names.ts";
import { packAll, type PackAllOptions } from "../resources/pack_all.ts";
import { planFiles } from "../resources/plan.ts";
import { nothingFound, type Scan, scanFolder } from "../resources/scan.ts";
import { AtomicFile, removeAbandonedDrafts } from "../runtime/atomic_file.ts";
import { childPath } from "../runtime/paths.ts";
import { ModuleWriter, type Sink } from "../targets/module_writer.ts";
import type { ImageRow } from "../targets/target.ts";
import { TARGETS } from "../targets/targets.ts";
import { counted } from "../base/wording.ts";
import { rowMaker } from "./rows.ts";

/** What went into a module. */
export interface ModuleSummary {
  /** How many images it has. Each theme's counts; a variant such as `@2x` does not. */
  images: number;
  /** Its themes, sorted. */
  themes: string[];
  /** The size of the image files. */
  sourceBytes: number;
  /** The size of the distinct images as stored, before base64. */
  imageBytes: number;
  /** The size of the module. */
  moduleBytes: number;
  /** Files that were left out or lost something. */
  warnings: Problem[];
}

/** What {@link generate} did. */
export interface GenerateResult extends ModuleSummary {
  /** The module's path, if it is a file. */
  output?: string;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/** What a caller that runs again and again can hand in, so that only what changed is redone. */
export interface Memory extends Pick<PackAllOptions, "cache" | "stamps"> {
  scan?: Scan;
}

/**
 * Turns a folder of images into one module. The same files and options give the same bytes.
 *
 * @example
 * ```ts
 * import { generate } from "../../mod.ts";
 *
 * const output = `${Deno.makeTempDirSync()}/icons.py`;
 * const { images, themes } = await generate({ folder: "examples/icons", output });
 * console.log(`${images} images in the themes ${themes}`);
 * ```
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {FileError} If the folder is missing or has no images, or the output cannot be written.
 * @throws {InputError} If images are unreadable or share a name. The output stays as it was.
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  return await writeOutput(resolveOptions(options));
}

/** {@link generate}, for options that are already checked. */
export async function writeOutput(settings: Settings, memory?: Memory): Promise<GenerateResult> {
  const { output } = settings;
  if (typeof output !== "string") {
    // A stream cannot take anything back, so it gets nothing until all is known to be good.
    const pieces: Uint8Array[] = [];
    const summary = await writeModule(settings, { write: (piece) => pieces.push(piece.slice()) });
    for (const piece of pieces) output.write(piece);
    return { changed: true, ...summary };
  }

  const file = new AtomicFile(output);
  try {
    const summary = await writeModule(settings, file, memory);
    const changed = file.commit();
    removeAbandonedDrafts(output);
    return { output, changed, ...summary };
  } finally {
    file.discard();
  }
}

/** Scans, names, packs and emits. `onRow` sees each stored file, but must not keep its bytes. */
export async function writeModule(
  settings: Settings,
  sink: Sink,
  memory: Memory = {},
  onRow?: (row: ImageRow) => void,
): Promise<ModuleSummary> {
  const { folder, packing, jobs, signal, skipInvalid, onProgress } = settings;
  signal?.throwIfAborted();
  const scan = memory.scan ?? await scanFolder(folder, settings.scan);
  if (scan.files.length + scan.problems.length === 0) {
    throw await nothingFound(folder, settings.scan);
  }
  const files = planFiles(scan.files, settings.naming, scan.problems);
  const problems = [...scan.problems];
  const warnings = [...scan.warnings, ...unenteredThemes(scan, settings)];
  const writer = new ModuleWriter(await TARGETS[settings.language](), settings.module, sink);

  let done = 0;
  const onPacked: PackAllOptions["onPacked"] = ({ path }, outcome, fromCache) => {
    const packed = "problem" in outcome ? undefined : outcome;
    onProgress?.({
      done: ++done,
      total: files.length,
      path,
      action: fromCache ? "unchanged" : packed?.action ?? "unreadable",
      sourceBytes: packed?.sourceBytes ?? 0,
      storedBytes: packed?.renditions.reduce((sum, { bytes }) => sum + bytes.length, 0) ?? 0,
    });
  };

  const rowsOf = rowMaker(files);
  let sourceBytes = 0;
  const how = { ...memory, packing, jobs, signal, onPacked, streams: true };
  await packAll(files, how, (file, outcome) => {
    if ("problem" in outcome) return problems.push({ path: file.path, message: outcome.problem });
    if (outcome.warning) warnings.push({ path: file.path, message: outcome.warning });
    // After a failure the rest is only read, to name every bad file.
    if (problems.length > 0 && !skipInvalid) return;
    sourceBytes += outcome.sourceBytes;
    for (const row of rowsOf(file, outcome)) {
      writer.add(row);
      onRow?.(row);
    }
  });
  signal?.throwIfAborted();

  problems.sort((a, b) => compareText(a.path, b.path));
  if (problems.length > 0 && (!skipInvalid || writer.images === 0)) {
    const hint = writer.images === 0 && skipInvalid ? "" : " (--skip-invalid goes on without)";
    throw new InputError(
      `cannot read ${counted(problems.length, "image")}, so nothing was written${hint}`,
      problems,
    );
  }
  for (const { path, message } of problems) {
    warnings.push({ path, message: `left out: ${message}` });
  }

  return { ...writer.end(), sourceBytes, warnings };
}

function unenteredThemes({ unentered }: Scan, { folder, naming }: Settings): Problem[] {
  return unentered.filter((name) => isThemeFolder(name, naming.themes)).map((name) => ({
    path: childPath(folder, name),
    message: "left out: a theme's folder is only read with --recursive",
  }));
}
