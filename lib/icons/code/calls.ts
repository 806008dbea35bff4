// Finds the calls of a generated module's functions in a source file.
import { itemsAt, literalsOf, type Piece } from "./expressions.ts";
import { importsOf, NAME } from "./imports.ts";
import { type Code, type StringLiteral } from "./pieces.ts";

/** The module's functions that take an image's name, and the place of that argument. */
export const NAME_ARGUMENT: Record<string, number> = {
  get_image: 0,
  get_frames: 0,
  get_bytes: 0,
  get_icon: 0,
  get_ttk_icon: 0,
  get_path: 0,
  get_data_url: 0,
  set_icon: 1,
  load_image: 0,
  set_window_icon: 1,
  getBytes: 0,
  getDataUrl: 0,
  getSvg: 0,
};

const KEYWORD_ONLY = -1;

/** Those that take a size, and the place of that argument. */
const SIZE_ARGUMENT: Record<string, number | undefined> = {
  get_image: 2,
  get_frames: 2,
  get_icon: 1,
  get_ttk_icon: 1,
  set_icon: 2,
  load_image: 2,
  get_bytes: KEYWORD_ONLY,
  get_path: KEYWORD_ONLY,
  get_data_url: KEYWORD_ONLY,
};

/** One call of such a function. */
export interface Call {
  /** Where the name stands in the source. */
  start: number;
  /** The literals that the name is one of. There are none if it is any other expression. */
  choices: StringLiteral[];
  /** The longer side that it asks for, if that is written out. */
  size?: number;
}

/** A call with its owner, or with what makes it no call of an imported function. */
const CALL = new RegExp(
  String.raw`(?:(${NAME})\s*\??\.\s*|(\.\s*|\b(?:def|function)\s+))?(${NAME})\s*\(`,
  "gu",
);
const KEYWORD = /^name\s*=(?!=)\s*/;
const SIZE_KEYWORD = /^size\s*=(?!=)\s*/;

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
      const args = itemsAt(part.text, match.index + whole.length).items;
      const argument = args.find(({ text }) => KEYWORD.test(text)) ??
        args[NAME_ARGUMENT[called]] ?? args[0];
      if (!argument) continue;
      const text = argument.text.replace(KEYWORD, "");
      const start = argument.start + argument.text.length - text.length;
      const choices = literalsOf(part.text, { start, text })
        .flatMap((offset) => code.literals.get(part.start + offset) ?? []);
      calls.push({
        start: part.start + start,
        choices,
        size: sizeIn(args, SIZE_ARGUMENT[called], code.text),
      });
    }
  }
  return calls;
}

/** Of `600`, `(600, 400)`, `[600, None]` or a constant of the file that is one of those. */
function sizeIn(
  args: readonly Piece[],
  place: number | undefined,
  text: string,
): number | undefined {
  if (place === undefined) return undefined;
  const argument = args.find((each) => SIZE_KEYWORD.test(each.text)) ?? args[place];
  let value = argument?.text.replace(SIZE_KEYWORD, "").trim() ?? "";
  if (/^[A-Z][A-Z\d_]*$/.test(value)) {
    const assigned = [...text.matchAll(new RegExp(`^${value}\\s*(?::[^=\\n]*)?=(.*)`, "gm"))];
    value = assigned.length === 1 ? assigned[0][1] : "";
  }
  const sides = /^(?:[\s()[\],\d._]|None)+$/.test(value) &&
    value.replaceAll("_", "").match(/\d+(\.\d+)?/g);
  return sides ? Math.round(Math.max(...sides.map(Number))) : undefined;
}
