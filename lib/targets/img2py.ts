// Reads the modules of wxPython's img2py, without running them.
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { LIMITS } from "../base/limits.ts";
import { DEFAULT_THEME, type ImageKey } from "../resources/names.ts";
import { LiteralError, readLiteral } from "./literal.ts";

/** `save = PyEmbeddedImage(`, which base64 follows. */
const EMBEDDED = /^[ \t]*([\p{L}\p{N}_]+)[ \t]*=[ \t]*(?:\w+\.)*PyEmbeddedImage\((?=\s*b?["'])/gmu;
/** Before wxPython 2.8.8, a function gave the file's bytes, perhaps through zlib. */
const FUNCTION = /^def get(\w*)Data\(\):\s+return[\s\\]+(zlib\.decompress\(\s*)?(?=b?["'])/gm;
/** The name that an image was given, where that is no name for a variable. */
const CATALOG = /^catalog\[(?:'(.+)'|"(.+)")\] = ([\p{L}\p{N}_]+)\s*$/gmu;

/**
 * The images of an img2py module, or nothing if the text has none. Their names have no extension.
 * Throws a `LiteralError`.
 */
export function parseImg2py(source: string): (ImageKey & { bytes: Uint8Array })[] | undefined {
  const names = new Map([...source.matchAll(CATALOG)].map(([, a, b, name]) => [name, a ?? b]));
  const images = [...source.matchAll(EMBEDDED), ...source.matchAll(FUNCTION)].map((match) => {
    const [opening, variable, inflation] = match;
    const name = names.get(variable) ?? (variable || "image");
    const text = readLiteral(source, match.index + opening.length) as string;
    const isBase64 = !opening.startsWith("def ");
    const damaged = new LiteralError(`the image "${name}" is damaged`);
    if (isBase64 && /[^A-Za-z\d+/=\s]/.test(text)) throw damaged;
    let bytes: Uint8Array = Buffer.from(text, isBase64 ? "base64" : "latin1");
    try {
      if (inflation) bytes = inflateSync(bytes, { maxOutputLength: LIMITS.fileBytes });
    } catch {
      throw damaged;
    }
    return { name, theme: DEFAULT_THEME, variant: "", bytes: new Uint8Array(bytes) };
  });
  return images.length > 0 ? images : undefined;
}
