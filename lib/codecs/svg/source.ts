import { ImageError } from "../../base/errors.ts";
import type { Size } from "../../image.ts";
import { cutShort, damaged, hasText } from "../bytes.ts";
import { decodeText, rootElement } from "../xml.ts";
import { parseViewBox, statedSize } from "./size.ts";

/** An SVG with its namespaces and its size spelled out. */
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

/** The text of an SVG file, which may be gzipped. */
export async function svgText(svg: Uint8Array | string): Promise<string> {
  if (typeof svg === "string") return svg;
  if (!hasText(svg, 0, "\x1f\x8b")) return decodeText(svg);
  const { gunzip } = await import("./gzip.ts");
  const text = decodeText(gunzip(svg));
  if (/(^|:)svg$/.test(rootElement(text)?.name ?? "")) return text;
  throw new ImageError("a gzip file with no SVG in it; unpack it");
}

/** @param measured The size to give it if it states none. */
export function readSource(svg: string, measured?: Size): Source {
  const text = svg.trimStart().replace(/\0+$/, "");
  const root = rootElement(text);
  if (!root) throw damaged("SVG", "it does not start with an element");
  const { name, start, end, attributes } = root;
  if (!text.includes(`</${name}`) && !/\/>\s*$/.test(text)) throw cutShort("SVG");
  // The renderer misjudges a size that is only half stated, so it gets both sides in pixels.
  const size = statedSize(attributes) ?? measured;
  if (size && !parseViewBox(attributes.get("viewBox"))) {
    attributes.set("viewBox", `0 0 ${size.width} ${size.height}`).delete("preserveAspectRatio");
  }
  const tag = Object.entries({ ...NAMESPACES, ...Object.fromEntries(attributes), ...size })
    .map(([key, value]) => ` ${key}="${String(value).replaceAll('"', "&quot;")}"`).join("");
  // Errors keep their line numbers.
  const lines = text.slice(start, end).replace(/"[^"]*"|[^\n]/g, "");
  return { text: text.slice(0, start) + tag + lines + text.slice(end), size };
}

/**
 * Sets the size in a root element that we wrote. If the renderer did the scaling, it would first
 * round the SVG's own size to whole pixels.
 */
export function withSize(text: string, size: Size): string {
  const { start, end } = rootElement(text)!;
  const tag = text.slice(start, end)
    .replace(/ (width|height)="[^"]*"/g, (_, side: keyof Size) => ` ${side}="${size[side]}"`);
  return text.slice(0, start) + tag + text.slice(end);
}
