/** A string or a comment. Our Python is for 3.8, so no f-string has its own quote inside it. */
const STRING_OR_COMMENT =
  /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|#.*/g;

/** Comments that speak to a type checker or a linter, or mark a place in a template. */
const DIRECTIVE = /^# (?:type:|noqa:|\{)/;

/** The text of a Python file, with patterns that match its code and never the inside of a string. */
export class PythonSource {
  readonly text: string;
  /** The text with `"` for each character of a string, `#` of a comment, and `!` of a directive. */
  readonly #masked: string;

  constructor(text: string) {
    this.text = text;
    this.#masked = text.replace(
      STRING_OR_COMMENT,
      (token) => (token[0] !== "#" ? '"' : DIRECTIVE.test(token) ? "!" : "#").repeat(token.length),
    );
  }

  /** The real text of each match of a global pattern. */
  find(pattern: RegExp): string[] {
    return [...this.#masked.matchAll(pattern)]
      .map((match) => this.text.slice(match.index, match.index + match[0].length));
  }

  /** The text with each match of a global pattern replaced. `by` sees the match in its masked form. */
  replace(pattern: RegExp, by: (match: RegExpExecArray) => string): string {
    let [text, from] = ["", 0];
    for (const match of this.#masked.matchAll(pattern)) {
      text += this.text.slice(from, match.index) + by(match);
      from = match.index + match[0].length;
    }
    return text + this.text.slice(from);
  }
}
