// What little of an expression's value can be told without running it.
import { NAME } from "./imports.ts";
import { STRING } from "./pieces.ts";

/** A piece of code, with its offset in the text that it is from. */
export interface Piece {
  start: number;
  text: string;
}

/** `"a"`, `"a" if dark else "b"` and `dark ? "a" : "b"`. */
const CHOICES = new RegExp(
  String.raw`^[\s(]*(?:(${STRING}+)(?:\s*if\b(?:(?!\belse\b)[^])*else\s*(${STRING}+))?|` +
    String.raw`[^?]*\?\s*(${STRING}+)\s*:\s*(${STRING}+))[\s)]*$`,
  "d",
);
const VARIABLE = new RegExp(String.raw`^(${NAME})\s*$`, "u");
/** `for a, b in` and `for (const [a, b] of`. */
const LOOP = /\bfor\b[\s(]*(?:(?:const|let)\s+)?[[(]?([^()[\]\n;]+?)[\])]?\s+(?:in|of)\b\s*/g;

/** The items between the bracket that ends at `start` and its partner, and where that ends. */
export function itemsAt(text: string, start: number): { items: Piece[]; end: number } {
  const items: Piece[] = [];
  let depth = 0;
  for (let at = start;; at++) {
    const sign = text[at] ?? ")";
    if ("([{".includes(sign)) depth++;
    else if (depth > 0 && at < text.length) depth -= Number(")]}".includes(sign));
    else if (",)]}".includes(sign)) {
      const item = text.slice(start, at).trimStart();
      if (item !== "") items.push({ start: at - item.length, text: item });
      if (sign !== ",") return { items, end: at + 1 };
      start = at + 1;
    }
  }
}

/** The offsets of the literals that an expression's value is one of; none if that cannot be told. */
export function literalsOf(text: string, expression: Piece): number[] {
  const direct = ({ start, text }: Piece): number[] =>
    CHOICES.exec(text)?.indices?.slice(1).flatMap((place) => place ? start + place[0] : []) ?? [];
  const variable = VARIABLE.exec(expression.text)?.[1];
  const values = variable ? loopValues(text, variable, expression.start) : [expression];
  const literals = values.map(direct);
  return literals.every((each) => each.length > 0) ? literals.flat() : [];
}

/** The values of a variable at some place in a loop over a list that is written out. */
function loopValues(text: string, variable: string, at: number): Piece[] {
  const targetsOf = (loop: RegExpExecArray): string[] => loop[1].split(",").map((t) => t.trim());
  const loop = [...text.slice(0, at).matchAll(LOOP)].findLast((each) =>
    targetsOf(each).includes(variable)
  );
  if (!loop) return [];
  const start = loop.index + loop[0].length;
  const head = listAt(text, start);
  // After an assignment, or in a function of its own, the name may be another variable.
  const changes = String.raw`\b(?:def|lambda|function)\b|=>|${word(variable)}\s*[+:]?=(?!=)`;
  if (!head || new RegExp(changes, "u").test(text.slice(head.end, at))) return [];

  const targets = targetsOf(loop);
  if (targets.length === 1) return head.items;
  return head.items.map((row) =>
    /^[[(]/.test(row.text) && itemsAt(text, row.start + 1).items[targets.indexOf(variable)] ||
    { ...row, text: "" }
  );
}

/** The items of the list or tuple in a loop's head, which may be a constant of the same file. */
function listAt(text: string, start: number): { items: Piece[]; end: number } | undefined {
  const isLast = (end: number): boolean => /^[ \t]*(?:[:);\r\n]|$)/.test(text.slice(end, end + 80));
  if ("[(".includes(text[start] ?? " ")) {
    const list = itemsAt(text, start + 1);
    return isLast(list.end) ? list : undefined;
  }
  const constant = /^[A-Z][A-Z\d_]*\b/.exec(text.slice(start, start + 80))?.[0];
  if (!constant || !isLast(start + constant.length)) return undefined;
  const changes = [
    ...text.matchAll(new RegExp(String.raw`${word(constant)}\s*(?:\+?=\s*|\.)`, "gu")),
  ];
  const value = changes.length === 1 ? changes[0].index + changes[0][0].length : -1;
  const list = /^[[(]/.test(text[value] ?? "") ? listAt(text, value) : undefined;
  return list && { items: list.items, end: start };
}

function word(name: string): string {
  return String.raw`(?<![\p{L}\p{N}_$.])${name.replaceAll("$", "\\$")}(?![\p{L}\p{N}_$])`;
}
