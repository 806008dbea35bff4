import { ANY, referencesIn } from "../patterns.ts";
import { findCalls, NAME_ARGUMENT } from "./calls.ts";
import { chainAround } from "./expressions.ts";
import { importsOf } from "./imports.ts";
import { languageOf } from "./languages.ts";
import { Code, lineAt, type StringLiteral } from "./pieces.ts";
import { Evaluator } from "./values.ts";
import { isConstantName } from "./variables.ts";

/** A place in the code that may name an image. */
export interface Mention {
  /** With wildcards where it is computed. */
  text: string;
  /**
   * An `argument` is given as the name to one of the module's functions. A `part` is joined with
   * more to something that has a mention of its own.
   */
  role: "argument" | "part" | "other";
  /** Whether it is one literal, and so certain. */
  isLiteral?: boolean;
  /** The longer side that its call states. */
  size?: number;
  /** The constant that it is assigned to; for an argument, the one that it is. */
  constant?: string;
  /** As in `src/app.py:12`. */
  place(): string;
}

/** Quick tests, which most of a program's strings fail. */
export interface Sieve {
  mayName(text: string): boolean;
  /** Whether a text may be a part of a name. */
  mayBeIn(text: string): boolean;
}

const ANY_FUNCTION = new RegExp(Object.keys(NAME_ARGUMENT).join("|"));
const OPERATOR_AFTER = /[\s\\]{0,80}[+/%.]/y;
const OPERATOR_BEFORE = /(?<=[+/][\s\\]{0,80})/y;
/** A longer text is no path. */
const LONGEST_NAME = 500;
/** A text that a file has more often than this stands in a table, and is not looked at again. */
const MOST_REPEATS = 2000;

/**
 * Every name that a source file gives to this module, its strings that pass a sieve, and what the code
 * joins those to.
 */
export async function mentionsIn(
  path: string,
  source: string,
  module: string,
  sieve: Sieve,
): Promise<Mention[]> {
  const { read, hasCode } = await languageOf(path);
  const file = new Code(source, read);
  const evaluator = new Evaluator(file);
  const mayCall = hasCode && source.includes(module) && ANY_FUNCTION.test(source);
  const imported = mayCall ? importsOf(file, module) : undefined;
  const mentions: Mention[] = [];
  const repeats = new Map<string, number>();
  /** The offsets of the literals that are arguments. */
  const given = new Set<number | undefined>();
  const add = (text: string, at: number, more: Omit<Mention, "text" | "place">): void =>
    void mentions.push({ text, ...more, place: () => `${path}:${lineAt(source, at)}` });

  function addArguments(code: Code): void {
    for (const { name, size } of imported ? findCalls(code.text, imported, file.text) : []) {
      const last = name.text.trim().split(".").at(-1)!;
      const constant = isConstantName(last) ? last : undefined;
      for (const { text, literal } of evaluator.valuesOf(code, name)) {
        given.add(literal);
        const isLiteral = literal !== undefined;
        add(text, literal ?? code.offset + name.start, {
          role: "argument",
          isLiteral,
          size,
          constant,
        });
      }
    }
  }

  function addLiteral(code: Code, { start, end, pieces }: StringLiteral): void {
    const [text, at] = [pieces.length === 1 ? pieces[0] : pieces.join(ANY), code.offset + start];
    for (const reference of referencesIn(text)) add(reference, at, { role: "other" });
    if (text.length > LONGEST_NAME || given.has(at)) return;
    const isJoined = pieces.length > 1 || /[%{*]/.test(text) || isOperand(code.source, start, end);
    if (!sieve.mayName(text) && !(isJoined && sieve.mayBeIn(text))) return;
    const count = repeats.get(text) ?? 0;
    if (count > MOST_REPEATS) return;
    repeats.set(text, count + 1);
    if (!hasCode || count === MOST_REPEATS) {
      return add(text, at, { role: "other", isLiteral: true });
    }

    const chain = chainAround(code.text, start);
    const before = code.text.slice(Math.max(0, chain.start - 200), chain.start);
    const constant = /(\w+)[ \t]*(?::[^=\n]*)?=\s*$/.exec(
      before.slice(before.lastIndexOf("\n") + 1),
    )?.[1];
    const piece = { start: chain.start, text: code.text.slice(chain.start, chain.end) };
    const values = evaluator.valuesOf(code, piece);
    for (const { text, literal } of values) {
      if (literal === undefined || literal === at) {
        add(text, at, { role: "other", isLiteral: literal === at, constant });
      }
    }
    if (values.some(({ literal }) => literal === at)) return;
    // A method such as `upper` hides what becomes of it.
    add(text, at, {
      role: values.some((value) => value.text.includes(pieces[0])) ? "part" : "other",
    });
  }

  const parts = [file];
  for (const code of parts) {
    addArguments(code);
    code.eachString((literal) => {
      addLiteral(code, literal);
      for (const field of literal.fields) {
        if (/["'`(]/.test(code.source.slice(field.start, field.end))) parts.push(code.part(field));
      }
    });
  }
  return mentions;
}

function isOperand(source: string, start: number, end: number): boolean {
  OPERATOR_BEFORE.lastIndex = start;
  OPERATOR_AFTER.lastIndex = end;
  return OPERATOR_AFTER.test(source) || OPERATOR_BEFORE.test(source);
}
