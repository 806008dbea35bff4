import { OptionError } from "../lib/base/errors.ts";
import { splitPath } from "../lib/runtime/paths.ts";
import { statIfAny } from "../lib/runtime/read_file.ts";
import { runtime } from "../lib/runtime/runtime.ts";
import { didYouMean } from "../lib/base/suggest.ts";
import { VERSION } from "../lib/version.ts";
import { ACTIONS } from "./actions.ts";
import type { Action, Command, Flags } from "./command.ts";
import { COMMANDS, isCommand, loadCommands, LONG_NAMED, PROGRAM } from "./commands.ts";
import { commandHelp, programHelp } from "./help.ts";
import { parse } from "./parse.ts";
import { errorData, Reporter } from "./reporter.ts";

const EXIT = { failed: 1, usage: 2, interrupted: 130 } as const;

/** Runs a command line to its end, and gives the exit code. This is the one place that picks it. */
export async function run(words: string[]): Promise<number> {
  const { name, typed, rest } = findCommand(await programName(words), words);
  const isKnown = isCommand(name);
  const command: Command | undefined = isKnown ? (await COMMANDS[name]()).command : undefined;
  const { flags, args, mistake } = parse(rest, command);
  const reporter = new Reporter(flags);
  const interrupt = new AbortController();

  try {
    if (name !== undefined && !isKnown) {
      throw new OptionError(`unknown command "${name}"${didYouMean(name, Object.keys(COMMANDS))}`);
    }
    if (flags.help || flags.version) {
      const text = flags.help ? await help(command, typed, reporter) : `${PROGRAM} ${VERSION}\n`;
      reporter.stdout.write(text);
      return 0;
    }
    if (mistake) throw mistake;
    if (!isKnown) {
      reporter.stderr.write(await help(undefined, typed, reporter));
      return EXIT.usage;
    }

    // The first Ctrl-C lets the work tidy up; a second one does not wait for that.
    runtime.onInterrupt(() =>
      interrupt.signal.aborted ? runtime.exit(EXIT.interrupted) : interrupt.abort()
    );
    // The parser has read the flags by the description that this action is checked against.
    const action = (await ACTIONS[name]()).run as Action<Flags>;
    const verdict = await action({ flags, args, reporter, signal: interrupt.signal });
    if (interrupt.signal.aborted) return EXIT.interrupted;
    return verdict ? EXIT[verdict] : 0;
  } catch (error) {
    if (interrupt.signal.aborted) {
      reporter.note("Interrupted.");
      return EXIT.interrupted;
    }
    reporter.error(error);
    reporter.data({ ok: false, error: errorData(error) });
    if (!(error instanceof OptionError)) return EXIT.failed;
    reporter.note(`Run "${command ? typed : PROGRAM} --help" for the usage.`);
    return EXIT.usage;
  }
}

/** The name that we were started under. A binary takes 40 ms to learn it, so it asks only in doubt. */
async function programName([first = ""]: string[]): Promise<string> {
  if (!runtime.standalone) return await runtime.startedAs();
  // A command's name can also be a folder for `gui-image-studio-designer`.
  const isUsualName = first === "--version" || isCommand(first) && !statIfAny(first);
  return isUsualName ? PROGRAM : await runtime.startedAs();
}

/** The command's name, from the program's own or from the words; how it was typed; the other words. */
function findCommand(
  startedAs: string,
  words: string[],
): { name?: string; typed: string; rest: string[] } {
  const program = splitPath(startedAs).name.toLowerCase().replace(/\.(exe|[mc]?js|ts)$/, "");
  const longNamed = LONG_NAMED.find((name) => program === `${PROGRAM}-${name}`);
  if (longNamed) return { name: longNamed, typed: program, rest: words };

  // `docker run IMAGE gui-image-studio-generate ...` puts a name of ours after the entry point.
  if (words[0] === PROGRAM || LONG_NAMED.some((name) => words[0] === `${PROGRAM}-${name}`)) {
    return findCommand(words[0], words.slice(1));
  }
  if (words[0] === "help") return findCommand("", [...words.slice(1), "--help"]);
  const index = words.findIndex((word) => !word.startsWith("-"));
  // After a flag, a word that is no command is more likely that flag's value.
  if (index < 0 || index > 0 && !isCommand(words[index])) {
    return { typed: PROGRAM, rest: words };
  }
  const name = words[index];
  return { name, typed: `${PROGRAM} ${name}`, rest: words.toSpliced(index, 1) };
}

async function help(
  command: Command | undefined,
  typed: string,
  { stdout }: Reporter,
): Promise<string> {
  return command ? commandHelp(command, typed, stdout) : programHelp(await loadCommands(), stdout);
}
