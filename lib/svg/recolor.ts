// Recolours an SVG in its text, so that it stays the vector file that its author wrote.
import { gzipSync } from "npm:fflate@0.8.4";
import { escapeMarkup } from "../base/markup.ts";
import type { Bytes } from "../codecs/bytes.ts";
import { gunzip } from "../codecs/gzip.ts";
import { decodeText, rootElement } from "../codecs/xml.ts";
import { parseHex } from "../effects/hex_color.ts";
import type { Recolorer } from "../ink/recolor.ts";
import { readColor } from "./css/color.ts";
import { hexColor } from "./ink.ts";

const PROPERTY = String.raw`(?:fill|stroke|color|stop-color|--[\w-]+)`;
const VALUE = String.raw`#[\da-f]+\b|[a-z-]+\((?:[^()]|\([^()]*\))*\)|[a-z]+\b(?![(-])`;
/** A colour in an attribute or a declaration, or as the fallback of a variable. */
const COLOR = new RegExp(
  String
    .raw`((?<![\w.#-])${PROPERTY}\s*(?:=\s*["']|:)\s*|var\(\s*--[\w-]+\s*,\s*)(?!var\()(${VALUE})`,
  "gi",
);
/** A mask's colours are amounts of transparency, and text is for reading. */
const UNTOUCHED =
  /(<mask\b[^>]*(?<!\/)>.*?<\/mask\s*>|<!--.*?-->|<(?:title|desc|metadata)\b[^>]*(?<!\/)>.*?<\/(?:title|desc|metadata)\s*>)/s;
const INHERITED = ["fill", "color"];

/** Changes each colour of an SVG, or of a gzipped one. Opacities stay as they are. */
export function recolorSvg(svg: Uint8Array, recolor: Recolorer): Bytes {
  const isGzip = svg[0] === 0x1f;
  const change = (value: string): string => {
    const old = parseHex(readColor(value) ?? "");
    if (!old || old[3] === 0) return value;
    const [data, alpha] = [Uint8ClampedArray.from(old), old[3]];
    const color = [...recolor({ width: 1, height: 1, data }).data.subarray(0, 3)];
    return alpha === 255 ? hexColor(color) : `rgba(${color},${Number((alpha / 255).toFixed(3))})`;
  };

  // The result is UTF-8, whatever the file was.
  const text = decodeText(isGzip ? gunzip(svg, "SVGZ") : svg).replace(
    /^(<\?xml[^>]*encoding=["'])[^"']*/,
    "$1UTF-8",
  );
  const { end, attributes } = rootElement(text)!;
  // What sets no colour is black. That is written out, to be changed with the rest.
  const unset = INHERITED.filter((name) => !attributes.has(name));
  const whole = text.slice(0, end) + unset.map((name) => ` ${name}="#000"`).join("") +
    text.slice(end);
  const recolored = whole.split(UNTOUCHED).map((part, index) =>
    index % 2 ? withOwnInk(part, attributes) : part.replace(
      COLOR,
      (all, before, value) => /^currentColor$/i.test(value) ? all : before + change(value),
    )
  ).join("");
  const bytes = new TextEncoder().encode(recolored);
  return isGzip ? gzipSync(bytes, { mtime: 0 }) as Bytes : bytes;
}

/** Gives a mask the colours that it inherited from the root before they changed. */
function withOwnInk(part: string, root: ReadonlyMap<string, string>): string {
  return part.replace(
    /^<mask\b[^>]*/,
    (tag) =>
      tag + [...INHERITED, "stroke"].filter((name) => !new RegExp(`\\s${name}\\s*=`).test(tag))
        .map((name) =>
          ` ${name}="${escapeMarkup(root.get(name) ?? (name === "stroke" ? "none" : "#000"))}"`
        ).join(""),
  );
}
