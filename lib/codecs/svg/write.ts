import { escapeMarkup } from "../../base/markup.ts";
import { readColor } from "./css/color.ts";
import type { Document } from "./document.ts";
import type { Late } from "./drawing.ts";
import { INK } from "./ink.ts";
import { append, childrenOf, type Element, isElement, walk } from "./tree.ts";

const SKIPPED = /^(\{|style$|script$|metadata$|title$|desc$|foreignObject$)/;
const TEXT = /^(text|tspan|textPath)$/;
/** The renderer takes these only from a `style` attribute. */
const STYLE_ONLY = ["mix-blend-mode", "isolation", "font-kerning"];

/** The text of a page for the renderer. `images` has the `href` of each embedded image. */
export function write(page: Element, document: Document, images: Map<Element, Late>): Late {
  // The renderer does not look inside a <use>, so its copy becomes a definition.
  for (const use of walk(page).filter(({ name }) => name === "use")) {
    const [instance] = childrenOf(use);
    use.children = [];
    use.attributes.set("href", instance ? document.define(instance).slice("url(".length, -1) : "");
  }
  document.dropRepeatedIds();
  append(page, document.additions);
  page.attributes.set("xmlns", "http://www.w3.org/2000/svg");
  page.attributes.set("xmlns:xlink", "http://www.w3.org/1999/xlink");

  const parts: (string | Late)[] = [];
  let text = "";
  const addLate = (late: Late) => {
    parts.push(text, late);
    text = "";
  };
  const add = (element: Element) => {
    const { name, attributes, children } = element;
    if (SKIPPED.test(name) || name === "symbol") return;
    text += `<${name}`;
    for (const [key, value] of attributes) {
      const isData = key === "href" && !value.startsWith("#");
      const late = isData ? images.get(element) : value.includes(INK) && inked(value);
      if (key.startsWith("css:") || isData && !late) continue;
      text += ` ${key}="`;
      if (late) addLate(late);
      else text += /[&<"]/.test(value) ? escapeMarkup(value) : value;
      text += '"';
    }
    const style = STYLE_ONLY.filter((key) => attributes.has(key))
      .map((key) => `${key}:${escapeMarkup(attributes.get(key)!)}`).join(";");
    text += style ? ` style="${style}">` : ">";
    for (const child of children) {
      if (isElement(child)) add(child);
      else if (TEXT.test(name)) text += escapeMarkup(child);
    }
    text += `</${name}>`;
  };
  add(page);
  parts.push(text);

  return async (drawing) => {
    let whole = "";
    for (const part of parts) whole += typeof part === "string" ? part : await part(drawing);
    return whole;
  };
}

function inked(color: string): Late {
  return ({ ink }) => color === INK ? ink : readColor(color.replaceAll(INK, ink)) ?? "none";
}
