// Finds the calls of a generated module's functions in a source file.
import { itemsAt, LONGEST_EXPRESSION, type Piece } from "./expressions.ts";
import { type Imported, NAME } from "./imports.ts";

/** The module's functions that take an image's name, and the place of that argument. */
export const NAME_ARGUMENT: Record<string, number> = {
  get_image: 0,
  get_frames: 0,
  get_bytes: 0,
  get_icon: 0,
  get_ttk_icon: 0,
  get_path: 0,
  open_file: 0,
  get_data_url: 0,
  set_icon: 1,
  load_image: 0,
  load_font: 0,
  exists: 0,
  get_folder: 0,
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
  /** The function, by the name that the module gives it. */
  called: string;
  /** The expression for the name. */
  name: Piece;
  /** Whether it has none, as `get_folder()`. */
  isBare?: boolean;
  /** The longer side that it asks for, if that is written out. */
  size?: number;
}

/** What stands before a call: its owner, or what makes it no call of an imported function. */
const BEFORE = new RegExp(String.raw`(?:(${NAME})\s*\??\.\s*|(\.\s*|\b(?:def|function)\s+))$`, "u");
const KEYWORD = /^(?:name|path)\s*=(?!=)\s*/;
const OTHER_KEYWORD = /^(?!name\b|path\b)\w+\s*=(?!=)/;
const SIZE_KEYWORD = /^size\s*=(?!=)\s*/;

/**
 * The calls of a module's functions in some code of a file. Other things have a `get_path` or a
 * `load_image` too, so a call counts only if the file's imports lead from it to that module.
 */
export function findCalls(
  text: string,
  { modules, functions, all }: Imported,
  file: string,
): Call[] {
  const names = [...Object.keys(NAME_ARGUMENT), ...functions.keys()].filter((name) =>
    /^[\p{L}\p{N}_]+$/u.test(name)
  );
  const calls: Call[] = [];
  for (
    const { 0: whole, 1: name, index } of text.matchAll(
      new RegExp(`(${names.join("|")})\\s*\\(`, "g"),
    )
  ) {
    const before = text.slice(Math.max(0, index - 200), index);
    if (/[\p{L}\p{N}_$]$/u.test(before)) continue;
    const [, owner, other] = BEFORE.exec(before) ?? [];
    const called = owner
      ? modules.has(owner) && name
      : !other && (functions.get(name) ?? (all && name));
    if (!called || !Object.hasOwn(NAME_ARGUMENT, called)) continue;
    const args = itemsAt(text, index + whole.length, 3 * LONGEST_EXPRESSION).items;
    const argument = args.find(({ text }) => KEYWORD.test(text)) ?? args[NAME_ARGUMENT[called]] ??
      args[0];
    if (!argument || OTHER_KEYWORD.test(argument.text)) {
      if (called === "get_folder") {
        calls.push({ called, name: { start: index, text: "" }, isBare: true });
      }
      continue;
    }
    const value = argument.text.replace(KEYWORD, "");
    calls.push({
      called,
      name: { start: argument.start + argument.text.length - value.length, text: value },
      size: sizeIn(args, SIZE_ARGUMENT[called], file),
    });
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
