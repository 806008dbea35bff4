import { escapeMarkup } from "../base/markup.ts";
import type { Late } from "./drawing.ts";
import { INK } from "./ink.ts";
import { SVG_NAMESPACE } from "./parse.ts";
import { type Element, isElement } from "./tree.ts";

const SKIPPED = /^(\{|style$|script$|metadata$|title$|desc$|foreignObject$)/;
const TEXT = /^(text|tspan|textPath)$/;
/** The renderer takes these only from a `style` attribute. */
const STYLE_ONLY = ["mix-blend-mode", "isolation", "font-kerning"];

/** What only a rewritten SVG has. */
interface Extras {
  /** The `href` of each embedded image. */
  images?: Map<Element, Late>;
  /** The `patternTransform` of each pattern that is fitted to the pixels. */
  tilings?: Map<Element, Late>;
  /** Works out a colour that is mixed from the ink. */
  mix?(color: string): string;
}

/** The text of a page for the renderer. */
export function write(page: Element, { images, tilings, mix }: Extras = {}): Late {
  const inked = (color: string): Late => ({ ink }) =>
    color === INK ? ink : mix!(color.replaceAll(INK, ink));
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
    if (element === page) text += ` xmlns="${SVG_NAMESPACE}"`;
    for (const [key, value] of attributes) {
      const isData = key === "href" && !value.startsWith("#");
      let late = isData ? images?.get(element) : value.includes(INK) && inked(value);
      if (key === "patternTransform") late = tilings?.get(element);
      // If the renderer did the scaling, it would first round the SVG's own size to whole pixels.
      if (element === page && (key === "width" || key === "height")) {
        late = ({ size }) => size ? `${size[key]}` : escapeMarkup(value);
      }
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
