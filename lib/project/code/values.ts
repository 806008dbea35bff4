// What little of an expression's value can be told without running it.
import { ANY, DIGITS } from "../patterns.ts";
import { flattened, itemsAt, JOINS, LONGEST_EXPRESSION, type Piece } from "./expressions.ts";
import { NAME } from "./imports.ts";
import { type Code, STRING, type StringLiteral } from "./pieces.ts";
import { isConstantName, Variables } from "./variables.ts";

/** One text that an expression may give, with wildcards for what cannot be told. */
export interface Value {
  text: string;
  /** If it is one literal that is written there: its offset in the file. */
  literal?: number;
  /** If it comes through variables: the offsets of the bindings that gave it. */
  origin?: string;
}

const UNKNOWN: Value[] = [{ text: ANY }];
/** Bounds on the work for one expression, which may refer to itself. */
const MOST = { values: 2000, steps: 5000, depth: 30, bindings: 50 };
/** The characters to look at and texts to join for a whole file, beside ten times its length. */
const SPARE_WORK = 3_000_000;

/** `a if dark else b`, `dark ? a : b` and `a or b`. */
const CHOICES = [
  /^(.*?)\bif\b.*?\belse\b(.*)$/ds,
  /^[^?]*\?(?![.?])([^:]*):(.*)$/ds,
  /^(.*?)(?:\bor\b|\|\||\?\?)(.*)$/ds,
];
const JOINED = /^(.+)([+/])(.*)$/ds;
/** Its fields stay in the text. */
const FORMATTED = /^([^%]+?)(?:%.*|\.\s*format\(_*\))$/ds;
const CALL = /^([^(]*|.*\.\w+)\(_*\)$/s;
const VARIABLE = new RegExp(String.raw`^((?:${NAME}\.)*)(${NAME})$`, "u");

/** Works out the expressions of one file. */
export class Evaluator {
  /** The offsets of the literals that values have come from. */
  readonly literals = new Set<number>();
  readonly #file: Code;
  /** The variables that are being worked out. */
  readonly #open = new Set<string>();
  #variables: Variables | undefined;
  #steps = 0;
  #work = 0;

  constructor(file: Code) {
    this.#file = file;
  }

  get variables(): Variables {
    return this.#variables ??= new Variables(this.#file.text);
  }

  /** `code` is the file, or a field in it. */
  valuesOf(code: Code, piece: Piece): Value[] {
    this.#steps = 0;
    return this.#values(code, piece, 0);
  }

  #values(code: Code, piece: Piece, depth: number): Value[] {
    const text = piece.text.replace(/^[\s\\]+/, "").trimEnd();
    const start = piece.start + piece.text.search(/[^\s\\]|$/);
    if (++this.#steps > MOST.steps || depth > MOST.depth || text.length > LONGEST_EXPRESSION) {
      return UNKNOWN;
    }
    if (text !== "" && text.replaceAll(STRING, "") === "") {
      const literal = code.literalAt(start);
      return literal ? this.#ofLiteral(code, literal, depth) : UNKNOWN;
    }
    if ((this.#work += text.length) > SPARE_WORK + 10 * this.#file.source.length) return UNKNOWN;
    const flat = flattened(text);
    const inner = (from: number, to: number): Value[] =>
      this.#values(code, { start: start + from, text: text.slice(from, to) }, depth + 1);
    const group = (match: RegExpExecArray, index: number): Value[] =>
      inner(...match.indices![index]!);

    const choice = CHOICES.map((pattern) => pattern.exec(flat)).find(Boolean);
    if (choice) return [...group(choice, 1), ...group(choice, 2)];
    const joined = JOINED.exec(flat);
    if (joined) {
      return this.#join([group(joined, 1), group(joined, 3)], joined[2] === "/" ? "/" : "");
    }
    const formatted = FORMATTED.exec(flat);
    if (formatted) return this.#join([group(formatted, 1)], "");

    const callee = CALL.exec(flat)?.[1];
    if (callee === "") return inner(1, text.length - 1);
    if (callee !== undefined && JOINS.test(callee)) {
      const parts = itemsAt(text, callee.length + 1).items.filter((item) =>
        !/^\w+\s*=/.test(item.text)
      )
        .map((item) => inner(item.start, item.start + item.text.length));
      // Any other function may put a folder before them.
      const isWhole = /(?:\bjoin|\bstr|Path)$/.test(callee) && parts.length > 0;
      return this.#join(isWhole ? parts : [UNKNOWN, ...parts], "/");
    }
    const [, owner, name] = VARIABLE.exec(text) ?? [];
    const isKnown = name && (/^(?:self\.|this\.)?$/.test(owner) || isConstantName(name));
    return isKnown ? this.#ofVariable(name, code.offset + start, depth) : UNKNOWN;
  }

  #ofLiteral(code: Code, { start, pieces, fields }: StringLiteral, depth: number): Value[] {
    this.literals.add(code.offset + start);
    if (fields.length === 0) return [{ text: pieces[0], literal: code.offset + start }];
    const parts = pieces.flatMap((text, i) => {
      if (!fields[i]) return [[{ text }]];
      const format = /^:[^{}]*/.exec(code.source.slice(fields[i].end, fields[i].end + 20))?.[0];
      if (format) return [[{ text }], [{ text: format.endsWith("d") ? DIGITS : ANY }]];
      const field = code.part(fields[i]);
      return [[{ text }], this.#values(field, { start: 0, text: field.text }, depth + 1)];
    });
    return this.#join(parts, "");
  }

  #ofVariable(name: string, at: number, depth: number): Value[] {
    if (this.#open.has(name)) return UNKNOWN;
    this.#open.add(name);
    const values = this.variables.bindingsOf(name, at).slice(0, MOST.bindings + 1).flatMap((
      binding,
      i,
    ) =>
      i === MOST.bindings ? UNKNOWN : this.variables.valuesOf(binding)
        .flatMap((piece) => this.#values(this.#file, piece, depth + 1))
        .map(({ text, origin = "" }) => ({ text, origin: `${origin} ${binding.at}` }))
    );
    this.#open.delete(name);
    return values.length > 0 ? values : UNKNOWN;
  }

  /** Every text that is one value of each part. A part with too many counts as unknown. */
  #join([first, ...rest]: Value[][], separator: string): Value[] {
    let joined = first;
    for (const part of rest) {
      const values = joined.length * part.length > MOST.values ? UNKNOWN : part;
      this.#work += joined.length * values.length;
      joined = joined.flatMap((start) =>
        values.map(({ text, origin = "" }) => ({
          text: start.text + separator + text,
          origin: (start.origin ?? "") + origin,
        }))
      );
    }
    return [...new Map(joined.map(({ text, origin }) => [text, origin]))].map(([text, origin]) => ({
      text: text.length > 20 * LONGEST_EXPRESSION ? ANY : text,
      origin,
    }));
  }
}
