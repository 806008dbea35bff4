import { InputError, type Problem } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import type { Size } from "../image.ts";
import { AliasFinder } from "../resources/aliases.ts";
import { FollowingFinder } from "../resources/following.ts";
import { compareKeys, compareText } from "../resources/names.ts";
import { packAll, type PackAllOptions } from "../resources/pack_all.ts";
import { isFile, labelOf } from "../resources/plan.ts";
import type { Scan } from "../resources/scan.ts";
import { type Destination, ModuleWriter } from "../targets/module_writer.ts";
import type { ImageRow } from "../targets/target.ts";
import { TARGETS } from "../targets/targets.ts";
import { svgAdvice, themeAdvice } from "./advice.ts";
import { gatherInputs, scanInputs } from "./inputs.ts";
import type { ResolvedOptions } from "./options.ts";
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
  /** Options that would probably make a better module, in words for people. */
  advice: string[];
  /** With `usedIn`: how many of the folder's images the code does not name. */
  leftOut?: number;
}

/** What a caller that runs again and again has at hand, so that only what changed is redone. */
export interface EarlierWork {
  scan?: Scan;
  pack: typeof packAll;
}

/** Scans, names, packs and emits. `onRow` sees each stored file, but must not keep its bytes. */
export async function makeModule(
  options: ResolvedOptions,
  sink: Destination,
  earlier?: EarlierWork,
  onRow?: (row: ImageRow) => void,
): Promise<ModuleSummary> {
  const { naming, packing, jobs, signal, skipInvalid } = options;
  signal?.throwIfAborted();
  const found = await gatherInputs(options, earlier ? earlier.scan : await scanInputs(options));
  const { files, icons, notices, leftOut, toolkits } = found;
  const inputs = [...files, ...icons].sort((a, b) => compareKeys(a.key, b.key));
  const [problems, warnings] = [[...found.problems], [...found.warnings]];
  const optionalProblems: Problem[] = [];
  const target = TARGETS[options.language](options.module);
  const writer = new ModuleWriter(target, { ...options.module, toolkits }, sink);
  const aliases = new AliasFinder(files, naming);
  const rowsOf = rowMaker(inputs);
  const following = await FollowingFinder.for(inputs, options.inkPatterns, warnings);

  let sourceBytes = 0;
  const svgSizes: Size[] = [];
  const onPacked = progressReporter(options, inputs.length);
  const pack = earlier?.pack ?? packAll;
  await pack(inputs, { packing, jobs, signal, onPacked, streams: true }, (input, outcome) => {
    const path = labelOf(input);
    if ("problem" in outcome) {
      const isOptional = isFile(input) && input.optional;
      return (isOptional ? optionalProblems : problems).push({ path, message: outcome.problem });
    }
    if (outcome.warning) warnings.push({ path, message: outcome.warning });
    // After a failure the rest is only read, to name every bad file.
    if (problems.length > 0 && !skipInvalid) return;
    sourceBytes += outcome.sourceBytes;
    const [{ width, height, enlarges }] = outcome.renditions;
    if (outcome.sourceFormat === "svg" && !enlarges) svgSizes.push({ width, height });
    if (isFile(input)) aliases.add(input, outcome);
    for (const row of rowsOf(input, following.add(input, outcome))) {
      writer.add(row);
      onRow?.(row);
    }
  });
  signal?.throwIfAborted();

  const unread = [...problems, ...optionalProblems].sort((a, b) => compareText(a.path, b.path));
  const canSkip = problems.length > 0 && !skipInvalid;
  if (canSkip || writer.images === 0) {
    const hint = canSkip ? "; --skip-invalid leaves out such files" : "";
    throw new InputError(
      `cannot read ${counted(unread.length, "image")}, so nothing was written${hint}`,
      unread,
    );
  }
  for (const { path, message } of unread) warnings.push({ path, message: `left out: ${message}` });

  const advice = [...themeAdvice(files, naming), ...svgAdvice(svgSizes, packing)];
  const allAliases = await aliases.aliases(warnings, signal);
  const summary = {
    ...writer.end(allAliases, notices, following.following(allAliases)),
    sourceBytes,
    warnings,
    advice,
  };
  if (sink.writeStub) sink.writeStub(target.stub!(writer.names()));
  return leftOut === undefined ? summary : { ...summary, leftOut };
}

function progressReporter(
  { onProgress }: ResolvedOptions,
  total: number,
): PackAllOptions["onPacked"] {
  let done = 0;
  return (input, outcome) => {
    const packed = "problem" in outcome ? undefined : outcome;
    onProgress?.({
      done: ++done,
      total,
      path: labelOf(input),
      action: packed?.action ?? "unreadable",
      sourceBytes: packed?.sourceBytes ?? 0,
      storedBytes: packed?.renditions.reduce((sum, { bytes, enlarges }) =>
        enlarges ? sum : sum + bytes.length, 0) ?? 0,
    });
  };
}
