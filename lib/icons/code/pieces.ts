/** A stretch of source text, from `start` to before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A string literal, or several that stand side by side and so are one. */
export interface StringLiteral extends Span {
  /** Its text. An f-string or a template has one more piece than it has fields. */
  pieces: string[];
}

/** The parts of a source file that are not plain code. A literal may lie inside another's field. */
export interface SourcePieces {
  strings: StringLiteral[];
  /** Comments, regular expressions and the text of JSX. */
  ignored: Span[];
  /** The code inside f-strings and templates. */
  fields: Span[];
}

/** Stands for each character of a string literal in {@link Code}. */
export const STRING = "\0";

/** A source file in a form in which patterns find only code. */
export interface Code {
  /**
   * The source with blanks for all that is ignored and {@link STRING} for each character of a literal,
   * so that each offset stays what it was.
   */
  text: string;
  /** The same for the inside of each field that has a call, with its offset. */
  fields: { start: number; text: string }[];
  /** The literals by their start. */
  literals: ReadonlyMap<number, StringLiteral>;
}

/** The code of a source file with these pieces. */
export function codeOf(source: string, { strings, ignored, fields }: SourcePieces): Code {
  const covers = [
    ...strings.map(({ start, end }) => ({ start, end, filler: STRING })),
    ...ignored.map(({ start, end }) => ({ start, end, filler: " " })),
  ].sort((a, b) => a.start - b.start || b.end - a.end);
  const covered = (within: Span): string => {
    let text = "";
    let at = within.start;
    for (const { start, end, filler } of covers) {
      if (start < at || end > within.end) continue;
      text += source.slice(at, start) + filler.repeat(end - start);
      at = end;
    }
    return text + source.slice(at, within.end);
  };
  return {
    text: covered({ start: 0, end: source.length }),
    fields: fields.filter(({ start, end }) => source.slice(start, end).includes("("))
      .map((field) => ({ start: field.start, text: covered(field) })),
    literals: new Map(strings.map((literal) => [literal.start, literal])),
  };
}

/** The number of the line, from 1, that an offset lies in. */
export function lineAt(source: string, offset: number): number {
  return (source.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}
