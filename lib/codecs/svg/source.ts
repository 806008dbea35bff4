import { cutShort } from "../bytes.ts";
import { decodeText, rootElement } from "../xml.ts";

/** An SVG's text, with the slips mended that an SVG copied out of a web page has. */
export function svgSource(svg: Uint8Array | string): string {
  const text = (typeof svg === "string" ? svg : decodeText(svg)).trimStart().replace(/\0+$/, "");
  const root = rootElement(text);
  if (!root) return text;
  if (!text.includes(`</${root.name}`) && !/\/>\s*$/.test(text)) throw cutShort("SVG");
  const rootTag = /^(?:"[^"]*"|'[^']*'|[^"'>])*/.exec(text.slice(root.end))![0];
  const missing = [
    /\sxmlns\s*=/.test(rootTag) ? "" : ' xmlns="http://www.w3.org/2000/svg"',
    /\sxmlns:xlink\s*=/.test(text) ? "" : ' xmlns:xlink="http://www.w3.org/1999/xlink"',
  ];
  return withVisibleMarkers(text.slice(0, root.end) + missing.join("") + text.slice(root.end));
}

/** The renderer skips a path with no fill and no stroke, and its markers with it. */
function withVisibleMarkers(text: string): string {
  if (!/<([\w.-]+:)?marker\b/.test(text)) return text;
  return text.replace(/(?<![\w-])(fill\s*(?::|=\s*["'])\s*)none\b/g, "$1transparent");
}
