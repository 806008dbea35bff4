// The colour scheme that an SVG is drawn for.
import type { Background } from "../ink/backgrounds.ts";
import { copy, type Element, inherited } from "./tree.ts";

/** The root holds it. No file can, as the parser drops an attribute with a prefix. */
const ATTRIBUTE = "css:scheme";

/** Whether an SVG's text may have another look for the dark scheme. */
export function mentionsScheme(text: string): boolean {
  return /prefers-color-scheme|light-dark\(/i.test(text);
}

/** A copy of a tree that is drawn for the dark scheme. */
export function inDarkScheme(root: Element): Element {
  const dark = copy(root);
  dark.attributes.set(ATTRIBUTE, "dark");
  return dark;
}

export function schemeOf(element: Element): Background {
  return inherited(element, ATTRIBUTE) === "dark" ? "dark" : "light";
}
