import { decodeFileText, type Reading } from "../base/text.ts";
import type { Span } from "./bytes.ts";

/** The text of an XML file, which may declare its encoding. */
export function decodeText(bytes: Uint8Array, { guesses }: Reading = {}): string {
  const start = bytes[1] === "?".charCodeAt(0)
    ? String.fromCharCode(...bytes.subarray(0, 100))
    : "";
  const declared = /^<\?xml[^>]+encoding\s*=\s*["']([\w-]+)["']/.exec(start)?.[1];
  return decodeFileText(bytes, { declared, guesses });
}

/** A document's first element, and where its attributes lie. */
export interface RootElement extends Span {
  name: string;
  attributes: Map<string, string>;
}

export function rootElement(text: string): RootElement | undefined {
  // White space, an instruction, a comment, a declaration, or the end of a DOCTYPE's subset.
  const prologue = /\s+|<\?.*?\?>|<!--.*?-->|<!(?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|\]\s*>/sy;
  const element = /<([\w:.-]+)/y;
  while (prologue.test(text)) element.lastIndex = prologue.lastIndex;
  const name = element.exec(text)?.[1];
  if (name === undefined) return undefined;
  const start = element.lastIndex;
  const attributes = new Map<string, string>();
  const attribute = attributesFrom(start);
  let end = start;
  for (let pair; (pair = attribute.exec(text)); end = attribute.lastIndex) {
    attributes.set(pair[1], pair[2] ?? pair[3]);
  }
  return { name, start, end, attributes };
}

/** Matches one attribute after another: its name, and its value in double or else single quotes. */
export function attributesFrom(start: number): RegExp {
  const attribute = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  attribute.lastIndex = start;
  return attribute;
}

/** How many characters entities may add. */
const MAX_EXPANSION = 20_000_000;
const MAX_ENTITY_DEPTH = 10;

/** A document with the text of the entities that its DOCTYPE declares put in. */
export function withoutEntities(text: string, tooMuch: () => Error): string {
  if (!text.includes("<!ENTITY")) return text;
  const declared = text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g);
  const entities = new Map([...declared].map(([, name, a, b]) => [name, a ?? b]));
  let added = 0;
  const expand = (part: string, depth: number): string =>
    part.replace(/&([\w.:-]+);/g, (reference, name) => {
      const value = entities.get(name);
      if (value === undefined) return reference;
      added += value.length + 1;
      if (added > MAX_EXPANSION || depth > MAX_ENTITY_DEPTH) throw tooMuch();
      return expand(value, depth + 1);
    });
  const start = Math.max(0, text.search(/\]\s*>/));
  return text.slice(0, start) + expand(text.slice(start), 0);
}
