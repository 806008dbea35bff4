import { type Document, drawnElements } from "../document.ts";
import { childrenOf, type Element, inherited, isElement, walk } from "../tree.ts";

const CHOICES =
  /^(svg|g|a|use|switch|path|rect|circle|ellipse|line|polyline|polygon|text|image|foreignObject)$/;
const EXTENSIONS = ["http://www.w3.org/1999/xhtml", "http://www.w3.org/1998/Math/MathML"];
const BOX_DECORATIONS = ["background-image", "box-shadow", "outline", "border-left", "border-top"];
const GROUP_EFFECTS = ["opacity", "clip-path", "mask", "filter", "transform", "css:transform"];
const CONDITIONS = ["requiredFeatures", "requiredExtensions", "systemLanguage"];

/** Hides what a browser in English would not choose. HTML gives way to a fallback, if it has one. */
export function chooseBranches({ root }: Document): void {
  for (const element of walk(root)) {
    if (!passes(element)) element.attributes.set("display", "none");
    if (element.name === "switch") {
      const choices = childrenOf(element).filter(({ name }) => CHOICES.test(name));
      const passing = choices.filter(passes);
      const chosen = passing.find(({ name }) => name !== "foreignObject") ?? passing[0];
      for (const each of choices) if (each !== chosen) each.attributes.set("display", "none");
      element.name = "g";
    }
    // The renderer makes a group of a link, and drops a group within text.
    if (element.name === "a" && /^(text|tspan|textPath)$/.test(element.parent!.name)) {
      element.name = "tspan";
      element.attributes.delete("href");
    }
    if (element.attributes.get("display") === "contents") {
      for (const name of GROUP_EFFECTS) element.attributes.delete(name);
    }
    for (const name of CONDITIONS) element.attributes.delete(name);
  }
  root.attributes.delete("display");
}

/** Browsers no longer look at `requiredFeatures`. */
function passes({ attributes }: Element): boolean {
  const extensions = attributes.get("requiredExtensions")?.trim().split(/\s+/) ?? [];
  return extensions.every((each) => EXTENSIONS.includes(each)) &&
    /(^|,)\s*en\b/i.test(attributes.get("systemLanguage") ?? "en");
}

/** Warns of what a browser shows and we do not. */
export function warnOfOmissions(document: Document): void {
  const { warnings } = document;
  for (const element of drawnElements(document.root)) {
    const { name, attributes, children } = element;
    if (name === "foreignObject" && (children.some(isElement) || hasWords(element))) {
      warnings.add("the HTML in its <foreignObject> is left out; export it as plain SVG or as PNG");
    } else if (name === "flowRoot" && walk(element).some(hasWords)) {
      warnings.add("its flowed text is left out, as in a browser; convert the text to paths");
    } else if (name === "use" && /^\s*[^#\s]/.test(attributes.get("href") ?? "")) {
      document.warnOfLink(attributes.get("href")!);
    }
    if (/^(animate|set$)/.test(name) || (attributes.get("animation") ?? "none") !== "none") {
      warnings.add("its animation is left out");
    }
    const lacking = element.parent ? ["offset-path"] : BOX_DECORATIONS;
    for (const property of lacking) {
      if (!/^(none|0\w*)$/.test(attributes.get(property) ?? "none")) {
        warnings.add(`its CSS ${property} is left out`);
      }
    }
    if (
      /Gradient$|^mask$/.test(name) && inherited(element, "color-interpolation") === "linearRGB"
    ) {
      warnings.add("its color-interpolation is left out");
    }
    if (attributes.get("mix-blend-mode") === "plus-lighter") {
      attributes.set("mix-blend-mode", "screen");
      warnings.add("its blend mode plus-lighter is drawn as screen");
    }
  }
}

function hasWords({ children }: Element): boolean {
  return children.some((child) => !isElement(child) && child.trim());
}
