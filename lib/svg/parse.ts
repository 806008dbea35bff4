// Reads an SVG's XML into a tree. A general parser takes longer over a folder of icons than drawing
// them does; a property test holds this one to such a parser.
import type { ImageError } from "../base/errors.ts";
import { cutShort, damaged } from "../codecs/bytes.ts";
import { withoutEntities } from "../codecs/xml.ts";
import { type Element, tooIntricate } from "./tree.ts";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";
/** By prefix. An SVG that was copied out of a web page declares neither. */
const USUAL_NAMESPACES: Namespaces = new Map([["", SVG_NAMESPACE], ["xlink", XLINK]]);
type Namespaces = ReadonlyMap<string, string>;

const MAX_DEPTH = 500;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** White space, an instruction, a comment, a declaration, or the end of a DOCTYPE's subset. */
const OUTSIDE = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!(?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|\]\s*>/y;
/** A start tag's name, an end tag's, text, CDATA, a comment or an instruction. */
const CONTENT =
  /<([^\s<>/!?=&"']+)|<\/([^\s<>]+)\s*>|([^<]+)|<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>/y;
/** An attribute with its value in double or in single quotes, or else the tag's end. */
const IN_TAG = /\s*(?:([^\s<>/=&"']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')|(\/?)>)/y;
// deno-lint-ignore no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

/** The root element, with all that it holds. Throws an `ImageError` that names the line at fault. */
export function parseSvg(source: string): Element {
  // Illustrator declares entities for namespaces and styles.
  const text = withoutEntities(source.replace(/\0+$/, "").replace(/\r\n?/g, "\n"), tooIntricate);
  let at = 0;
  const fault = (what: string, place = at): ImageError =>
    damaged("SVG", `line ${text.slice(0, place).split("\n").length}: ${what}`);
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const unescaped = (part: string): string =>
    !part.includes("&") ? part : part.replace(/&(?:(#?\w+);)?/g, (reference, name = "") => {
      const character = characterOf(name);
      if (character === undefined) {
        throw fault(`${reference} is not a valid character; write & as &amp;`);
      }
      return character;
    });

  const forbidden = text.search(FORBIDDEN);
  if (forbidden >= 0) throw fault("it has a control character", forbidden);
  while (take(OUTSIDE));
  if (!/<[\w:]/.test(text.slice(at, at + 2))) {
    throw damaged("SVG", "it does not start with an element");
  }

  const open: { tag: string; element: Element; namespaces: Namespaces }[] = [];
  let root: Element | undefined;
  const unreadable = (): ImageError =>
    text.includes(`</${open[0]?.tag ?? ""}`, at)
      ? fault("a tag is not well formed")
      : cutShort("SVG");
  do {
    const match = take(CONTENT);
    if (!match) throw unreadable();
    const parent = open.at(-1);
    if (match[1] !== undefined) {
      const pairs: [string, string][] = [];
      let piece;
      while ((piece = take(IN_TAG)) && piece[1] !== undefined) {
        pairs.push([piece[1], unescaped((piece[2] ?? piece[3]).replace(/[\n\t]/g, " "))]);
      }
      if (!piece) throw unreadable();
      const namespaces = withDeclared(parent?.namespaces ?? USUAL_NAMESPACES, pairs);
      const element = elementOf(match[1], pairs, namespaces, parent?.element);
      parent?.element.children.push(element);
      root ??= element;
      if (!piece[4] && open.push({ tag: match[1], element, namespaces }) > MAX_DEPTH) {
        throw tooIntricate();
      }
    } else if (match[2] !== undefined) {
      if (match[2] !== parent!.tag) throw fault(`'${parent!.tag}' is closed by '${match[2]}'`);
      open.pop();
    } else if (match[3] !== undefined) parent!.element.children.push(unescaped(match[3]));
    else if (match[4] !== undefined) parent!.element.children.push(match[4]);
  } while (open.length > 0);

  while (take(OUTSIDE));
  if (at < text.length) throw fault("there is text after its closing tag");
  return root!;
}

function characterOf(name: string): string | undefined {
  if (name[0] !== "#") return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : undefined;
  const code = /^#(x[\da-fA-F]+|\d+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : "\0";
  return FORBIDDEN.test(character) ? undefined : character;
}

function withDeclared(outer: Namespaces, pairs: [string, string][]): Namespaces {
  let namespaces = outer;
  for (const [key, value] of pairs) {
    const prefix = key.slice("xmlns:".length);
    if (key !== "xmlns" && !key.startsWith("xmlns:") || namespaces.get(prefix) === value) continue;
    namespaces = new Map(namespaces).set(prefix, value);
  }
  return namespaces;
}

/** Of the attributes with a prefix, only the link and `xml:space` bear on a picture. */
function elementOf(
  tag: string,
  pairs: [string, string][],
  namespaces: Namespaces,
  parent?: Element,
): Element {
  const attributes = new Map<string, string>();
  for (const [key, value] of pairs) {
    if (key.includes(":") ? key === "xml:space" : key !== "xmlns") attributes.set(key, value);
    else if (key.endsWith(":href") && namespaces.get(key.slice(0, -":href".length)) === XLINK) {
      if (!attributes.has("href")) attributes.set("href", value);
    }
  }
  const colon = tag.indexOf(":");
  const [local, namespace] = [
    tag.slice(colon + 1),
    namespaces.get(tag.slice(0, Math.max(colon, 0))),
  ];
  const isSvg = namespace === SVG_NAMESPACE || !parent && local === "svg";
  return { name: isSvg ? local : `{${namespace}}${local}`, attributes, children: [], parent };
}
