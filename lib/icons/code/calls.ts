// Finds the calls of a generated module's functions in a source file.
import { importsOf, NAME } from "./imports.ts";
import { type Code, STRING, type StringLiteral } from "./pieces.ts";

/** The module's functions that take an image's name, and the place of that argument. */
export const NAME_ARGUMENT: Record<string, number> = {
  get_image: 0,
  get_frames: 0,
  get_bytes: 0,
  get_icon: 0,
  get_ttk_icon: 0,
  get_path: 0,
  load_image: 0,
  set_window_icon: 1,
  getBytes: 0,
  getDataUrl: 0,
  getSvg: 0,
};

/** One call of such a function. */
export interface Call {
  /** Where the name stands in the source. */
  start: number;
  /** The literals that the name is one of. There are none if it is any other expression. */
  choices: StringLiteral[];
}

/** A call with its owner, or with what makes it no call of an imported function. */
const CALL = new RegExp(
  String.raw`(?:(${NAME})\s*\??\.\s*|(\.\s*|\b(?:def|function)\s+))?(${NAME})\s*\(`,
  "gu",
);
/** `"a"`, `"a" if dark else "b"` and `dark ? "a" : "b"`. */
const CHOICES = new RegExp(
  String.raw`^[\s(]*(?:(${STRING}+)(?:\s*if\b(?:(?!\belse\b)[^])*else\s*(${STRING}+))?|` +
    String.raw`[^?]*\?\s*(${STRING}+)\s*:\s*(${STRING}+))[\s)]*$`,
  "d",
);

/**
 * The calls of the functions of the module that has this name. Other things have a `get_path` or a
 * `load_image` too, so a call counts only if the file's imports lead from it to that module.
 */
export function findCalls(code: Code, module: string): Call[] {
  const { modules, functions, all } = importsOf(code, module);
  const calls: Call[] = [];
  for (const part of [{ start: 0, text: code.text }, ...code.fields]) {
    for (const match of part.text.matchAll(CALL)) {
      const [whole, owner, other, name] = match;
      const called = owner
        ? modules.has(owner) && name
        : !other && (functions.get(name) ?? (all && name));
      if (!called || !Object.hasOwn(NAME_ARGUMENT, called)) continue;
      const args = argumentsAt(part.text, match.index + whole.length);
      const keyword = args.find(({ text }) => /^\s*name\s*=(?!=)/.test(text));
      const argument = keyword ?? args[NAME_ARGUMENT[called]] ?? args[0];
      const text = argument.text.replace(/^\s*(?:name\s*=(?!=)\s*)?/, "");
      const start = part.start + argument.start + argument.text.length - text.length;
      const places = CHOICES.exec(text)?.indices?.slice(1) ?? [];
      const choices = places.flatMap((place) => place && code.literals.get(start + place[0]) || []);
      if (text !== "") calls.push({ start, choices });
    }
  }
  return calls;
}

/** The arguments of the call whose bracket ends at `start`. */
function argumentsAt(text: string, start: number): { start: number; text: string }[] {
  const args: { start: number; text: string }[] = [];
  let depth = 0;
  for (let at = start; at <= text.length; at++) {
    const sign = text[at] ?? ")";
    if ("([{".includes(sign)) depth++;
    else if (depth > 0 && at < text.length) depth -= Number(")]}".includes(sign));
    else if (",)]}".includes(sign)) {
      args.push({ start, text: text.slice(start, at) });
      if (sign !== ",") break;
      start = at + 1;
    }
  }
  return args;
}
