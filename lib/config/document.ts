import {
  type Document,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  parseDocument,
  visit,
} from "npm:yaml@2.9.1";
import { decodeFileText } from "../base/text.ts";

/** The keys and list positions that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Something wrong in a build file. */
export interface Fault {
  line: number;
  message: string;
}

/** A YAML or JSON file as plain data. Every scalar is its text, or null, so `prefix: 01` stays `01`. */
export interface ParsedFile {
  value: unknown;
  faults: Fault[];
  /** The line of a value's key, or of the nearest thing around it. */
  lineOf(keyPath: KeyPath): number;
}

/** Escapes that a program would write. Any other backslash is a Windows path as someone typed it. */
const WRITTEN_ESCAPES = /\\(?:["\\/\n]|u[\da-fA-F]{4}|x[\da-fA-F]{2})/g;

/** Reads a build file's bytes. JSON is read as the YAML that it is, which gives its lines too. */
export function parseFile(bytes: Uint8Array): ParsedFile {
  const text = withoutJsonComments(tidied(decodeFileText(bytes, { guesses: false })));
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: "failsafe",
    merge: true,
    lineCounter,
    prettyErrors: false,
    logLevel: "silent",
  });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;

  // After one mistake of syntax the parser's other complaints are mostly about the same one.
  const faults: Fault[] = document.errors
    .filter(({ code }) => code !== "BAD_DQ_ESCAPE")
    .slice(0, 1)
    .map(({ pos, message, code }) => ({
      line: lineAt(pos[0]),
      message: code === "MULTIPLE_DOCS"
        ? "a build file holds one document; remove the ---"
        : `not valid YAML or JSON: ${message[0].toLowerCase()}${message.slice(1)}`,
    }));

  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      const message = `a value that starts with * needs quotes, as in "*${alias.source}"`;
      faults.push({ line: lineAt(alias.range?.[0] ?? 0), message });
    },
    Scalar(_, scalar) {
      const [start, end] = scalar.range ?? [0, 0];
      const source = text.slice(start, end);
      if (scalar.type === "PLAIN" && /^(|~|null)$/i.test(source)) scalar.value = null;
      if (scalar.type === "QUOTE_DOUBLE" && source.replace(WRITTEN_ESCAPES, "").includes("\\")) {
        scalar.value = source.slice(1, -1);
      }
      if (source.includes("\ufffd")) {
        const message = "this line is not in UTF-8; save the file as UTF-8";
        faults.push({ line: lineAt(start), message });
      }
    },
  });

  let value: unknown;
  try {
    if (faults.length === 0) value = document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    faults.push({ line: 1, message: `not valid YAML: ${(error as Error).message}` });
  }
  return { value, faults, lineOf: (keyPath) => lineAt(offsetOf(document, keyPath)) };
}

/** Undoes what saving and pasting add, keeping every line in its place. */
function tidied(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    // The fence around an example in Markdown.
    .replace(/^```\w*[ \t]*$/gm, "")
    // A web page indents and spaces with no-break spaces.
    .replace(/(?<=^|[:,\-[{])[ \u00a0]+/gm, (spaces) => " ".repeat(spaces.length))
    // DOS's end-of-file mark, which `copy` still adds.
    // deno-lint-ignore no-control-regex
    .replace(/\x1a\s*$/, "");
}

function offsetOf(document: Document, keyPath: KeyPath): number {
  if (keyPath.length === 0) return document.contents?.range?.[0] ?? 0;
  const around = keyPath.slice(0, -1);
  const parent = document.getIn(around, true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === keyPath.at(-1))?.key
    : document.getIn(keyPath, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, around);
}

/** Blanks the comments that editors allow in JSON settings files, keeping every line in its place. */
function withoutJsonComments(text: string): string {
  if (!/^\s*(\{|\/[/*])/.test(text)) return text;
  return text.replace(
    /"(?:[^"\\\n]|\\.)*"|(?<![^\s,[\]{}"])(?:\/\/.*|\/\*[^]*?\*\/)/g,
    (match) => match.startsWith('"') ? match : match.replace(/[^\n]/g, " "),
  );
}
