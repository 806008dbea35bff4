import { type Command, type Flag, flagsOf, longName, spellings } from "./command.ts";
import { PROGRAM } from "./commands.ts";
import type { Terminal } from "./terminal.ts";

type Row = readonly [term: string, text: string];

/** The help of the program as a whole. */
export function programHelp(commands: readonly Command[], terminal: Terminal): string {
  const page = new Page(terminal);
  page.paragraph("Put the icons and images of a GUI program into one module that it can import.");
  page.usage(`${PROGRAM} <command> [flags]`);
  page.table("Commands", commands.map(({ name, summary }) => [name, summary]));
  page.examples(
    commands.slice(0, 3).map(({ name, examples: [[words, text]] }) => [
      `${PROGRAM} ${name} ${words}`,
      text,
    ]),
  );
  page.paragraph(`Run "${PROGRAM} <command> --help" for a command's flags.`);
  return page.toString();
}

/** The line that shows how a command is typed. */
export function usageOf(command: Command, typed: string): string {
  const { argument } = command;
  const words = [typed];
  for (const [key, flag] of flagsOf(command)) {
    if (flag.required) words.push(longName(key), flag.value!);
  }
  if (argument) {
    const name = argument.name + (argument.repeats ? "..." : "");
    words.push(argument.required ? name : `[${name}]`);
  }
  return `${words.join(" ")} [flags]`;
}

/** The help of one command, which was started by typing `typed`. */
export function commandHelp(command: Command, typed: string, terminal: Terminal): string {
  const { argument } = command;
  const page = new Page(terminal);
  page.paragraph(`${command.summary}. ${command.description ?? ""}`);
  page.usage(usageOf(command, typed));
  if (argument) page.table("Arguments", [[argument.name, argument.help]]);
  page.table("Flags", flagsOf(command).map(([key, flag]) => flagRow(key, flag)));
  page.examples(command.examples.map(([words, text]) => [`${typed} ${words}`, text]));
  return page.toString();
}

/** A flag as it is typed, and what it does. */
export function flagRow(key: string, flag: Flag): Row {
  const term = `${flag.short ? `-${flag.short}, ` : "    "}${longName(key, flag)} ${
    flag.value ?? ""
  }`;
  const aliases = spellings(key, flag).slice(flag.short ? 2 : 1);
  const notes = [
    ...flag.shownDefault === undefined ? [] : [`default: ${flag.shownDefault}`],
    ...aliases.map((alias) => `also ${alias}`),
  ];
  return [term.trimEnd(), flag.help + (notes.length > 0 ? ` (${notes.join("; ")})` : "")];
}

class Page {
  readonly #blocks: string[] = [];
  readonly #terminal: Terminal;
  readonly #width: number;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
    this.#width = Math.min(terminal.columns ?? 100, 100);
  }

  paragraph(text: string): void {
    this.#blocks.push(wrap(text, this.#width).join("\n"));
  }

  usage(text: string): void {
    this.#blocks.push(`${this.#terminal.paint("bold", "Usage:")} ${text}`);
  }

  table(title: string, rows: readonly Row[]): void {
    const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
    this.#section(
      title,
      rows.map(([term, text]) =>
        `  ${this.#terminal.paint("cyan", term)}${" ".repeat(indent - 2 - term.length)}` +
        wrap(text, Math.max(24, this.#width - indent)).join(`\n${" ".repeat(indent)}`)
      ),
    );
  }

  examples(rows: readonly Row[]): void {
    this.#section(
      "Examples",
      rows.flatMap(([line, text]) => [
        `  ${this.#terminal.paint("dim", `# ${text}`)}`,
        `  ${line.trimEnd()}`,
      ]),
    );
  }

  #section(title: string, lines: string[]): void {
    this.#blocks.push([this.#terminal.paint("bold", `${title}:`), ...lines].join("\n"));
  }

  toString(): string {
    return `${this.#blocks.join("\n\n")}\n`;
  }
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/ +/)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
