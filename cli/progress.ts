import { grouped } from "../lib/base/wording.ts";
import type { Terminal } from "./terminal.ts";

/** Work that is over sooner than this shows nothing. */
const FIRST_MS = { bar: 150, lines: 1000 };
const EVERY_MS = { bar: 60, lines: 2000 };

/** Shows how far long work is: a bar on a terminal, and a plain line now and then elsewhere. */
export class ProgressDisplay {
  readonly #terminal: Terminal;
  #due: number | undefined;
  #drawn = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  update(label: string, done: number, total: number): void {
    const terminal = this.#terminal;
    const kind = terminal.columns === undefined ? "lines" : "bar";
    const now = performance.now();
    this.#due ??= now + FIRST_MS[kind];
    if (done >= total) return this.end();
    if (now < this.#due) return;
    this.#due = now + EVERY_MS[kind];

    const count = `${grouped(done).padStart(grouped(total).length)}/${grouped(total)}`;
    if (terminal.columns === undefined) return terminal.write(`${label} ${count.trim()}\n`);
    const width = Math.max(0, Math.min(32, terminal.columns - label.length - count.length - 3));
    const filled = Math.round(width * done / total);
    const bar = terminal.paint("cyan", "━".repeat(filled)) +
      terminal.paint("dim", "─".repeat(width - filled));
    terminal.write(`\r${label} ${bar} ${count}\x1b[K`);
    this.#drawn = true;
  }

  /** Makes room for a line of text. */
  clear(): void {
    if (this.#drawn) this.#terminal.write("\r\x1b[K");
    this.#drawn = false;
  }

  end(): void {
    this.clear();
    this.#due = undefined;
  }
}
