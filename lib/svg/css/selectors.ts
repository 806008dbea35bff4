import { compile, type Options } from "npm:css-select@7.0.0";
import { parse, type Selector, SelectorType } from "npm:css-what@8.1.0";
import { type Element, isElement, textOf, tooIntricate } from "../tree.ts";

export interface Matcher {
  matches(element: Element): boolean;
  specificity: number;
  /** `.class` or `#id` that an element must have, or nothing. It spares most elements the test. */
  key: string;
}

type Node = Element | string;

const ID = 1e6;
const CLASS = 1e3;
/** States that nothing in a picture is ever in. */
const STATES = ["focus", "focus-visible", "focus-within", "target", "host"];

/** The library tries every way to spread a selector over an element's ancestors and siblings. */
const MOST_STEPS = 100_000;
/** Those of the present test. */
let steps = 0;

/** The copy that a `<use>` shows is a tree of its own, which selectors cannot see out of. */
function parentOf({ parent }: Element): Element | null {
  if (++steps > MOST_STEPS) throw tooIntricate();
  return parent && parent.name !== "use" ? parent : null;
}

const OPTIONS: Options<Node, Element> = {
  xmlMode: true,
  relativeSelector: false,
  adapter: {
    isTag: isElement,
    getAttributeValue: ({ attributes }, name) => attributes.get(name),
    hasAttrib: ({ attributes }, name) => attributes.has(name),
    getChildren: (node) => isElement(node) && node.name !== "use" ? node.children : [],
    getName: ({ name }) => name,
    getParent: parentOf,
    getSiblings: (node) => isElement(node) && parentOf(node)?.children || [node],
    getText: textOf,
    removeSubsets: (nodes) => nodes,
  },
  pseudos: {
    ...Object.fromEntries(STATES.map((name) => [name, () => false])),
    "document-root": ({ parent }) => !parent,
  },
};

/** A matcher for each selector of a list. None if one is invalid, as that voids the whole rule. */
export function compileSelectors(list: string): Matcher[] {
  // Another browser's own selector is invalid here.
  if (/::-(moz|ms)-/i.test(list)) return [];
  try {
    // The library would take the top of a used copy for the root.
    return parse(list.replace(/:(root|scope)(?![\w-])/gi, ":document-root"))
      .filter((selector) => !selector.some(({ type }) => type === SelectorType.PseudoElement))
      .map((selector) => {
        const test = compile<Node, Element>([selector.map(withoutNamespace)], OPTIONS);
        const matches = (element: Element): boolean => (steps = 0, test(element));
        return { specificity: specificityOf(selector), key: keyOf(selector), matches };
      });
  } catch {
    return [];
  }
}

function withoutNamespace(part: Selector): Selector {
  return "namespace" in part ? { ...part, namespace: null } : part;
}

/** The parser marks an attribute test that was written as `.class` or `#id` this way. */
function shorthandOf(part: Selector): string {
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== "quirks") return "";
  return (part.name === "id" ? "#" : ".") + part.value;
}

function keyOf(selector: Selector[]): string {
  return shorthandOf(selector.at(-1)!);
}

function specificityOf(selector: Selector[]): number {
  return selector.reduce((sum, part) => {
    if (part.type === SelectorType.Tag) return sum + 1;
    if (part.type === SelectorType.Attribute) {
      return sum + (shorthandOf(part).startsWith("#") ? ID : CLASS);
    }
    if (part.type !== SelectorType.Pseudo || part.name === "where") return sum;
    return sum + (Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificityOf)) : CLASS);
  }, 0);
}
