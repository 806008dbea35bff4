// The last line of every source file that we generate, by which a later run tells that it was edited.
import { viewOf } from "../base/bytes.ts";
import { crc32 } from "../codecs/png/crc32.ts";
import { type CommentSign, readBanner } from "./banner.ts";
import { hasConflict, withoutMarkers } from "./conflicts.ts";

const FOOTER = "End of the generated code";
const FOOTER_LINE = new RegExp(`^(?:#|//) ${FOOTER} \\(([0-9a-f]{8})\\)\\.`, "gm");

const ONE_LINE_STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;

/** All but the letters of the code: strings, comments, and the signs and spaces that formatters set. */
const NOT_LETTERS: Record<CommentSign, RegExp> = {
  "#": new RegExp(`"""[^]*?"""|'''[^]*?'''|${ONE_LINE_STRING}|#.*|[^a-z"'#]+`, "gi"),
  "//": new RegExp(`\`[^\`]*\`|${ONE_LINE_STRING}|//.*|/\\*[^]*?\\*/|[^a-z"'\`/]+|/`, "gi"),
};

/** The last letters of the code in each kind of file of versions 2.0 and 2.1, which wrote no footer. */
const ENDINGS_WITHOUT_FOOTER = [
  "Galleryrootmainloop", // a Python module, or a package's __init__.py
  "ifnameraiseSystemExitf", // the same with --slim
  "TEXTS", // a package's file of texts
  "RESOURCESunregisterqInitResources", // rcc's module
  "exporttypeThemeName", // TypeScript
  "constROWS", // JavaScript, format 1
  "constALIASES", // JavaScript, format 2
  "tupleAnystrAny", // a stub that ends with get_ttk_icon
  "resourcesprefixstrthemestrNone", // with register_qt_resources
  "getpathnameNamethemestrstr", // with get_path
];

/**
 * The line that ends a file. Its checksum covers the letters of the code alone, so formatting does not
 * change it, and `code` may leave out rows that hold nothing but strings and numbers.
 */
export function checksumFooter(sign: CommentSign, code: string): string {
  return `${sign} ${FOOTER} (${checksum(sign, code)}).\n`;
}

/** Whether a file of ours has code that we did not write, or anything after its footer. */
export function isEdited(source: string): boolean {
  const sign = readBanner(source)?.sign;
  if (sign === undefined) return false;
  const footer = [...source.matchAll(FOOTER_LINE)].at(-1);
  if (!footer) {
    const letters = source.replace(NOT_LETTERS[sign], "");
    return !ENDINGS_WITHOUT_FOOTER.some((ending) => letters.endsWith(ending));
  }
  const after = source.slice(footer.index + footer[0].length);
  // The checksum of neither side fits a merge, and git has both sides.
  if (hasConflict(source)) return withoutMarkers(after).trim() !== "";
  return after.trim() !== "" || footer[1] !== checksum(sign, source);
}

function checksum(sign: CommentSign, code: string): string {
  const letters = new TextEncoder().encode(code.replace(NOT_LETTERS[sign], ""));
  return (crc32(viewOf(letters), 0, letters.length) >>> 0).toString(16).padStart(8, "0");
}
