// Writes docs/reference.md from the tables of commands, options and effects: deno task reference
import { join } from "node:path";
import { type Command, flagsOf } from "../cli/command.ts";
import { loadCommands, PROGRAM } from "../cli/commands.ts";
import { flagRow, usageOf } from "../cli/help.ts";
import { EFFECT_CATEGORIES } from "../lib/effects/definition.ts";
import { EFFECTS } from "../lib/effects/effects.ts";
import { describeRange } from "../lib/effects/parameters.ts";
import { ROOT } from "./packaging/project.ts";

/** The section of reference_notes.md with this title, which adds to what `--help` says. */
function notesOn(title: string): string {
  const sections = Deno.readTextFileSync(join(ROOT, "scripts", "reference_notes.md")).split(
    /^## /m,
  );
  const section = sections.find((text) => text.startsWith(`${title}\n`));
  if (!section) throw new Error(`scripts/reference_notes.md has no section "${title}"`);
  return section.slice(title.length).trim();
}

/** Text of the help, with its flags, globs and file names kept from Markdown. */
function prose(text: string): string {
  return text.replace(
    /(?<![\w-])--[a-z][\w-]*|"[^"\s]*[*_][^"\s]*"|[\w.*/]*[*_][\w.*/]*(?<!\.)/g,
    "`$&`",
  );
}

function itemsOf(command: Command): string[] {
  const { argument } = command;
  const rows = flagsOf(command).map(([key, flag]) => flagRow(key, flag));
  return [...argument ? [[argument.name, argument.help]] : [], ...rows]
    .map(([term, text]) => `- \`${term.trim()}\`: ${prose(text)}`);
}

function effectSections(): string[] {
  return Object.entries(EFFECT_CATEGORIES).flatMap(([category, title]) => [
    `### ${title}`,
    EFFECTS.filter((effect) => effect.category === category).flatMap((effect) => [
      `- \`${effect.name}\`: ${effect.summary}`,
      ...Object.entries(effect.parameters).map(([key, each]) => {
        const unit = "unit" in each && each.unit ? ` ${each.unit}` : "";
        const values = describeRange(each) + unit;
        return `  - \`${key}\` (${values}; default: ${each.default}): ${each.hint ?? each.label}`;
      }),
    ]).join("\n"),
  ]);
}

/** The page, before `deno fmt` breaks its lines. */
export async function reference(): Promise<string> {
  const commands = await loadCommands();
  const items = commands.map(itemsOf);
  const common = items[0].filter((item) => items.every((each) => each.includes(item)));
  const sections = commands.flatMap((command, index) => {
    const { name, summary, description = "" } = command;
    return [
      `## ${name}`,
      `\`\`\`text\n${usageOf(command, `${PROGRAM} ${name}`)}\n\`\`\``,
      prose(`${summary}. ${description}`.trim()),
      notesOn(name),
      items[index].filter((item) => !common.includes(item)).join("\n"),
    ];
  });
  return `${
    [
      "# Reference",
      "<!-- Written by `deno task reference`. Change the tables of options or scripts/reference_notes.md. -->",
      "This page lists every command, flag and effect. Run a command with `--help` to see examples.",
      "## All commands",
      common.join("\n"),
      notesOn("All commands"),
      ...sections.filter(Boolean),
      "## Effects",
      "Use these with [`process --effect`](effects.md#effects).",
      ...effectSections(),
    ].join("\n\n")
  }\n`;
}

if (import.meta.main) {
  await Deno.writeTextFile(join(ROOT, "docs", "reference.md"), await reference());
}
