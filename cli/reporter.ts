import { FileError, InputError, type Problem, StudioError } from "../lib/base/errors.ts";
import { runtime } from "../lib/runtime/runtime.ts";
import { ProgressDisplay } from "./progress.ts";
import { printable, Terminal } from "./terminal.ts";

/** The common flags that decide what is printed. */
export interface ReportFlags {
  json?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

/** An error as `--json` gives it. */
export function errorData(error: unknown): { message: string; problems: readonly Problem[] } {
  if (error instanceof InputError) return { message: error.summary, problems: error.problems };
  const message = error instanceof Error ? error.message : `${error}`;
  const problems = error instanceof FileError ? [{ path: error.path, message: error.reason }] : [];
  return { message, problems };
}

/** All that a command prints: results to stdout, progress and problems to stderr. */
export class Reporter {
  readonly stdout: Terminal = new Terminal("stdout");
  readonly stderr: Terminal = new Terminal("stderr");
  readonly json: boolean;
  readonly verbose: boolean;
  readonly quiet: boolean;
  readonly #progress = new ProgressDisplay(this.stderr);

  constructor({ json = false, verbose = false, quiet = false }: ReportFlags) {
    const debug = !/^(|0|false|no|off)$/i.test(runtime.env("GUI_IMAGE_STUDIO_DEBUG") ?? "");
    this.json = json;
    this.quiet = quiet;
    this.verbose = verbose || debug;
  }

  /** The line that ends good work, for people. `--json` and `--quiet` drop it. */
  success(text: string, terminal: Terminal = this.stdout): void {
    this.#progress.end();
    if (this.json || this.quiet) return;
    terminal.write(`${this.#mark(terminal, "green", "✓")}${printable(text)}\n`);
  }

  /** The line that ends work of which some failed. `--json` drops it. */
  failure(text: string): void {
    this.#progress.end();
    if (!this.json) this.#line(`${this.#mark(this.stderr, "red", "✗")}${printable(text)}`);
  }

  /** The result for programs, as one line. Only `--json` prints it. */
  data(result: object): void {
    this.#progress.end();
    if (this.json) this.stdout.write(`${JSON.stringify(result)}\n`);
  }

  progress(label: string, done: number, total: number): void {
    if (!this.quiet) this.#progress.update(label, done, total);
  }

  /** What the program is doing, or advice. `--quiet` drops it. */
  note(text: string): void {
    if (!this.quiet) this.#line(printable(text));
  }

  /** A line for `--verbose`. */
  detail(text: string): void {
    if (this.verbose && !this.quiet) this.#line(this.stderr.paint("dim", printable(text)));
  }

  warn(problem: Problem | string): void {
    const text = typeof problem === "string" ? problem : `${problem.path}: ${problem.message}`;
    this.#line(`${this.stderr.paint("yellow", "warning:")} ${printable(text)}`);
  }

  /** Tells people of a failure, and of which `subject` if there are several. A bug gets its stack. */
  error(error: unknown, subject?: string): void {
    this.#progress.end();
    const isBug = !(error instanceof StudioError);
    const message = error instanceof Error ? error.message : `${error}`;
    const label = this.stderr.paint("red", isBug ? "internal error:" : "error:");
    const namesSubject = error instanceof FileError && error.path === subject;
    const text = !subject || namesSubject ? message : `${subject}: ${message}`;
    this.#line(`${label} ${printable(text)}`);
    if (isBug) this.#line("This is a bug in GUI Image Studio. Please report it with these lines.");
    if ((isBug || this.verbose) && error instanceof Error) {
      const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
      this.#line(this.stderr.paint("dim", frames.join("\n")));
    }
  }

  #mark(terminal: Terminal, colour: "green" | "red", sign: string): string {
    return terminal.columns === undefined ? "" : `${terminal.paint(colour, sign)} `;
  }

  #line(text: string): void {
    this.#progress.clear();
    this.stderr.write(`${text}\n`);
  }
}
