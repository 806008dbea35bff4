// Describes files and stock icons as a module would hold them.
import type { Problem } from "../base/errors.ts";
import { ownTwinRule } from "../generate/rows.ts";
import { AliasFinder, type ExplainedAlias } from "../resources/aliases.ts";
import type { JudgeOptions } from "../resources/ink_judge.ts";
import { type InkPatterns, InkRules } from "../resources/ink_rules.ts";
import { describeKey, type Naming, ownKey } from "../resources/names.ts";
import { packAll } from "../resources/pack_all.ts";
import { AS_IT_IS } from "../resources/packed.ts";
import { type Input, isFile, labelOf } from "../resources/plan.ts";
import { describe, type Inspected } from "./facts.ts";
import type { Themes } from "./visibility.ts";

interface InputOptions extends JudgeOptions {
  naming: Naming;
  inkPatterns: InkPatterns;
  onProgress?(done: number, total: number): void;
}

interface ReadInputs {
  images: Inspected[];
  themes: Themes;
  problems: Problem[];
  warnings: Problem[];
}

export async function readInputs(
  inputs: readonly Input[],
  options: InputOptions,
): Promise<ReadInputs> {
  const warnings: Problem[] = [];
  const rules = await InkRules.for(inputs, options.inkPatterns, warnings, options);
  try {
    return await describeAll(inputs, options, rules, warnings);
  } finally {
    rules.close();
    options.cache?.trim();
  }
}

async function describeAll(
  inputs: readonly Input[],
  { naming, onProgress, cache, signal }: InputOptions,
  rules: InkRules,
  warnings: Problem[],
): Promise<ReadInputs> {
  const problems: Problem[] = [];
  const finder = new AliasFinder(inputs.filter(isFile), naming);
  const takesOwnTwin = ownTwinRule(inputs);
  const described: Promise<Inspected>[] = [];
  let done = 0;
  const onPacked = (): void => onProgress?.(++done, inputs.length);
  const packing = { ...AS_IT_IS, drawsIcons: true };
  await packAll(inputs, { packing, cache, signal, onPacked }, (input, outcome) => {
    const [file, path] = [isFile(input) ? input : undefined, labelOf(input)];
    if ("problem" in outcome) {
      if (file?.optional) warnings.push({ path, message: `left out: ${outcome.problem}` });
      else problems.push({ path, message: outcome.problem });
      return;
    }
    if (outcome.warning) warnings.push({ path, message: outcome.warning });
    if (file) finder.add(file, outcome);
    const { darkTwin, ...packed } = rules.add(input, outcome);
    const shown = darkTwin && takesOwnTwin(input.key) ? { ...packed, darkTwin } : packed;
    described.push(describe(input.key, shown, file?.relativePath));
  });

  const images = await Promise.all(described);
  const byFile = new Map(images.map(({ facts }) => [facts.file, facts]));
  const aliases = await finder.aliases(warnings, { cache, signal });
  for (const alias of aliases) {
    byFile.get(alias.file.relativePath)!.readings.push(readingOf(alias, naming));
  }
  const inkRules = new Map((await rules.rules(aliases)).map(({ name, on }) => [name, on]));
  return { images, themes: { inkRules, aliases }, problems, warnings };
}

function readingOf(alias: ExplainedAlias, naming: Naming): string {
  const { file, target, reason } = alias;
  return alias.name === ownKey(file.relativePath, naming).name && alias.name !== target.name
    ? `${describeKey(target)}, by ${reason}`
    : `also ${describeKey(alias)}, by ${reason}`;
}
