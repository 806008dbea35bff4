import { runtime } from "../lib/runtime/runtime.ts";
import { attempt, errorCode } from "../lib/runtime/system_errors.ts";
import type { Stream } from "../lib/runtime/types.ts";

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

/** Text with its control characters spelled out, so that a file's name cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    // deno-lint-ignore no-control-regex
    /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Standard output or standard error. */
export class Terminal {
  /** The width, if a person is watching. */
  readonly columns: number | undefined;
  readonly #stream: Stream;
  readonly #colours: boolean;
  #closed = false;

  constructor(stream: Stream) {
    this.#stream = stream;
    this.columns = runtime.env("TERM") === "dumb" ? undefined : runtime.columns(stream);
    const forced = !["", "0"].includes(runtime.env("FORCE_COLOR") ?? "");
    this.#colours = !runtime.env("NO_COLOR") && (forced || this.columns !== undefined);
  }

  /** Whether a person is watching, in colour. */
  get showsPictures(): boolean {
    return this.#colours && this.columns !== undefined;
  }

  write(content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    attempt(this.#stream, "write", () => {
      try {
        for (let done = 0; done < bytes.length && !this.#closed;) {
          done += runtime.print(this.#stream, bytes.subarray(done));
        }
      } catch (error) {
        // A reader such as `head` has seen enough, and a broken stderr has nobody to be told to.
        if (errorCode(error) !== "EPIPE" && this.#stream === "stdout") throw error;
        this.#closed = true;
      }
    });
  }

  paint(style: keyof typeof STYLES, text: string): string {
    const [on, off] = STYLES[style];
    return this.#colours ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  }
}
