// Makes one file's text of the parts, whose rules are in parts/__init__.py.

/** A part's docstring and imports. */
const OPENING =
  /^"""([^]*?)\n?"""\n(?:\n|import \w+\n|(?:if TYPE_CHECKING:\n {4})?from [.\w]+ import (?:\([^)]*\)|.*)\n)*/;

const openings = new Map<string, RegExpExecArray>();

function openingOf(part: string): RegExpExecArray {
  if (!openings.has(part)) openings.set(part, OPENING.exec(part)!);
  return openings.get(part)!;
}

/** The parts without their imports and their notes, each under its docstring's first line. */
export function joinParts(parts: readonly string[]): string {
  let code = "";
  for (const part of parts) {
    const [opening, docstring] = openingOf(part);
    const comment = `# ${docstring.split("\n")[0]}`;
    code += `\n\n${comment}\n\n\n${withoutNotes(part.slice(opening.length))}`;
  }
  return code;
}

/** A comment on a line of its own, unless it is a marker; or a docstring that a body follows. */
const NOTE = /^ *#(?! \{).*\n|(?<=:\n)( +)"""(?:(?!""")[^])*"""\n+(?=\1\S)/gm;

/** A public function keeps all its text. */
function withoutNotes(code: string): string {
  return code.split(/^(?=\S)/m).reduce((text, piece, i, all) => {
    const isPublic = /^def [a-z]/.test(piece) || piece[0] === ")" && /^def [a-z]/.test(all[i - 1]);
    return text + (isPublic ? piece : piece.replace(NOTE, ""));
  }, "");
}

/** The imports that these parts need. `typing` is slow to import, so only type checkers do. */
export function importsOf(parts: readonly string[], moreTypes: readonly string[] = []): string {
  const modules = new Set<string>();
  const types = new Set(moreTypes);
  const lines = parts.map((part) => openingOf(part)[0]).join("");
  for (const line of lines.match(/^import \w+$/gm) ?? []) modules.add(line);
  for (const line of new Set(lines.match(/(?<=from typing import ).*/g))) {
    for (const name of line.split(", ")) types.add(name);
  }
  types.delete("TYPE_CHECKING");
  return [
    "from __future__ import annotations",
    "",
    "# mypy: no-warn-unused-ignores",
    ...[...modules].sort(),
    "",
    "TYPE_CHECKING = False",
    "if TYPE_CHECKING:",
    `    from typing import ${[...types].sort().join(", ")}`,
    "",
  ].join("\n");
}

/** The functions of these parts, and the tables that they declare for type checkers, sorted. */
export function publicNames(parts: readonly string[]): string[] {
  const lines = parts.flatMap((part) =>
    part.match(/\n(?:def [a-z]\w*| {4}embedded_images(?=:))/gi) ?? []
  );
  return lines.map((line) => line.slice(line.lastIndexOf(" ") + 1)).sort();
}
