/** A stretch of source text, from `start` to before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A string literal, or several that stand side by side and so are one. */
export interface StringLiteral extends Span {
  /** Its text. An f-string or a template has one more piece than it has fields. */
  pieces: string[];
  /** The code between the pieces. */
  fields: Span[];
}

/** Hears, in order, of the parts of a source that are not code. Those inside a field are not told. */
export interface Listener {
  string(literal: StringLiteral): void;
  /** A comment, a regular expression or the text of JSX. */
  ignored?(span: Span): void;
}

/** Reads one language. It takes any text, as code that is being typed is often not valid. */
export type Reader = (source: string, listener: Listener) => void;

/** Stands for each character of a string literal in {@link Code}. */
export const STRING = "\0";

/** So many pieces of text are joined at a time, which keeps a huge table of strings small. */
const PIECES_AT_ONCE = 4096;

/** A source file, or a field of one, in a form in which patterns find only code. */
export class Code {
  readonly source: string;
  /** Where the source starts in its file. */
  readonly offset: number;
  readonly #read: Reader;
  #text: string | undefined;

  constructor(source: string, read: Reader, offset = 0) {
    [this.source, this.#read, this.offset] = [source, read, offset];
  }

  /**
   * The source with blanks for all that is ignored and {@link STRING} for each character of a literal,
   * so that each offset stays what it was.
   */
  get text(): string {
    return this.#text ??= this.#covered(() => {});
  }

  /** Tells of each literal, and keeps none. With `needsText`, one reading serves for `text` too. */
  eachString(string: Listener["string"], needsText = false): void {
    if (needsText) this.#text = this.#covered(string);
    else this.#read(this.source, { string });
  }

  /** The literal that starts here. */
  literalAt(start: number): StringLiteral | undefined {
    let end = start;
    while (this.text[end] === STRING) end++;
    let found: StringLiteral | undefined;
    // Brackets keep literals on several lines together.
    this.#read(`(${this.source.slice(start, end)})`, { string: (literal) => found ??= literal });
    const moved = (span: Span): Span => ({
      start: span.start + start - 1,
      end: span.end + start - 1,
    });
    return found && { ...moved(found), pieces: found.pieces, fields: found.fields.map(moved) };
  }

  /** The code of a field. */
  part({ start, end }: Span): Code {
    return new Code(this.source.slice(start, end), this.#read, this.offset + start);
  }

  #covered(tell: Listener["string"]): string {
    const done: string[] = [];
    let pieces: string[] = [];
    let at = 0;
    const cover = ({ start, end }: Span, filler: string): void => {
      pieces.push(this.source.slice(at, start), filler.repeat(end - start));
      at = end;
      if (pieces.length < PIECES_AT_ONCE) return;
      done.push(pieces.join(""));
      pieces = [];
    };
    this.#read(this.source, {
      string(literal) {
        cover(literal, STRING);
        tell(literal);
      },
      ignored: (span) => cover(span, " "),
    });
    return [...done, ...pieces, this.source.slice(at)].join("");
  }
}

/** The number of the line, from 1, that an offset lies in. */
export function lineAt(source: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    if (source[at] === "\n" || source[at] === "\r" && source[at + 1] !== "\n") line++;
  }
  return line;
}
