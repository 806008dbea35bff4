// Rewrites the Python expression around a string so that its path starts at another folder.
import { chainAround, itemsAt, LONGEST_EXPRESSION, type Piece } from "./expressions.ts";
import type { Code, Span } from "./pieces.ts";

/** A string of one piece on one line: its prefix with its quote, and its text as it is written. */
const SIMPLE_STRING = /^([rfu]{0,2}(["']))((?:(?!\2).)*)\2$/i;
/** Where a path is computed, or a URL or other text starts. */
const NOT_LITERAL = /[{%*]/;
const JOIN = /(?:\bpath\s*\.|^)join$/;
const PATHLIB = /(?:^|\.)(?:Path|joinpath)$/;
/** The name of a function or a variable that gives or holds a path. */
const FOR_PATHS = /path|dir|folder|resource|asset|data/i;

/** What the code for the program's own folder has in it. */
const PROGRAM_FOLDER = /__file__|_MEIPASS|argv|cwd|base|root|here|package|share|script|install/i;

/** An expression that makes a path which goes through some folder or ends in some file. */
export interface PathExpression {
  span: Span;
  /** The path as far as it is written out, before that name and after it. */
  before: string;
  after: string;
  /** Whether it seems to start at the program's own folder, and not at one that is chosen as it runs. */
  startsAtProgram: boolean;
  /** The same expression, with this `Path` in place of all up to that name. */
  rewritten(path: string): string;
}

/** The expression around a literal that has this name as a segment, if it looks like a path. */
export function pathExpressionAt(
  code: Code,
  literal: Span,
  name: string,
): PathExpression | undefined {
  const { source, text } = code;
  const [, opening, quote, body = ""] =
    SIMPLE_STRING.exec(source.slice(literal.start, literal.end)) ?? [];
  const at = `/${body.replaceAll("\\", "/")}/`.indexOf(`/${name}/`);
  if (at < 0) return undefined;
  const [head, rest] = [body.slice(0, at), body.slice(at + name.length)];
  // Without the field of `%` or `format`, the rest would get the wrong values.
  if (NOT_LITERAL.test(head) && !/f/i.test(opening)) return undefined;

  const call = callAround(text, literal.start);
  const chain = chainAround(text, literal.start);
  const operand = {
    start: Math.max(chain.start, call?.item.start ?? 0),
    end: Math.min(chain.end, call ? call.item.start + call.item.text.trimEnd().length : Infinity),
  };
  const following = source.slice(literal.end, operand.end).trim();
  const hasPathBefore = /\/\s*$/.test(text.slice(operand.start, literal.start));
  const isJoined = call !== undefined && (JOIN.test(call.callee) || PATHLIB.test(call.callee));
  const isDivided = hasPathBefore || following.startsWith("/");
  // A single word may be anything, unless the code around it tells.
  const statement = text.slice(text.lastIndexOf("\n", operand.start) + 1, operand.start);
  const isNamedAsPath = FOR_PATHS.test(
    /([\w.]+)\s*(?::[^=]*)?=\s*$|(?:=|\breturn)\s*([\w.]+)\($/.exec(statement)?.slice(1).join("") ??
      "",
  );
  if (body === name && !name.includes(".") && !isJoined && !isDivided && !isNamedAsPath) {
    return undefined;
  }

  const later = isJoined
    ? call.later.map(({ start, text }) => source.slice(start, start + text.trimEnd().length))
    : [];
  const remainder = rest.replace(/^[\\/]+/, "");
  const written = [
    remainder,
    ...rest === "" && following === "" ? [SIMPLE_STRING.exec(later[0] ?? "")?.[3] ?? ""] : [],
  ];
  const span = isJoined ? call : operand;
  const base = source.slice(isJoined ? call.items[0].start : operand.start, literal.start) +
    (/\{.*\}/.exec(head)?.[0] ?? "");
  const [variable] = /[a-z_]\w*(?=\s*[,+/}])/i.exec(base.replace(/(["']).*?\1/g, "")) ?? [];
  return {
    startsAtProgram: !variable || PROGRAM_FOLDER.test(base) || /^[A-Z_]+$/.test(variable) ||
      new RegExp(String.raw`\b${variable}\s*=.*__file__`).test(text),
    span,
    before: head.replace(/^.*(?:\}|\.\.)/, ""),
    after: written.join("/").split(NOT_LITERAL)[0],
    rewritten(path) {
      const isPath = isDivided || following === "" && (remainder !== "" || rest === "");
      const value = isPath
        ? [path, remainder && `/ ${opening}${remainder}${quote}`, following].filter(Boolean).join(
          " ",
        )
        : `str(${path})${rest && ` + ${opening}${rest}${quote}`}${
          following.replace(/^(?=[^.])/, " ")
        }`;
      if (isJoined && JOIN.test(call.callee) && later.length > 0) {
        return `${call.callee}(${[value, ...later].join(", ")})`;
      }
      if (isJoined && PATHLIB.test(call.callee)) {
        const parts = [...isPath ? [] : [value], ...later].map((each) =>
          /^[\w."'\/-]+$/.test(each) ? each : `(${each})`
        );
        const all = [...isPath ? [value] : [path], ...parts];
        return all.length > 1 || value.includes(" / ") ? `(${all.join(" / ")})` : value;
      }
      return isPath && !isDivided ? `str(${value})` : value;
    },
  };
}

/** The innermost brackets around a place: what is called there, the item that has the place, and those after it. */
function callAround(
  text: string,
  at: number,
): (Span & { callee: string; items: Piece[]; item: Piece; later: Piece[] }) | undefined {
  let open = at - 1;
  for (let depth = 0; depth > 0 || !"([{".includes(text[open]); open--) {
    if (open <= Math.max(0, at - LONGEST_EXPRESSION)) return undefined;
    depth += Number(")]}".includes(text[open])) - Number("([{".includes(text[open]));
  }
  const { items, end } = itemsAt(text, open + 1, 2 * LONGEST_EXPRESSION);
  const index = items.findLastIndex(({ start }) => start <= at);
  const callee = text[open] === "("
    ? /(?:[\w.]|\([^()]*\))*$/.exec(text.slice(Math.max(0, open - 200), open))![0]
    : "";
  return {
    start: open - callee.length,
    end,
    callee,
    items,
    item: items[index],
    later: items.slice(index + 1),
  };
}
