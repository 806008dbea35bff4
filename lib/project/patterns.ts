// A name of which only a part is written out, such as `f"state_{s}.png"`.

/** Stands for what is computed. */
export const ANY = "\0";
/** Stands for a number that is computed. */
export const DIGITS = "\x01";

// deno-lint-ignore no-control-regex
const WILDCARDS = /[\0\x01]+/g;
const NUMBER_FIELD = /%(?:\(\w+\))?[-0 +#]*\d*[diu]|\{[^{}:]*:[^{}]*d\}/g;
const ANY_FIELD = /%(?:\(\w+\))?[-0 +#]*[\d.]*[srfgxX]|\$?\{[^{}]*\}|\*+/g;
/** More would make a pattern slow to try, and no name has so many. */
const MOST_WILDCARDS = 6;

/** Whether a text has a part that is computed. */
export function isPattern(text: string): boolean {
  return text.includes(ANY) || text.includes(DIGITS);
}

/** A text with wildcards for the fields of `%` and `format`, and for the stars of a glob. */
export function withWildcards(text: string): string {
  return /[%{*]/.test(text) ? text.replace(NUMBER_FIELD, DIGITS).replace(ANY_FIELD, ANY) : text;
}

/** What a pattern spells out, between its wildcards. */
export function piecesOf(pattern: string): string[] {
  return pattern.split(WILDCARDS);
}

/** A pattern as a glob, for messages. */
export function globOf(pattern: string): string {
  return pattern.replace(WILDCARDS, "*");
}

/**
 * Whether a pattern says more than a format. `name + ".png"` does not.
 *
 * @param isName Whether it is known to be an image's name, as one with an extension is too.
 */
export function isTelling(pattern: string, isName: boolean): boolean {
  const stem = pattern.replace(/\.\w+$/, "");
  const letters = stem.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  return isName || stem !== pattern ? letters > 0 || stem.includes(DIGITS) : letters >= 3;
}

/** The test for paths that end so. Only a wildcard that starts a segment stands for folders too. */
export function matcherOf(pattern: string): (path: string) => boolean {
  const wildcards = pattern.match(WILDCARDS) ?? [];
  if (wildcards.length > MOST_WILDCARDS) return () => false;
  const source = piecesOf(pattern).map((piece, i) => {
    const any = /(?:^|\/)$/.test(piece) ? ".*" : "[^/]*";
    const gap = !wildcards[i] ? "" : wildcards[i].includes(ANY) ? any : "[-\\d ]+";
    return piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") + gap;
  });
  const expression = new RegExp(`(?:^|/)${source.join("")}$`, /\.\w+$/.test(pattern) ? "is" : "s");
  return (path) => expression.test(path);
}

/** Whether {@link referencesIn} may find something in a text, or in any part of it. */
export function mayRefer(text: string): boolean {
  return /url\(|src ?=/i.test(text);
}

/** What a style sheet or rich text inside a string refers to, by `url(...)` or `src="..."`. */
export function referencesIn(text: string): string[] {
  if (!mayRefer(text)) return [];
  const found = text.matchAll(
    /url\(\s*["']?([^()"']{1,500})|\bsrc ?= ?(?:["']([^"'<>]{1,500})|([^\s<>]+))/gi,
  );
  return [...found].map(([, url, quoted, bare]) => (url ?? quoted ?? bare).trim());
}
