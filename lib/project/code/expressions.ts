// Where expressions start and end, in the text of a `Code`.
import { type Span, STRING } from "./pieces.ts";

/** A piece of code, with its offset in the text that it is from. */
export interface Piece {
  start: number;
  text: string;
}

/** No expression for a name is longer, and looking further would make a large file slow. */
export const LONGEST_EXPRESSION = 1000;

/** No expression for a name lies in more brackets. */
const DEEPEST_EXPRESSION = 10;

/** The name of a function that is taken to join its arguments to a path, or to pass one on. */
export const JOINS = /(?:^|\.)\s*(?:join|str|resolve|\w*(?:path|resource|asset)\w*)$/i;

const IN_OPERAND = new RegExp(`[\\p{L}\\p{N}_$.${STRING}]`, "u");
const GAP = String.raw`[\s\\]{0,200}`;
const OPERATOR_AFTER = new RegExp(`${GAP}[+/%](?!=)${GAP}`, "y");
const OPERATOR_BEFORE = new RegExp(`(?<=([+/%]${GAP}))(?<=([^\\s\\\\])(${GAP})[+/%]${GAP})`, "y");

/** The items between the bracket that ends at `start` and its partner, and where that ends. */
export function itemsAt(
  text: string,
  start: number,
  longest = Infinity,
): { items: Piece[]; end: number } {
  const items: Piece[] = [];
  const last = Math.min(text.length, start + longest);
  let depth = 0;
  for (let at = start;; at++) {
    const sign = at < last ? text[at] : ")";
    if ("([{".includes(sign)) depth++;
    else if (depth > 0 && at < last) depth -= Number(")]}".includes(sign));
    else if (",)]}".includes(sign)) {
      const item = text.slice(start, at).trimStart();
      if (item !== "") items.push({ start: at - item.length, text: item });
      if (sign !== ",") return { items, end: at + 1 };
      start = at + 1;
    }
  }
}

/** Some code with `_` for all that stands inside brackets. */
export function flattened(text: string): string {
  let depth = 0;
  return text.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (part) => {
    if (")]}".includes(part)) depth--;
    const shown = depth > 0 ? "_".repeat(part.length) : part;
    if ("([{".includes(part)) depth++;
    return shown;
  });
}

/** The expression that starts here and ends with its line, unless it is too long. */
export function expressionAt(text: string, start: number): Piece | undefined {
  const flat = flattened(text.slice(start, start + LONGEST_EXPRESSION));
  const length = flat.search(/(?<![\\+\r])\r?\n(?!\s*[+?:])|[;,]|$/);
  return length < LONGEST_EXPRESSION
    ? { start, text: text.slice(start, start + length) }
    : undefined;
}

/** All that `+`, `/`, `%` and calls such as `os.path.join` make of the operand at some place. */
export function chainAround(text: string, at: number): Span {
  const [first, last] = [
    Math.max(0, at - LONGEST_EXPRESSION),
    Math.min(text.length, at + LONGEST_EXPRESSION),
  ];

  /** Moves over one operand in a direction, or with `depth` out of the brackets that it is in. */
  function pass(from: number, step: 1 | -1, depth = 0): number {
    const [opening, closing] = step > 0 ? ["([{", ")]}"] : [")]}", "([{"];
    const leaves = depth > 0;
    for (let i = from; step > 0 ? i < last : i > first; i += step) {
      const sign = text[step > 0 ? i : i - 1];
      if (opening.includes(sign)) depth++;
      else if (depth === 0 && !IN_OPERAND.test(sign)) return i;
      else if (closing.includes(sign) && --depth === 0 && leaves) return i + step;
    }
    return step > 0 ? last : first;
  }

  let chain: Span = { start: at, end: at };
  for (let { start, end } = chain, depth = 0;;) {
    [start, end] = [pass(start, -1), pass(end, 1)];
    OPERATOR_BEFORE.lastIndex = start;
    OPERATOR_AFTER.lastIndex = end;
    const before = start > first && OPERATOR_BEFORE.exec(text);
    if (before) start -= before[1].length + before[3].length;
    else if (end < last && OPERATOR_AFTER.test(text)) end = OPERATOR_AFTER.lastIndex;
    else {
      chain = { start, end };
      const open = pass(start, -1, 1);
      if (open <= first || text[open] !== "(" || ++depth > DEEPEST_EXPRESSION) return chain;
      const callee = text.slice(pass(open, -1), open);
      const close = pass(end, 1, 1);
      const isGroup = callee === "" && !flattened(text.slice(open + 1, close - 1)).includes(",");
      if (!isGroup && !JOINS.test(callee)) return chain;
      [start, end] = [open, close];
    }
  }
}
