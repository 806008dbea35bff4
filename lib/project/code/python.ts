// Finds the strings and comments of Python 3.14 and earlier.
import { PYTHON_ESCAPES } from "../../base/escapes.ts";
import type { Listener, Span, StringLiteral } from "./pieces.ts";

const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|(N\{[\w -]*\}|\r\n|[^]))/y;
const PREFIX = /(?<![\p{L}\p{N}_])(?:r?[bft]|[bft]r|[ru])$/iu;

/** A table, by character code, of some ASCII characters. */
function tableOf(characters: string): Uint8Array {
  return Uint8Array.from(
    { length: 128 },
    (_, code) => +characters.includes(String.fromCharCode(code)),
  );
}

// The characters that matter in each place.
const IN_CODE = tableOf(`#"'`);
const IN_FIELD = tableOf(`#"'()[]{}:`);
const IN_TEXT = tableOf(`"'\\{}\r\n`);
const IN_COMMENT = tableOf("\r\n");

const OPENING = tableOf("([{");
/** By character code, how a bracket changes the depth. */
const DEPTH = Int8Array.from(tableOf(")]}"), (closes, code) => OPENING[code] - closes);

// What may stand between two literals that Python joins.
const GAP_IN_LINE = /(?:[ \t\f]|\\\r?\n)*/y;
const GAP_IN_BRACKETS = /(?:\s|\\\r?\n|#.*)*/y;

const STRING_START = /(?:r?[bft]|[bft]r|[ru])?["']/iy;

/** Python itself stops at 150 strings inside one another. */
const DEEPEST = 200;

/** The strings and comments of a Python file. A bytes literal counts as a comment. */
export function readPython(source: string, listener: Listener): void {
  let at = 0;

  /** How many more brackets the last `seek` has passed that open than that close. */
  let opened = 0;

  /** Moves to the next of these characters, and gives it; at the end, nothing. */
  function seek(table: Uint8Array): string {
    let i = at;
    let depth = 0;
    for (; i < source.length; i++) {
      const code = source.charCodeAt(i);
      if (code > 127) continue;
      if (table[code]) break;
      depth += DEPTH[code];
    }
    opened = depth;
    return source[at = i] ?? "";
  }

  /** Moves to the quote of a literal that Python joins to the one before, if there is one. */
  function seekAdjoining(gap: RegExp): boolean {
    if (source[at] === "," || source[at] === ")") return false;
    gap.lastIndex = at;
    gap.test(source);
    STRING_START.lastIndex = gap.lastIndex;
    if (!STRING_START.test(source)) return false;
    at = STRING_START.lastIndex - 1;
    return true;
  }

  /** Reads code to the end of the file or, in a field, to the `}` or `:` that ends its expression. */
  function readCode(nesting: number): void {
    let brackets = 0;
    for (let sign; (sign = seek(nesting > 0 ? IN_FIELD : IN_CODE));) {
      brackets = Math.max(0, brackets + opened);
      if (sign === "#") {
        const start = at;
        seek(IN_COMMENT);
        if (nesting === 0) listener.ignored?.({ start, end: at });
      } else if (sign === '"' || sign === "'") {
        readStrings(nesting, brackets + nesting > 0 ? GAP_IN_BRACKETS : GAP_IN_LINE);
      } else if (nesting > 0 && brackets === 0 && (sign === "}" || sign === ":")) return;
      else {
        brackets = Math.max(0, brackets + DEPTH[source.charCodeAt(at++)]);
      }
    }
  }

  /** Reads a literal, and those that are joined to it. */
  function readStrings(nesting: number, gap: RegExp): void {
    const prefix = prefixHere();
    const literal: StringLiteral = { start: at - prefix.length, end: at, pieces: [], fields: [] };
    literal.pieces = readString(prefix, nesting, literal.fields);
    while (seekAdjoining(gap)) {
      const [first, ...rest] = readString(prefixHere(), nesting, literal.fields);
      literal.pieces.push(literal.pieces.pop() + first, ...rest);
    }
    literal.end = at;
    if (nesting > 0) return;
    if (prefix.includes("b")) listener.ignored?.(literal);
    else listener.string(literal);
  }

  function prefixHere(): string {
    if (at === 0 || !"rbftuRBFTU".includes(source[at - 1])) return "";
    return PREFIX.exec(source.slice(Math.max(0, at - 3), at))?.[0].toLowerCase() ?? "";
  }

  function readString(prefix: string, nesting: number, fields: Span[]): string[] {
    const quote = source[at];
    const quotes = source[at + 1] === quote && source[at + 2] === quote ? quote.repeat(3) : quote;
    at += quotes.length;
    const hasFields = prefix !== "" && /[ft]/.test(prefix) && nesting < DEEPEST;
    const pieces = readText(quotes, prefix.includes("r"), hasFields ? nesting + 1 : 0, fields);
    if (source.startsWith(quotes, at)) at += quotes.length;
    return pieces;
  }

  /** Reads up to the closing quotes, or to the `}` that ends a field's format, which has no `fields`. */
  function readText(quotes: string, isRaw: boolean, nesting: number, fields?: Span[]): string[] {
    const isFormat = fields === undefined;
    const pieces: string[] = [];
    let text = "";
    while (true) {
      const from = at;
      const sign = seek(IN_TEXT);
      text += source.slice(from, at);
      const endsLine = sign === "\n" || sign === "\r";
      if (sign === "" || source.startsWith(quotes, at) || endsLine && quotes.length === 1) break;
      if (sign === "}" && isFormat) break;
      if (sign === "\\") text += readEscape(isRaw, nesting > 0);
      else if (endsLine) {
        at += source.startsWith("\r\n", at) ? 2 : 1;
        text += "\n";
      } else if (nesting > 0 && sign === "{" && (isFormat || source[at + 1] !== "{")) {
        pieces.push(text);
        text = "";
        const field = readField(quotes, isRaw, nesting);
        fields?.push(field);
      } else {
        at += nesting > 0 && "{}".includes(sign) && source[at + 1] === sign ? 2 : 1;
        text += sign;
      }
    }
    pieces.push(text);
    return pieces;
  }

  function readField(quotes: string, isRaw: boolean, nesting: number): Span {
    const start = ++at;
    readCode(nesting);
    const end = at;
    if (source[at] === ":") {
      at++;
      readText(quotes, isRaw, nesting < DEEPEST ? nesting + 1 : 0);
    }
    if (source[at] === "}") at++;
    return { start, end };
  }

  function readEscape(isRaw: boolean, hasFields: boolean): string {
    // A backslash does not keep a brace from opening a field.
    if (at + 1 === source.length || hasFields && "{}".includes(source[at + 1])) return source[at++];
    if (isRaw && source.startsWith("\r\n", at + 1)) {
      return source.slice(at, at += 3).replace("\r", "");
    }
    if (isRaw) return source.slice(at, at += 2);
    ESCAPE.lastIndex = at;
    const [whole, x, u, long, octal, other] = ESCAPE.exec(source)!;
    at += whole.length;
    if (other !== undefined) return PYTHON_ESCAPES[other] ?? whole;
    const code = octal ? parseInt(octal, 8) : parseInt(x ?? u ?? long, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  }

  readCode(0);
}
