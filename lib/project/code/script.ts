import jsTokens from "npm:js-tokens@10.0.3";
import type { Listener, StringLiteral } from "./pieces.ts";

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

/** TypeScript's `!` after a value, before a sign that would else start a pattern or a tag. */
const NON_NULL = /(?<=[\w$)\]])(?<!\b(?:return|typeof|case|await|yield|else|in|of))!(?=\s*[/<])/g;
/** What may be a tag, or the parameters of a generic function: `<T,>`, `<T>`, `<T extends U>`. */
const MAYBE_GENERIC = /<(?=(?:const\s+)?([A-Z_][\w$]*)(?:\s*[,>=]|\s+extends\s))/g;

/** The strings and comments of JavaScript or TypeScript. With `jsx`, `<` may open a tag. */
export function readScript(source: string, listener: Listener, jsx: boolean): void {
  const templates: StringLiteral[] = [];
  const tell = (literal: StringLiteral): unknown =>
    templates.length > 0 || listener.string(literal);
  const javascript = withoutTypeSigns(source, jsx);
  let end = 0;
  for (const { type, value } of jsx ? jsTokens(javascript, { jsx }) : jsTokens(javascript)) {
    const start = end;
    end += value.length;
    switch (type) {
      case "StringLiteral":
      case "NoSubstitutionTemplate":
        tell({ start, end, pieces: [unescaped(source.slice(start + 1, end - 1))], fields: [] });
        break;
      case "JSXString":
        tell({ start, end, pieces: [source.slice(start + 1, end - 1)], fields: [] });
        break;
      case "TemplateHead":
        templates.push({
          start,
          end,
          pieces: [unescaped(source.slice(start + 1, end - 2))],
          fields: [],
        });
        break;
      case "TemplateMiddle":
      case "TemplateTail": {
        const template = templates.at(-1)!;
        const isTail = type === "TemplateTail";
        template.fields.push({ start: template.end, end: start });
        template.pieces.push(unescaped(source.slice(start + 1, end - (isTail ? 1 : 2))));
        template.end = end;
        if (isTail) tell(templates.pop()!);
        break;
      }
      case "SingleLineComment":
      case "MultiLineComment":
      case "HashbangComment":
      case "RegularExpressionLiteral":
      case "JSXText":
        if (templates.length === 0) listener.ignored?.({ start, end });
    }
  }
}

/** The source with blanks for the signs of TypeScript that would lead a reader of JavaScript astray. */
function withoutTypeSigns(source: string, jsx: boolean): string {
  const text = source.includes("!") ? source.replace(NON_NULL, " ") : source;
  if (!jsx || !text.includes("<")) return text;
  const closed = new Set(text.match(/(?<=<\/\s*)[\w$]+/g));
  return text.replace(MAYBE_GENERIC, (sign, name) => closed.has(name) ? sign : " ");
}

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (whole, x, u, braced, other?: string) => {
    if (other !== undefined) return /[\r\n\u2028\u2029]/.test(other) ? "" : LETTERS[other] ?? other;
    const code = parseInt(x ?? u ?? braced, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
