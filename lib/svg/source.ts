import { ImageError } from "../base/errors.ts";
import { hasText } from "../codecs/bytes.ts";
import { decodeText, rootElement } from "../codecs/xml.ts";
import { startDeadline } from "./deadline.ts";

/** The text of an SVG file, which may be gzipped. All work on one starts here, and so does its deadline. */
export async function svgText(svg: Uint8Array | string): Promise<string> {
  startDeadline();
  if (typeof svg === "string") return svg;
  if (!hasText(svg, 0, "\x1f\x8b")) return decodeText(svg);
  const { gunzip } = await import("../codecs/gzip.ts");
  const text = decodeText(gunzip(svg, "SVGZ"));
  if (/(^|:)svg$/.test(rootElement(text)?.name ?? "")) return text;
  throw new ImageError("a gzip file with no SVG in it; unpack it");
}
