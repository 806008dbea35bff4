// Recolours an SVG in its text, so that it stays the vector file that its author wrote.
import { gzipSync } from "npm:fflate@0.8.4";
import { escapeMarkup } from "../../lib/base/markup.ts";
import type { Bytes } from "../../lib/codecs/bytes.ts";
import { gunzip } from "../../lib/codecs/gzip.ts";
import { renderSvg } from "../../lib/svg/render.ts";
import { decodeText, rootElement } from "../../lib/codecs/xml.ts";
import { readColor } from "../../lib/svg/css/color.ts";
import { createBitmap, type Rgba } from "../../lib/image.ts";
import { parseHex, toHex } from "../editor/colour.ts";
import { recolourerFor } from "../editor/dark_colours.ts";
import type { Request } from "../protocol/requests.ts";

const PROPERTY = String.raw`(?:fill|stroke|color|stop-color|--[\w-]+)`;
const VALUE = String.raw`#[\da-f]+\b|[a-z-]+\((?:[^()]|\([^()]*\))*\)|[a-z]+\b(?![(-])`;
/** A colour in an attribute or a declaration, or as the fallback of a variable. */
const COLOUR = new RegExp(
  String
    .raw`((?<![\w.#-])${PROPERTY}\s*(?:=\s*["']|:)\s*|var\(\s*--[\w-]+\s*,\s*)(?!var\()(${VALUE})`,
  "gi",
);
/** A mask's colours are amounts of transparency, and text is for reading. */
const UNTOUCHED =
  /(<mask\b[^>]*(?<!\/)>.*?<\/mask\s*>|<!--.*?-->|<(?:title|desc|metadata)\b[^>]*(?<!\/)>.*?<\/(?:title|desc|metadata)\s*>)/s;
const INHERITED = ["fill", "color"];
const TRIAL = { width: 64, height: 64 };

/** Paints an SVG in one colour, or without one for a background. Opacities stay as they are. */
export async function recolourSvg(
  { svg, colour, background = "dark" }: Request<"recolourSvg">,
): Promise<Bytes> {
  const isGzip = svg[0] === 0x1f;
  const recolour = colour ? undefined : recolourerFor(background, await renderSvg(svg, TRIAL));
  const change = (old: Rgba): string => {
    const pixel = createBitmap(1, 1);
    pixel.data.set(old);
    const [red, green, blue] = recolour ? recolour(pixel).data : parseHex(colour!)!;
    return old[3] === 255
      ? toHex([red, green, blue, 255])
      : `rgba(${red},${green},${blue},${Number((old[3] / 255).toFixed(3))})`;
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
  const recoloured = whole.split(UNTOUCHED).map((part, index) =>
    index % 2 ? withOwnInk(part, attributes) : part.replace(COLOUR, (all, before, value) => {
      const old = /^currentColor$/i.test(value) ? undefined : parseHex(readColor(value) ?? "");
      return old && old[3] > 0 ? before + change(old) : all;
    })
  ).join("");
  const bytes = new TextEncoder().encode(recoloured);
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
