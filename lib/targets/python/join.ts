// Makes one file's text of the parts, whose rules are in parts/__init__.py.
import { PythonSource } from "./source.ts";

/** A part's docstring and imports. */
const OPENING =
  /(?<![^])"+\n(?:\n|import \w+\n|(?:if TYPE_CHECKING:\n)? *from [.\w]+ import (?:\([^)]*\)|.*)\n)*/g;
const COMMENT = /^ *#+\n| {2}#+$/;
/** A docstring that a body follows. */
const DOCSTRING = /(?<=:\n)(?<body> +)"+\n+(?=\k<body>\S)/;
/** Where a line in brackets may go on with the next. */
const LINE_BREAK = /(?<=\()\n +(?=[^ #])|\n *(?=\))(?<![#!]\n *)|(?<=,)\n(?<space>) +(?=[^ #)])/;
const INDENTATION = /^(?<indentation>(?: {4})+)/;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "gm");
const EDITS = anyOf(OPENING, COMMENT, DOCSTRING, LINE_BREAK, INDENTATION);
const EDITS_WITH_DOCS = anyOf(OPENING, COMMENT, INDENTATION);

const sources = new Map<string, PythonSource>();

function sourceOf(part: string): PythonSource {
  if (!sources.has(part)) sources.set(part, new PythonSource(part));
  return sources.get(part)!;
}

/**
 * The parts without their imports, comments and docstrings. They are indented by tabs, which makes
 * them a ninth smaller.
 *
 * @param documented The part that has the functions for users, and keeps its docstrings and its layout.
 */
export function joinParts(parts: readonly string[], documented?: string): string {
  return parts.map((part) =>
    "\n\n" + sourceOf(part).replace(
      part === documented ? EDITS_WITH_DOCS : EDITS,
      ({ groups }) =>
        groups!.space === undefined ? "\t".repeat((groups!.indentation?.length ?? 0) / 4) : " ",
    )
  ).join("");
}

/** The imports that these parts need. `typing` is slow to import, so only type checkers do. */
export function importsOf(parts: readonly string[]): string {
  const openings = new PythonSource(parts.map((part) => sourceOf(part).find(OPENING)[0]).join(""));
  const modules = new Set(openings.find(/^import \w+$/gm));
  const types = new Set(openings.find(/(?<=^from typing import ).*/gm).join(", ").split(", "));
  types.delete("TYPE_CHECKING");
  return importLines([...modules].sort(), [...types].sort());
}

/** The lines after a file's docstring, for these statements and these names of `typing`. */
export function importLines(statements: readonly string[], types: readonly string[]): string {
  return [
    "from __future__ import annotations",
    "",
    "# mypy: no-warn-unused-ignores",
    ...statements,
    "",
    "TYPE_CHECKING = False",
    "if TYPE_CHECKING:",
    `    from typing import ${types.join(", ")}`,
    "",
  ].join("\n");
}
