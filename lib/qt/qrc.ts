// Reads and writes the XML of a .qrc file. It touches no file that the XML names.
import { parseXml, XmlElement, XmlError } from "npm:@rgrove/parse-xml@4.2.3";
import { OptionError } from "../base/errors.ts";
import { escapeMarkup } from "../base/markup.ts";
import { didYouMean } from "../base/suggest.ts";
import { parseChoice, readOption } from "../base/values.ts";
import { decodeText, withoutEntities } from "../codecs/xml.ts";
import { ALGORITHMS, levelType, thresholdType } from "./options.ts";
import { cleanPath, type ResourceKey } from "./resource.ts";

/** One `<file>`, which names a file or a folder. What it does not say is left to the options. */
export interface QrcEntry extends ResourceKey {
  line: number;
  /** Relative to the .qrc file, or absolute, with `/`. */
  file: string;
  level?: number;
  threshold?: number;
  algorithm?: typeof ALGORITHMS[number];
  /** It is stored without its content. */
  isEmpty: boolean;
}

/** Something to say about one line. */
export interface Remark {
  line: number;
  message: string;
}

/** What a .qrc file says. With any fault, its entries are not all there. */
export interface Qrc {
  entries: QrcEntry[];
  faults: Remark[];
  warnings: Remark[];
}

const ATTRIBUTES: Record<string, readonly string[]> = {
  qresource: ["prefix", "lang"],
  file: ["alias", "compress", "threshold", "compression-algorithm", "empty"],
};

/** Reads a .qrc file's bytes, and finds all of its mistakes but those after one of syntax. */
export function parseQrc(bytes: Uint8Array): Qrc {
  const qrc: Qrc = { entries: [], faults: [], warnings: [] };
  let text: string;
  try {
    text = withoutEntities(tidied(decodeText(bytes, { guesses: false })), () => new RangeError());
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...qrc, faults: [{ line: 1, message: "its entities expand to too much text" }] };
  }
  const lineAt = lineFinder(text);
  const fail = (offset: number, message: string): Qrc => {
    qrc.faults.push({ line: lineAt(offset), message });
    return qrc;
  };
  const warn = (offset: number, message: string): void => {
    qrc.warnings.push({ line: lineAt(offset), message });
  };

  /** The children of this name. pyrcc5 passes over others in silence, and Qt's rcc stops. */
  function childrenOf(parent: XmlElement, name: string): XmlElement[] {
    return parent.children.filter((child): child is XmlElement => {
      if (!(child instanceof XmlElement)) {
        const stray = "text" in child ? child.text.trim() : "";
        if (stray) warn(text.indexOf(stray[0], child.start), "text outside <file> is left out");
        return false;
      }
      if (child.name !== name) {
        fail(child.start, `expected <${name}> inside <${parent.name}>, but found <${child.name}>`);
        return false;
      }
      for (const key of Object.keys(child.attributes)) {
        if (ATTRIBUTES[name].includes(key)) continue;
        warn(
          child.start,
          `<${name}> has no attribute "${key}"${didYouMean(key, ATTRIBUTES[name])}`,
        );
      }
      return true;
    });
  }

  let root: XmlElement;
  try {
    root = parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) return fail(0, "not a .qrc file: it is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+[^]*/, "");
    const message = `not valid XML: ${reason[0].toLowerCase()}${reason.slice(1)}`;
    return { ...qrc, faults: [{ line: error.line, message }] };
  }
  if (root.name !== "RCC") {
    return fail(root.start, `not a .qrc file: expected <RCC>, but found <${root.name}>`);
  }

  for (const group of childrenOf(root, "qresource")) {
    for (const element of childrenOf(group, "file")) {
      try {
        if (element.text.trim() === "") warn(element.start, "this <file> names no file");
        else qrc.entries.push({ line: lineAt(element.start), ...entryOf(element, group) });
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        fail(element.start, error.message);
      }
    }
  }
  return qrc;
}

function entryOf({ text, attributes }: XmlElement, group: XmlElement): Omit<QrcEntry, "line"> {
  const read = <Value>(name: string, parse: (text: string) => Value): Value | undefined =>
    attributes[name] ? readOption(name, () => parse(attributes[name])) : undefined;
  const { prefix = "", lang = "" } = group.attributes;
  const file = text.trim().replaceAll("\\", "/");
  const path = cleanPath(prefix) + cleanPath(attributes.alias || file);
  if (`${file}${path}`.includes("\ufffd")) {
    throw new OptionError("this name is not in UTF-8; save the file as UTF-8");
  }
  return {
    file,
    path,
    language: lang.trim().replaceAll("-", "_").replace(/^C$/, ""),
    level: read("compress", levelType.parse!),
    threshold: read("threshold", thresholdType.parse!),
    algorithm: read("compression-algorithm", (name) => parseChoice(name, ALGORITHMS)),
    isEmpty: read("empty", (word) => parseChoice(word, ["true", "false"])) === "true",
  };
}

/** Undoes what saving and pasting add, keeping every line in its place. */
function tidied(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    // Nothing may stand before the declaration, which has served its purpose by now.
    .replace(/^(\s*)<\?xml [^>\n]*\?>/, "$1")
    // A web page indents with no-break spaces.
    .replace(/^[ \t\u00a0]+(?=<)/gm, "")
    // DOS's end-of-file mark, which `copy` still adds.
    // deno-lint-ignore no-control-regex
    .replace(/\x1a\s*$/, "");
}

/** Gives the line of an offset. It is quick when each offset is near the one before. */
function lineFinder(text: string): (offset: number) => number {
  let [at, line] = [0, 1];
  return (offset) => {
    for (; at < offset; at++) if (text[at] === "\n") line++;
    for (; at > offset; at--) if (text[at - 1] === "\n") line--;
    return line;
  };
}

/** The text of a .qrc file that gives each of these files its path and language. */
export function formatQrc(entries: readonly (ResourceKey & { file: string })[]): string {
  const languages = [...new Set(entries.map(({ language }) => language))].sort();
  const groups = languages.flatMap((language) => [
    `  <qresource prefix="/"${language && ` lang="${escapeMarkup(language)}"`}>`,
    ...entries.filter((entry) => entry.language === language).map(({ path, file }) => {
      const alias = path === `/${file}` ? "" : ` alias="${escapeMarkup(path.slice(1))}"`;
      return `    <file${alias}>${escapeMarkup(file)}</file>`;
    }),
    "  </qresource>",
  ]);
  return ["<RCC>", ...groups, "</RCC>", ""].join("\n");
}
