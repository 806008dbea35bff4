import { StudioError } from "../base/errors.ts";
import { PYTHON_ESCAPES } from "../base/escapes.ts";

/** What a literal can be. A tuple and a list are both arrays. */
export type Literal = string | number | Literal[] | Map<string, Literal>;

/** Source text that is not plain data. The message gives the line. */
export class LiteralError extends StudioError {
  override name = "LiteralError";
}

const DEEPEST = 16;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/**
 * Reads the Python or JavaScript literal that starts at `start`, without running anything: strings
 * (side by side or joined by `+`), whole numbers, tuples, lists and dictionaries.
 */
export function readLiteral(source: string, start: number): Literal {
  let at = start;

  function fail(expected: string): never {
    let line = 1;
    for (let i = source.indexOf("\n"); i >= 0 && i < at; i = source.indexOf("\n", i + 1)) line++;
    const found = at < source.length
      ? JSON.stringify(source.slice(at, at + 12))
      : "the end of the file";
    throw new LiteralError(`line ${line}: expected ${expected}, but found ${found}`);
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  }

  /** Skips blanks and comments, and gives the next character. */
  function peek(): string {
    while (take(/\s+|\\\r?\n|(?:#|\/\/).*/y));
    return source[at] ?? "";
  }

  function escape(): string {
    const hex = take(
      /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4}))/y,
    );
    if (hex) return String.fromCodePoint(parseInt(hex[1] ?? hex[2] ?? hex[3], 16));
    const octal = take(/\\([0-7]{1,3})/y);
    if (octal) return String.fromCharCode(parseInt(octal[1], 8));
    const [whole, letter] = take(/\\(\r\n|.)/sy) ?? fail("an escape");
    return PYTHON_ESCAPES[letter] ?? whole;
  }

  function string(): string | undefined {
    const opening = take(/([rub]{0,2})("""|'''|"|')/iy);
    if (!opening) return undefined;
    const [, prefix, quotes] = opening;
    let text = "";
    while (true) {
      text += take(/[^\\"'\n]*/y)![0];
      if (source.startsWith(quotes, at)) break;
      if (at >= source.length || source[at] === "\n" && quotes.length === 1) {
        fail(`a closing ${quotes}`);
      }
      if (source[at] !== "\\") text += source[at++];
      else text += /r/i.test(prefix) ? source.slice(at, at += 2) : escape();
    }
    at += quotes.length;
    return text;
  }

  function group(opener: string, depth: number): Literal {
    if (depth > DEEPEST) fail("less nesting");
    const items: Literal[] = [];
    const entries = new Map<string, Literal>();
    let commas = 0;
    for (at++; peek() !== CLOSERS[opener]; at++, commas++) {
      const item = value(depth + 1);
      if (opener !== "{") items.push(item);
      else if (typeof item !== "string" || peek() !== ":") fail('a name and ":"');
      else entries.set(item, (at++, value(depth + 1)));
      if (peek() === CLOSERS[opener]) break;
      if (peek() !== ",") fail(`"," or "${CLOSERS[opener]}"`);
    }
    at++;
    if (opener === "{") return entries;
    return opener === "(" && items.length === 1 && commas === 0 ? items[0] : items;
  }

  function value(depth: number): Literal {
    if (Object.hasOwn(CLOSERS, peek())) return group(source[at], depth);
    const digits = take(/\d+/y);
    if (digits) return Number(digits[0]);
    const pieces = [string() ?? fail("plain data")];
    while (true) {
      const isSum = peek() === "+";
      if (isSum) at++;
      peek();
      const piece = string() ?? (isSum ? fail("a string") : undefined);
      if (piece === undefined) return pieces.join("");
      pieces.push(piece);
    }
  }

  return value(0);
}
