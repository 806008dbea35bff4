import { InputError, type Problem } from "../base/errors.ts";
import { optionText } from "../base/option_text.ts";
import { counted } from "../base/wording.ts";
import type { Size } from "../image.ts";
import { AliasFinder } from "../resources/aliases.ts";
import { InkRules } from "../resources/ink_rules.ts";
import { compareKeys, compareText, DEFAULT_THEME, type ImageKey } from "../resources/names.ts";
import { packAll } from "../resources/pack_all.ts";
import type { PackOutcome, StoredFormat } from "../resources/packed.ts";
import { type Input, isFile, labelOf } from "../resources/plan.ts";
import type { Scan } from "../resources/scan.ts";
import { type Destination, ModuleWriter } from "../targets/module_writer.ts";
import { TARGETS } from "../targets/targets.ts";
import { filesAdvice, frameworkAdvice, pillowAdvice, svgAdvice, themeAdvice } from "./advice.ts";
import { gatherInputs, type Inputs, scanInputs } from "./inputs.ts";
import type { GenerateProgress, ResolvedOptions } from "./options.ts";
import { originalOf, packOther, type WholeFile } from "./other_files.ts";
import { rowMaker } from "./rows.ts";

/** What went into a module. */
export interface ModuleSummary {
  /** How many images it has. Each theme's counts; a variant such as `@2x` does not. */
  images: number;
  /** Its themes, sorted. */
  themes: string[];
  /** With `files`: how many files it has that are no images. */
  otherFiles?: number;
  /** The size of the files that it was made from. */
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
  /** With `usedIn`: the files of those images, by their paths below the folder. */
  unused?: string[];
}

type OnRow = (row: ImageKey & { bytes: Uint8Array }) => void;

/** Scans, names, packs and emits. `onRow` sees each stored file, but must not keep its bytes. */
export async function makeModule(
  options: ResolvedOptions,
  sink: Destination,
  scan?: Scan,
  onRow?: OnRow,
): Promise<ModuleSummary> {
  options.signal?.throwIfAborted();
  const found = await gatherInputs(options, scan ?? await scanInputs(options));
  const inputs = [...found.files, ...found.icons].sort((a, b) => compareKeys(a.key, b.key));
  const inkRules = await InkRules.for(inputs, options.inkPatterns, found.warnings, options);
  try {
    return await packAndEmit(options, { ...found, inputs, inkRules }, sink, onRow);
  } finally {
    inkRules.close();
    options.cache?.trim();
  }
}

async function packAndEmit(
  options: ResolvedOptions,
  found: Inputs & { inputs: Input[]; inkRules: InkRules },
  sink: Destination,
  onRow?: OnRow,
): Promise<ModuleSummary> {
  const { naming, packing, jobs, cache, signal, skipInvalid } = options;
  const { inputs, inkRules, files, others, notices, unused, toolkits, givesFolder } = found;
  const [problems, warnings] = [[...found.problems], [...found.warnings]];
  const optionalProblems: Problem[] = [];
  const target = TARGETS[options.language]({ ...options.module, code: toolkits, givesFolder });
  const writer = new ModuleWriter(target, sink);
  const aliases = new AliasFinder(files, naming);
  const rowsOf = rowMaker(inputs);

  let sourceBytes = 0;
  const originals: WholeFile[] = [];
  const svgSizes: Size[] = [];
  const formats = new Set<StoredFormat>();
  const report = progressReporter(options, inputs.length + others.length);
  const onPacked = (input: Input, outcome: PackOutcome): void =>
    report(labelOf(input), figuresOf(outcome));
  const packOptions = { packing, jobs, cache, signal, onPacked, streams: true };
  await packAll(inputs, packOptions, (input, outcome) => {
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
    if (isFile(input) && (options.originals || input.keepsOriginal)) {
      originals.push(...originalOf(input, outcome, naming));
    }
    for (const row of rowsOf(input, inkRules.add(input, outcome))) {
      writer.add(row);
      formats.add(row.format);
      onRow?.(row);
    }
  });
  const fileSizes: number[] = [];
  for (const other of [...others, ...originals]) {
    signal?.throwIfAborted();
    // An original has been counted as an image.
    const isCounted = "mediaType" in other;
    const outcome = await packOther(other, target.inflates ?? false, options);
    if ("message" in outcome) {
      if (!isCounted) report(other.path, UNREADABLE);
      problems.push(outcome);
      continue;
    }
    const { content, row } = outcome;
    const action = row.packing === "zlib" ? "compressed" : "kept";
    if (!isCounted) {
      report(other.path, { action, sourceBytes: content.length, storedBytes: row.bytes.length });
    }
    if (problems.length > 0 && !skipInvalid) continue;
    if (!isCounted) {
      sourceBytes += content.length;
      fileSizes.push(row.bytes.length);
    }
    writer.addFile(row);
    onRow?.({ name: row.name, theme: DEFAULT_THEME, variant: "", bytes: content });
  }
  signal?.throwIfAborted();

  const unread = [...problems, ...optionalProblems].sort((a, b) => compareText(a.path, b.path));
  const canSkip = problems.length > 0 && !skipInvalid;
  if (canSkip || writer.images + fileSizes.length === 0) {
    const count = counted(unread.length, others.length > 0 ? "file" : "image");
    const text = `${optionText(options.style, "skip-invalid")} leaves out such files`;
    throw new InputError({
      reason: `cannot read ${count}, so nothing was written`,
      remedy: canSkip ? { option: "skip-invalid", text } : undefined,
    }, unread);
  }
  for (const { path, message } of unread) warnings.push({ path, message: `left out: ${message}` });

  const advice = [
    ...themeAdvice(files, options),
    ...svgAdvice(svgSizes, options),
    ...filesAdvice(found.passedOver, fileSizes, options),
    ...frameworkAdvice(toolkits, options),
    ...pillowAdvice(formats, options),
  ];
  const allAliases = await aliases.aliases(warnings, options);
  const summary = {
    ...writer.end(allAliases, notices, await inkRules.rules(allAliases)),
    sourceBytes,
    warnings,
    advice,
    ...options.scan.files?.length || others.length ? { otherFiles: fileSizes.length } : {},
    ...unused && {
      leftOut: new Set(unused.map(({ key }) => `${key.theme}/${key.name}`)).size,
      unused: unused.map(({ relativePath }) => relativePath).sort(compareText),
    },
  };
  if (sink.writeStub) sink.writeStub(target.stub!(writer.names()));
  if (sink.writeRuntime) {
    const text = target.runtime!();
    sink.writeRuntime(text);
    // It is ASCII. One that modules share is no part of any.
    if (!options.runtime) summary.moduleBytes += text.length;
  }
  return summary;
}

/** What was done to one file. */
type Figures = Pick<GenerateProgress, "action" | "sourceBytes" | "storedBytes">;

const UNREADABLE: Figures = { action: "unreadable", sourceBytes: 0, storedBytes: 0 };

function figuresOf(outcome: PackOutcome): Figures {
  if ("problem" in outcome) return UNREADABLE;
  const { action, sourceBytes, renditions } = outcome;
  const stored = renditions.filter(({ enlarges }) => !enlarges);
  return {
    action,
    sourceBytes,
    storedBytes: stored.reduce((sum, { bytes }) => sum + bytes.length, 0),
  };
}

function progressReporter(
  { onProgress }: ResolvedOptions,
  total: number,
): (path: string, figures: Figures) => void {
  let done = 0;
  return (path, figures) => onProgress?.({ done: ++done, total, path, ...figures });
}
