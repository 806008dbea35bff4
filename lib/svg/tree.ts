import { LimitError } from "../base/errors.ts";

/** An element of an SVG, free to be changed. */
export interface Element {
  /** Without a prefix. An element of another language has its namespace in front, in braces. */
  name: string;
  attributes: Map<string, string>;
  children: (Element | string)[];
  parent?: Element;
}

export function tooIntricate(): LimitError {
  return new LimitError("the SVG is too large or too complex to draw");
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
