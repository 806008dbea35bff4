import { ANY, mayRefer, referencesIn } from "../patterns.ts";
import { findCalls, NAME_ARGUMENT } from "./calls.ts";
import { chainAround } from "./expressions.ts";
import { type Imported, importsOf, PACKAGE } from "./imports.ts";
import { languageOf } from "./languages.ts";
import { Code, lineAt, type StringLiteral } from "./pieces.ts";
import { Evaluator, type Value } from "./values.ts";
import { constantAround, constantIn } from "./variables.ts";

/** A place in the code that may name an image. */
export interface Mention {
  /** With wildcards where it is computed. */
  text: string;
  /**
   * An `argument` is given as the name to one of the module's functions, a `probe` to `exists`, and a
   * `folder` to `get_folder`. A `part` is joined with more to something that has a mention of its own.
   * One that is `kept` comes from `--keep`.
   */
  role: "argument" | "probe" | "folder" | "kept" | "part" | "other";
  /** Whether it is one literal that is written there, and so certain. */
  isLiteral?: boolean;
  /** Whether it is a string that an argument is worked out from, and so need not be a name by itself. */
  isIngredient?: boolean;
  /** For an argument that comes through variables: where its call is, and the bindings that gave it. */
  deduced?: { call: number; origin: string };
  /** The longer side that its call states. */
  size?: number;
  /** The constant that holds it; for an argument, the one that it is or is taken from. */
  constant?: string;
  /** As in `src/app.py:12`. */
  place(): string;
}

/** Quick tests, which most of a program's strings fail. */
export interface NameFilter {
  mayName(text: string): boolean;
  /** Whether a text may be a part of a name. */
  mayBeIn(text: string): boolean;
}

const ANY_FUNCTION = new RegExp(Object.keys(NAME_ARGUMENT).join("|"));
const ROLES: Record<string, Mention["role"] | undefined> = {
  exists: "probe",
  get_folder: "folder",
};
const FIELD_SIGN = /[%{*]/;
/** A longer text is no path. */
const LONGEST_NAME = 500;
/** A text that a file has more often than this stands in a table, and is not looked at again. */
const MOST_REPEATS = 2000;
/** Fields that lie deeper inside each other are not read, as each level reads its text again. */
const DEEPEST_FIELD = 10;

/**
 * Every name that a source file gives to this module, its strings that pass a filter, and what the code
 * joins those to.
 */
export async function mentionsIn(
  path: string,
  source: string,
  module: string,
  filter: NameFilter,
): Promise<Mention[]> {
  const { read, hasCode } = await languageOf(path);
  const file = new Code(source, read);
  const evaluator = new Evaluator(file);
  /** The offsets of the literals that arguments are worked out from. */
  const ingredients = new Set<number>();
  const unlessChanged = (constant?: string): string | undefined =>
    constant && !evaluator.variables.isChanged(constant) ? constant : undefined;
  const modules = [...new Set([module, PACKAGE])].filter((name) =>
    hasCode && source.includes(name)
  );
  const mayCall = modules.length > 0 && ANY_FUNCTION.test(source);
  const hasReferences = mayRefer(source);
  let imports: Imported[] | undefined;
  const mentions: Mention[] = [];
  const repeats = new Map<string, number>();
  /** The offsets of the literals that are arguments. */
  const given = new Set<number | undefined>();
  const add = (text: string, at: number, more: Omit<Mention, "text" | "place">): void =>
    void mentions.push({ text, ...more, place: () => `${path}:${lineAt(source, at)}` });

  function addArguments(code: Code): void {
    imports ??= modules.map((name) => importsOf(file, name));
    const calls = imports.flatMap((imported, i) =>
      // The package's `get_image` has images of its own.
      findCalls(code.text, imported, file.text).filter(({ called }) =>
        modules[i] === module || called !== "get_image"
      )
    );
    evaluator.literals.clear();
    for (const { called, name, size, isBare } of calls) {
      const [call, constant] = [code.offset + name.start, unlessChanged(constantIn(name.text))];
      const values: Value[] = isBare ? [{ text: "" }] : evaluator.valuesOf(code, name);
      for (const { text, literal, origin } of values) {
        given.add(literal);
        add(text, literal ?? call, {
          role: ROLES[called] ?? "argument",
          isLiteral: literal !== undefined,
          deduced: origin ? { call, origin } : undefined,
          size,
          constant,
        });
      }
    }
    for (const offset of evaluator.literals) ingredients.add(offset);
  }

  /** Adds what a literal refers to, and tells whether it is worth a look at the code around it. */
  function sift(code: Code, literal: StringLiteral): boolean {
    const [text, at] = [textOf(literal), code.offset + literal.start];
    for (const reference of hasReferences ? referencesIn(text) : []) {
      add(reference, at, { role: "other" });
    }
    if (text.length > LONGEST_NAME) return false;
    const count = repeats.size > 0 && repeats.get(text) || 0;
    if (count > MOST_REPEATS) return false;
    if (count === 0 && !filter.mayName(text)) {
      const isJoined = literal.fields.length > 0 || isOperand(code.source, literal) ||
        FIELD_SIGN.test(text);
      return isJoined && filter.mayBeIn(text);
    }
    repeats.set(text, count + 1);
    if (hasCode && count < MOST_REPEATS) return true;
    add(text, at, { role: "other", isLiteral: true });
    return false;
  }

  function addLiteral(code: Code, literal: StringLiteral): void {
    const { start, pieces } = literal;
    const [text, at] = [textOf(literal), code.offset + start];
    if (given.has(at)) return;
    const chain = chainAround(code.text, start);
    const constant = unlessChanged(constantAround(code.text, chain.start));
    const isIngredient = ingredients.has(at);
    const piece = { start: chain.start, text: code.text.slice(chain.start, chain.end) };
    const values = evaluator.valuesOf(code, piece);
    for (const { text, literal } of values) {
      if (literal === undefined || literal === at) {
        add(text, at, { role: "other", isLiteral: literal === at, isIngredient, constant });
      }
    }
    if (values.some(({ literal }) => literal === at)) return;
    // A method such as `upper` hides what becomes of it.
    add(text, at, {
      role: values.some((value) => value.text.includes(pieces[0])) ? "part" : "other",
      isIngredient,
    });
  }

  const parts = [{ code: file, depth: 0 }];
  for (const { code, depth } of parts) {
    const sifted: StringLiteral[] = [];
    code.eachString((literal) => {
      if (sift(code, literal) && hasCode) sifted.push(literal);
      for (const field of depth < DEEPEST_FIELD ? literal.fields : []) {
        const mayName = /["'`(]/.test(code.source.slice(field.start, field.end));
        if (mayName) parts.push({ code: code.part(field), depth: depth + 1 });
      }
    }, mayCall);
    if (mayCall) addArguments(code);
    for (const literal of sifted) addLiteral(code, literal);
  }
  return mentions;
}

function textOf({ pieces }: StringLiteral): string {
  return pieces.length === 1 ? pieces[0] : pieces.join(ANY);
}

/** Whether `+`, `/`, `%` or a method stands beside a literal. */
function isOperand(source: string, { start, end }: StringLiteral): boolean {
  while (source.charCodeAt(start - 1) <= 32 || source[start - 1] === "\\") start--;
  while (source.charCodeAt(end) <= 32 || source[end] === "\\") end++;
  const [before, after] = [source[start - 1], source[end]];
  return before === "+" || before === "/" || after === "+" || after === "/" || after === "%" ||
    after === ".";
}
