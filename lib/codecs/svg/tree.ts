import { parseXml, XmlElement, XmlError, XmlText } from "npm:@rgrove/parse-xml@4.2.3";
import { LimitError } from "../../base/errors.ts";
import { damaged } from "../bytes.ts";

/** An element of an SVG, free to be changed. */
export interface Element {
  /** Without a prefix. An element of another language has its namespace in front, in braces. */
  name: string;
  attributes: Map<string, string>;
  children: (Element | string)[];
  parent?: Element;
}

const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";
/** It has done its work by now, and the parser is stricter about it than browsers are. */
const DECLARATION = /^<\?xml\s.*?\?>/;
const MAX_DEPTH = 500;
/** How many characters entities may add. */
const MAX_EXPANSION = 20_000_000;
const MAX_ENTITY_DEPTH = 10;

export function parseTree(text: string): Element {
  try {
    return convert(
      parseXml(withoutEntities(text.replace(DECLARATION, ""))).root!,
      new Map(),
      undefined,
      0,
    );
  } catch (error) {
    if (error instanceof XmlError) throw damaged("SVG", error.message.split("\n")[0]);
    throw error instanceof RangeError ? tooIntricate() : error;
  }
}

export function tooIntricate(): LimitError {
  return new LimitError("the SVG is too large or too intricate to draw");
}

/** Illustrator declares entities for namespaces and styles, which the parser does not read. */
function withoutEntities(text: string): string {
  const declared = text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g);
  const entities = new Map([...declared].map(([, name, a, b]) => [name, a ?? b]));
  if (entities.size === 0) return text;
  let added = 0;
  const expand = (part: string, depth: number): string =>
    part.replace(/&([\w.:-]+);/g, (reference, name) => {
      const value = entities.get(name);
      if (value === undefined) return reference;
      added += value.length + 1;
      if (added > MAX_EXPANSION || depth > MAX_ENTITY_DEPTH) throw tooIntricate();
      return expand(value, depth + 1);
    });
  const start = Math.max(0, text.search(/\]\s*>/));
  return text.slice(0, start) + expand(text.slice(start), 0);
}

function convert(
  node: XmlElement,
  namespaces: Map<string, string>,
  parent: Element | undefined,
  depth: number,
): Element {
  if (depth > MAX_DEPTH) throw tooIntricate();
  const pairs = Object.entries(node.attributes);
  const declared = pairs.filter(([key]) => /^xmlns(:|$)/.test(key))
    .map(([key, value]) => [key.slice("xmlns:".length), value] as const);
  if (declared.length > 0) namespaces = new Map([...namespaces, ...declared]);

  const attributes = new Map(pairs.filter(([key]) => /^(?!xmlns$)[^:]*$|^xml:space$/.test(key)));
  const link = pairs.find(([key]) =>
    key.endsWith(":href") && namespaces.get(key.split(":")[0]) === XLINK
  );
  if (link && !attributes.has("href")) attributes.set("href", link[1]);

  const [local, prefix = ""] = node.name.split(":").reverse();
  const namespace = namespaces.get(prefix);
  const isSvg = namespace === SVG || !parent && local === "svg";
  const element: Element = {
    name: isSvg ? local : `{${namespace}}${local}`,
    attributes,
    children: [],
    parent,
  };
  for (const child of node.children) {
    if (child instanceof XmlText) element.children.push(child.text);
    else if (child instanceof XmlElement) {
      element.children.push(convert(child, namespaces, element, depth + 1));
    }
  }
  return element;
}

/** A new element, which becomes the parent of these children. */
export function create(
  name: string,
  attributes: Record<string, string | number> = {},
  children: (Element | string)[] = [],
): Element {
  const pairs = Object.entries(attributes).map(([key, value]) => [key, String(value)] as const);
  const element: Element = { name, attributes: new Map(pairs), children: [] };
  for (const child of children) append(element, child);
  return element;
}

export function append(parent: Element, child: Element | string): void {
  parent.children.push(child);
  if (isElement(child)) child.parent = parent;
}

/** A deep copy with no parent. */
export function copy({ name, attributes, children }: Element): Element {
  const copies = children.map((child) => isElement(child) ? copy(child) : child);
  return create(name, Object.fromEntries(attributes), copies);
}

export function isElement(node: Element | string): node is Element {
  return typeof node !== "string";
}

export function childrenOf({ children }: Element): Element[] {
  return children.filter(isElement);
}

/** The element and all within it, in the file's order. */
export function walk(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) if (isElement(child)) walk(child, found);
  return found;
}

/** The nearest of the element and its ancestors that passes the test. */
export function closest(
  element: Element | undefined,
  test: (element: Element) => boolean,
): Element | undefined {
  while (element && !test(element)) element = element.parent;
  return element;
}

/** An attribute of the element, or else of the nearest ancestor that has it. */
export function inherited(element: Element | undefined, name: string): string | undefined {
  while (element && !element.attributes.has(name)) element = element.parent;
  return element?.attributes.get(name);
}

export function textOf(node: Element | string): string {
  return isElement(node) ? node.children.map(textOf).join("") : node;
}
