// Reads the modules of wxPython's img2py, without running them.
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { LIMITS } from "../base/limits.ts";
import { DEFAULT_THEME, type ImageKey } from "../resources/names.ts";
import { LiteralError, readLiteral } from "./literal.ts";

/** Base64 follows this. */
const EMBEDDED = /\bPyEmbeddedImage\((?=\s*b?["'])/g;
/** What it is assigned to: `save = ` or `catalog['save'] = `. */
const TARGET = /(?:([\p{L}\p{N}_]+)|\[["'](.+)["']\])\s*=\s*[\w.]*$/u;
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
    const { 0: opening, 1: inFunction, 2: inflation, index } = match;
    const isBase64 = inFunction === undefined;
    const line = source.slice(Math.max(0, index - 300), index).split("\n").at(-1)!;
    const [, variable, key] = TARGET.exec(line) ?? [];
    const name = inFunction || key || names.get(variable) || variable || "image";
    const text = readLiteral(source, index + opening.length) as string;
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
