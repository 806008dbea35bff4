import { PYTHON_ESCAPES } from "../base/escapes.ts";
import { LiteralError } from "../targets/literal.ts";

const BACKSLASH = 0x5c;
const NEWLINE = 0x0a;

/** By character code, the value of a hexadecimal digit, or -1. */
const DIGITS = Int8Array.from({ length: 128 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(value) ? -1 : value;
});

/**
 * Reads the Python bytes that start at `start`: one literal, or several side by side in brackets.
 * A module of pyrcc has tens of millions of escapes, too many for `readLiteral` to make a string of.
 */
export function readBytesLiteral(source: string, start: number): Uint8Array {
  const opening = source[start] === "(" ? /[(\s]*b?("""|'''|"|')/y : /b?("""|'''|"|')/y;
  const bytes = new Uint8Array(source.length - start);
  let length = 0;
  let at = start;
  const fail = (what: string): LiteralError =>
    new LiteralError(`line ${source.slice(0, at).split("\n").length}: ${what}`);

  while (true) {
    opening.lastIndex = at;
    const quotes = opening.exec(source)?.[1];
    if (quotes === undefined) break;
    const quote = quotes.charCodeAt(0);
    for (at = opening.lastIndex;;) {
      const code = source.charCodeAt(at);
      if (code === quote && source.startsWith(quotes, at)) break;
      if (at >= source.length) throw fail("the file is cut short");
      if (code > 0x7f || code === NEWLINE && quotes.length === 1) {
        throw fail("the data are damaged");
      }
      if (code !== BACKSLASH) {
        bytes[length++] = code;
        at++;
        continue;
      }
      const letter = source[at + 1] ?? "";
      if (letter === "x") {
        const [high, low] = [DIGITS[source.charCodeAt(at + 2)], DIGITS[source.charCodeAt(at + 3)]];
        if (!(high >= 0 && low >= 0)) throw fail("the data are damaged or cut short");
        bytes[length++] = high << 4 | low;
        at += 4;
      } else if (letter === "\n" || letter === "\r") {
        at += source.startsWith("\r\n", at + 1) ? 3 : 2;
      } else {
        const octal = /^[0-7]{1,3}/.exec(source.slice(at + 1, at + 4))?.[0];
        const value = octal ? parseInt(octal, 8) : PYTHON_ESCAPES[letter]?.charCodeAt(0);
        bytes[length++] = value ?? BACKSLASH;
        at += value === undefined ? 1 : 1 + (octal ?? letter).length;
      }
    }
    at += quotes.length;
  }
  if (at === start) throw fail("expected bytes");
  return bytes.slice(0, length);
}
