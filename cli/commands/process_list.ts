import { EFFECT_CATEGORIES } from "../../lib/effects/definition.ts";
import { EFFECTS } from "../../lib/effects/effects.ts";
import { describeRange } from "../../lib/effects/parameters.ts";
import type { Reporter } from "../reporter.ts";

/** Prints the effects table. Each parameter is shown as it is typed, with its default. */
export function listEffects(reporter: Reporter): void {
  if (reporter.json) return reporter.data({ ok: true, effects: EFFECTS });
  const { stdout } = reporter;
  const column = Math.max(...EFFECTS.map(({ name }) => name.length)) + 4;
  const sections = Object.entries(EFFECT_CATEGORIES).map(([category, title]) => {
    const lines = EFFECTS.filter((effect) => effect.category === category).flatMap((effect) => [
      `  ${stdout.paint("cyan", effect.name.padEnd(column))}${effect.summary}`,
      ...Object.entries(effect.parameters).map(([key, parameter]) => {
        const hint = parameter.hint === undefined ? "" : `. ${parameter.hint}`;
        const values = stdout.paint("dim", describeRange(parameter) + hint);
        return `    ${`${key}=${parameter.default}`.padEnd(column - 2)}${values}`;
      }),
    ]);
    return [stdout.paint("bold", `${title}:`), ...lines].join("\n");
  });
  const usage = "Use them as in: --effect blur:3 --effect outline:width=2,color=ffffff";
  stdout.write(`${[...sections, usage].join("\n\n")}\n`);
}
