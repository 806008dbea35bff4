import { ImageError } from "../base/errors.ts";
import { hasText } from "../codecs/bytes.ts";
import { decodeText, rootElement } from "../codecs/xml.ts";

/** The text of an SVG file, which may be gzipped. */
export async function svgText(svg: Uint8Array | string): Promise<string> {
  if (typeof svg === "string") return svg;
  if (!hasText(svg, 0, "\x1f\x8b")) return decodeText(svg);
  const { gunzip } = await import("../codecs/gzip.ts");
  const text = decodeText(gunzip(svg, "SVGZ"));
  if (/(^|:)svg$/.test(rootElement(text)?.name ?? "")) return text;
  throw new ImageError("a gzip file with no SVG in it; unpack it");
}
