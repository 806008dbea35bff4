// What a variable may hold, as far as one file tells.
import { expressionAt, flattened, itemsAt, type Piece } from "./expressions.ts";
import { NAME } from "./imports.ts";
import type { Span } from "./pieces.ts";

/** `for a, b in` and `for (const [a, b] of`. */
const LOOP =
  /\bfor\b[\s(]*(?:(?:const|let)\s+)?(?:\[\s*)?([^()[\]\s;][^()[\]\n;]{0,200}?)(?<!\s)(?:\s*[\])])?\s+(?:in|of)\b\s*/g;
const ASSIGNMENT = new RegExp(
  String
    .raw`(?:^|[:;])[ \t]*(?!(?:else|try|finally)\b)(?:(?:export|const|let|var)\s+)*((?:self|this)\.)?(${NAME})[ \t]*(?::[^=\n]{0,200})?=(?![=>])\s*`,
  "gmu",
);
/** Text all of whose names get values that we do not follow. */
const OTHER_BINDING =
  /\b(?:def|function)\b[^(\n]{0,200}\([^)]{0,2000}|\blambda\b[^:\n]*|\bfor\b[^\n]{0,200}?\b(?:in|of)\b|\bas\s+\w+|\b\w+\s*(?=(?:[-+*/%|&:]|\?\?)=|=>)|\([^()]{0,200}\)\s*=>|(?:^|[:;])[ \t([]*[\w.*]+(?:[ \t]*,[ \t]*[\w.*]+)+[ \t)\],]*=(?!=)|=[ \t]*[\w.]+[ \t]*(?==(?!=))/gm;
/** The same, where the name may belong to any function. */
const CHANGE =
  /\b(?:global|nonlocal)\b[^\n;]*|\b\w+(?=\.(?:append|extend|insert|push|update)\(|\[[^\n=]{0,200}\][ \t]*\+?=(?!=))|(?<!self|this)\.\w+(?=[ \t]*=(?![=>]))|\.\w+(?=[ \t]*[+%/]=)/g;
const FUNCTION = /^([ \t]*)(?:async[ \t]+)?def\b/gm;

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
  const last = [...before.matchAll(ASSIGNMENT)].findLast(([, , name]) => isConstantName(name));
  const between = last && flattened(before.slice(last.index + last[0].length));
  return between !== undefined && /^(?:\w*[([{]_*)?$/.test(between) ? last![2] : undefined;
}

/** One place where a variable gets a value. */
export interface Binding {
  at: number;
  /** Where the assigned value starts, or the list of a loop. A change that we do not follow has none. */
  start?: number;
  /** For a loop: the variable's place among its targets, and how many those are. */
  target?: { index: number; of: number };
  /** Whether it counts in every function, as that of an attribute does. */
  isShared?: boolean;
}

/**
 * The variables of one file, whose text is that of a `Code`. The order of the statements does not
 * count: a variable may hold whatever it gets anywhere in its Python function, or else in the file.
 */
export class Variables {
  readonly #text: string;
  readonly #bindings = new Map<string, Binding[]>();
  readonly #functions: Span[];

  constructor(text: string) {
    this.#text = text;
    this.#functions = [...text.matchAll(FUNCTION)].map(({ 1: { length }, index }) => {
      const end = new RegExp(String.raw`\n[ \t]{0,${length}}[^\s)\]]`, "g");
      end.lastIndex = index;
      return { start: index, end: end.exec(text)?.index ?? text.length };
    });
    for (const { 0: whole, 1: owner, 2: name, index: at } of text.matchAll(ASSIGNMENT)) {
      this.#add(name, { at, start: at + whole.length, isShared: Boolean(owner) });
    }
    const loops = new Set<number>();
    for (const { 0: whole, 1: list, index: at } of text.matchAll(LOOP)) {
      loops.add(at);
      list.split(",").forEach((name, index, { length }) =>
        this.#add(name.trim(), { at, start: at + whole.length, target: { index, of: length } })
      );
    }
    for (const pattern of [OTHER_BINDING, CHANGE]) {
      for (const { 0: whole, index: at } of text.matchAll(pattern)) {
        for (const name of !loops.has(at) && whole.match(/[\p{L}\p{N}_$]+/gu) || []) {
          this.#add(name, { at, isShared: pattern === CHANGE });
        }
      }
    }
  }

  /** The bindings that count for a name at some place. */
  bindingsOf(name: string, at: number): Binding[] {
    const all = this.#bindings.get(name) ?? [];
    const isIn = ({ start, end }: Span, place: number): boolean => start <= place && place < end;
    const around = this.#functions.filter((each) => isIn(each, at));
    for (const scope of [...around.reverse(), undefined]) {
      const own = all.filter((binding) =>
        !binding.isShared && (!scope || isIn(scope, binding.at)) &&
        this.#functions.findLast((each) => isIn(each, binding.at)) === scope
      );
      if (own.length > 0) return [...own, ...all.filter(({ isShared }) => isShared)];
    }
    return all;
  }

  /** The expressions for what a binding gives. One that is empty stands for what we do not follow. */
  valuesOf({ at, start, target }: Binding): Piece[] {
    const unknown = { start: at, text: "" };
    if (start === undefined) return [unknown];
    if (!target) return [expressionAt(this.#text, start) ?? unknown];
    const column = (row: Piece): Piece | undefined => this.#listAt(row.start, /^/)?.[target.index];
    return this.#loopItems(start)?.map((row) => target.of === 1 ? row : column(row) ?? unknown) ??
      [unknown];
  }

  /** Whether a name gets a value anywhere in a way that we do not follow. */
  isChanged(name: string): boolean {
    return this.#bindings.get(name)?.some(({ start }) => start === undefined) ?? false;
  }

  #add(name: string, binding: Binding): void {
    if (!this.#bindings.get(name)?.push(binding)) this.#bindings.set(name, [binding]);
  }

  /** The items of the list in a loop's head, which may be a constant of the same file. */
  #loopItems(start: number): Piece[] | undefined {
    const head = this.#text.slice(start, start + 80);
    const [only, ...more] = this.#bindings.get(/^\w+(?=[ \t]*[:)\]\r\n])/.exec(head)?.[0] ?? "") ??
      [];
    const isConstant = only && more.length === 0 && !only.target;
    return this.#listAt(isConstant ? only.start ?? start : start, /^[ \t]*(?:[:)\]};\r\n]|$)/);
  }

  /** The items of a list or a tuple that starts here, if what follows it fits a pattern. */
  #listAt(start: number, after: RegExp): Piece[] | undefined {
    if (!"[(".includes(this.#text[start] ?? " ")) return undefined;
    const { items, end } = itemsAt(this.#text, start + 1);
    return after.test(this.#text.slice(end, end + 80)) ? items : undefined;
  }
}
