// What a variable may hold, as far as one file tells.
import { expressionAt, flattened, itemsAt, type Piece } from "./expressions.ts";
import { NAME } from "./imports.ts";

/** `for a, b in` and `for (const [a, b] of`. */
const LOOP =
  /\bfor\b[\s(]*(?:(?:const|let)\s+)?(?:\[\s*)?([^()[\]\s;][^()[\]\n;]{0,200}?)(?<!\s)(?:\s*[\])])?\s+(?:in|of)\b\s*/g;
const ASSIGNMENT = new RegExp(
  String
    .raw`^[ \t]*(?:(?:export|const|let|var)\s+)*(?:self\.|this\.)?(${NAME})[ \t]*(?::[^=\n]{0,200})?=(?![=>])\s*`,
  "gmu",
);
/** Where a name gets a value in another way than by an assignment of its own. */
const BINDING =
  /\b(?:def|function)\b[^(\n]{0,200}\([^)]{0,2000}|\blambda\b[^:\n]*|\bfor\b[^\n]{0,200}?\b(?:in|of)\b|\bas\s+\w+|\w+\s*(?=[+:]=|=>)|\([^()]{0,200}\)\s*=>|^[ \t]*\w+(?:[ \t]*,[ \t]*\w+)+[ \t]*=/gm;

const LONGEST_TABLE = 2000;

/** Whether a name is written as constants are. */
export function isConstantName(name: string): boolean {
  return /^_*[A-Z][A-Z\d_]*$/.test(name);
}

/** The constant that an expression is, or is an item of: `ICONS` for `names.ICONS[state]`. */
export function constantIn(expression: string): string | undefined {
  const name = /^(?:\w+\.)*(\w+)(?:\[_*\])*$/.exec(flattened(expression.trim()))?.[1];
  return name && isConstantName(name) ? name : undefined;
}

/** The constant whose value starts at some place, or is a table that has this place in it. */
export function constantAround(text: string, at: number): string | undefined {
  const before = text.slice(Math.max(0, at - LONGEST_TABLE), at);
  const last = [...before.matchAll(ASSIGNMENT)].findLast(([, name]) => isConstantName(name));
  const between = last && flattened(before.slice(last.index + last[0].length));
  return between !== undefined && /^(?:\w*[([{]_*)?$/.test(between) ? last![1] : undefined;
}

/** The variables of one file, whose text is that of a `Code`. */
export class Variables {
  readonly #text: string;
  #assignments: Map<string, number[]> | undefined;
  #bound: Set<string> | undefined;
  #loops: RegExpExecArray[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** All that is assigned to a name. There is nothing if it also gets values that we cannot see. */
  assigned(name: string): Piece[] {
    const text = this.#text;
    if (!this.#assignments) {
      this.#assignments = new Map();
      for (const { 0: whole, 1: target, index } of text.matchAll(ASSIGNMENT)) {
        const start = index + whole.length;
        if (!this.#assignments.get(target)?.push(start)) this.#assignments.set(target, [start]);
      }
    }
    const starts = this.#assignments.get(name) ?? [];
    if (!isConstantName(name)) {
      if (starts.length !== 1) return [];
      this.#bound ??= new Set(text.match(BINDING)?.join(" ").match(/[\p{L}\p{N}_$]+/gu));
      if (this.#bound.has(name)) return [];
    }
    return starts.map((start) => expressionAt(text, start) ?? { start, text: "" });
  }

  /** The values of a variable at some place in a loop over a list that is written out. */
  looped(variable: string, at: number): Piece[] {
    this.#loops ??= [...this.#text.matchAll(LOOP)];
    const loop = this.#loops.findLast((each) =>
      each.index < at && targetsOf(each).includes(variable)
    );
    return loop ? loopValues(this.#text, loop, variable, at) : [];
  }
}

function targetsOf(loop: RegExpExecArray): string[] {
  return loop[1].split(",").map((target) => target.trim());
}

function loopValues(text: string, loop: RegExpExecArray, variable: string, at: number): Piece[] {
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
