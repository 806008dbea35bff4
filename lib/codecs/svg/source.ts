import type { Rgba, Size } from "../../image.ts";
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

/** Gives the root this colour where it has none, and keeps it out of masks. */
export function withInk(text: string, [red, green, blue, alpha]: Rgba): string {
  const { end, attributes } = rootElement(text)!;
  const unset = ["color", "fill"].filter((name) => !attributes.has(name));
  const ink = unset.map((name) => ` ${name}="rgba(${red},${green},${blue},${alpha / 255})"`);
  return text.slice(0, end) + ink.join("") + text.slice(end).replace(
    /<mask\b([^<>]*)/g,
    (_, rest) =>
      `<mask${
        unset.filter((name) => !rest.includes(` ${name}=`)).map((name) => ` ${name}="black"`)
          .join("")
      }${rest}`,
  );
}
