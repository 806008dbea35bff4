import jsTokens from "npm:js-tokens@10.0.3";
import type { SourcePieces, StringLiteral } from "./pieces.ts";

const LETTERS: Record<string, string> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(\r\n|[^]))/g;

/** The strings and comments of JavaScript or TypeScript. With `jsx`, `<` may open a tag. */
export function readScript(source: string, jsx: boolean): SourcePieces {
  const found: SourcePieces = { strings: [], ignored: [], fields: [] };
  const templates: StringLiteral[] = [];
  let end = 0;
  for (const { type, value } of jsx ? jsTokens(source, { jsx }) : jsTokens(source)) {
    const start = end;
    end += value.length;
    switch (type) {
      case "StringLiteral":
      case "NoSubstitutionTemplate":
        found.strings.push({ start, end, pieces: [unescaped(value.slice(1, -1))] });
        break;
      case "JSXString":
        found.strings.push({ start, end, pieces: [value.slice(1, -1)] });
        break;
      case "TemplateHead":
        templates.push({ start, end, pieces: [unescaped(value.slice(1, -2))] });
        break;
      case "TemplateMiddle":
      case "TemplateTail": {
        const template = templates.at(-1)!;
        const isTail = type === "TemplateTail";
        found.fields.push({ start: template.end, end: start });
        template.pieces.push(unescaped(value.slice(1, isTail ? -1 : -2)));
        template.end = end;
        if (isTail) found.strings.push(templates.pop()!);
        break;
      }
      case "SingleLineComment":
      case "MultiLineComment":
      case "HashbangComment":
      case "RegularExpressionLiteral":
      case "JSXText":
        found.ignored.push({ start, end });
    }
  }
  return found;
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (whole, x, u, braced, other?: string) => {
    if (other !== undefined) return /[\r\n\u2028\u2029]/.test(other) ? "" : LETTERS[other] ?? other;
    const code = parseInt(x ?? u ?? braced, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
