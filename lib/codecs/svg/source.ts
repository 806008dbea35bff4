import type { Size } from "../../image.ts";
import { cutShort, damaged } from "../bytes.ts";
import { decodeText, rootElement } from "../xml.ts";
import { withPlainCss } from "./css.ts";
import { statedSize } from "./size.ts";

/** An SVG as the renderer needs it. */
export interface Source {
  text: string;
  /** In pixels, not rounded; undefined if it states none. */
  size?: Size;
}

/** An SVG copied out of a web page lacks these. */
const NAMESPACES = {
  xmlns: "http://www.w3.org/2000/svg",
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
};

export function readSource(svg: Uint8Array | string): Source {
  const text = (typeof svg === "string" ? svg : decodeText(svg)).trimStart().replace(/\0+$/, "");
  const root = rootElement(text);
  if (!root) throw damaged("SVG", "it does not start with an element");
  const { name, start, end, attributes } = root;
  if (!text.includes(`</${name}`) && !/\/>\s*$/.test(text)) throw cutShort("SVG");
  // The renderer misjudges a size that is only half stated, so it gets both sides in pixels.
  const size = statedSize(attributes);
  const tag = Object.entries({ ...NAMESPACES, ...Object.fromEntries(attributes), ...size })
    .map(([key, value]) => ` ${key}="${String(value).replaceAll('"', "&quot;")}"`).join("");
  // Errors keep their line numbers.
  const lines = text.slice(start, end).replace(/"[^"]*"|[^\n]/g, "");
  return { text: withPlainCss(text.slice(0, start) + tag + lines + text.slice(end)), size };
}
