// Writes docs/reference.md from the tables of commands and options: deno task reference
import { join } from "node:path";
import { type Command, flagsOf } from "../cli/command.ts";
import { type CommandName, loadCommands, PROGRAM } from "../cli/commands.ts";
import { flagRow, usageOf } from "../cli/help.ts";
import { ROOT } from "./packaging/project.ts";

/** Where the manual says more of each command. */
const PAGES: Record<CommandName, string> = {
  "generate": "commands.md#generate",
  "build": "build-files.md",
  "icons": "stock-icons.md#finding-one",
  "rcc": "qt.md#rcc",
  "designer": "designer.md",
  "create-samples": "commands.md#create-samples",
  "process": "commands.md#process",
  "app-icon": "app-icon.md",
  "inspect": "commands.md#inspect",
  "extract": "commands.md#extract",
  "init": "existing-programs.md#what-init-writes",
  "integrate": "commands.md#integrate",
  "completions": "commands.md#completions",
};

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
      `${prose(`${summary}. ${description}`.trim())} [More](${PAGES[name as CommandName]}).`,
      items[index].filter((item) => !common.includes(item)).join("\n"),
    ];
  });
  return `${
    [
      "# Reference",
      "<!-- Written by `deno task reference`. Change the tables of options, not this page. -->",
      "Every command with its flags. `--help` has examples too, and " +
      "[Commands](commands.md#everywhere) the exit codes. All commands take:",
      common.join("\n"),
      ...sections.filter(Boolean),
    ].join("\n\n")
  }\n`;
}

if (import.meta.main) {
  await Deno.writeTextFile(join(ROOT, "docs", "reference.md"), await reference());
}
