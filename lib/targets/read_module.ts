import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { FileError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { BACKGROUNDS } from "../ink/backgrounds.ts";
import { readBanner } from "../output/banner.ts";
import { bannerOfFile } from "../output/guard.ts";
import type { InkRule } from "../resources/ink_rules.ts";
import { DEFAULT_THEME, type ImageKey } from "../resources/names.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { readFile } from "../runtime/read_file.ts";
import { decodeFileText } from "../base/text.ts";
import { parseImg2py } from "./img2py.ts";
import { type Literal, LiteralError, readLiteral } from "./literal.ts";
import { PACKAGE_FORMAT } from "./python/package.ts";
import { AS_DRAWN, MODULE_FORMAT, TEXTS_FILE } from "./target.ts";

/** One stored file, read back from a module. In the original's 1.1 form a name has no extension. */
export interface StoredImage extends ImageKey {
  bytes: Uint8Array;
  /** As its row states it; the original's modules do not. */
  width?: number;
  height?: number;
  /** As in a `Rendition`. With `enlarges`, the bytes are those of that variant. */
  enlarges?: string;
  ink?: "all" | Uint8Array;
  isAsDrawn?: boolean;
  /** The backgrounds on which `get_icon` paints it although it is not symbolic. */
  follows?: InkRule["on"];
  /** The names of the default theme that also lead to it. A module of format 1 has no such table. */
  aliases?: string[];
  /** The names in other themes that lead to it. */
  twinOf?: ImageKey[];
  /** For the first row of an SVG, its text, if the module has it. */
  source?: string;
}

/** A file of `--files` or `--originals`, read back from a module. */
export interface StoredFile {
  name: string;
  isOriginal: boolean;
  bytes: Uint8Array;
}

/**
 * The images of a module of ours, in any language, of the original, or of wxPython's img2py. It is
 * parsed, never run.
 */
export function readModule(path: string): StoredImage[] {
  return readSource(path, parseModule);
}

/** Whether a folder is a package of ours. */
export function isPackage(folder: string): boolean {
  const banner = bannerOfFile(childPath(folder, "__init__.py"));
  return banner !== undefined && banner.holds === undefined;
}

/**
 * Parses the text of a module, or of a package's `__init__.py`. A `LiteralError` becomes a
 * `FileError`.
 */
export function readSource<Contents>(
  module: string,
  parse: (source: string, path: string) => Contents,
): Contents {
  const path = isPackage(module) ? childPath(module, "__init__.py") : module;
  const bytes = readFile(path, (size) => {
    if (size > LIMITS.moduleBytes) {
      throw new FileError(
        path,
        `past the limit of ${LIMITS.moduleBytes / 1e6} MB for reading a module`,
      );
    }
  });
  try {
    return parse(decodeFileText(bytes), path);
  } catch (error) {
    throw error instanceof LiteralError ? new FileError(path, error.message) : error;
  }
}

/** {@link readModule} for text. A package needs the `path` of that. Throws a `LiteralError`. */
export function parseModule(source: string, path?: string): StoredImage[] {
  const format = readBanner(source)?.format ?? 0;
  if (format > MODULE_FORMAT) {
    throw new LiteralError(`it has format ${format}, which needs a newer GUI Image Studio`);
  }
  const rows = assigned(source, /^(?:_ROWS|const ROWS)\b[^=]{0,200}=\s*(?=[[(])/m);
  if (rows !== undefined) {
    // From format 4 on, an empty table is left out.
    const aliases = assigned(source, /^(?:_ALIASES|const ALIASES)\b[^=]{0,200}=\s*(?=[[(])/m) ??
      (format >= 4 ? [] : undefined);
    const images = fromRows(rows, textReader(source, path));
    // Format 3 has the table under another name.
    const rules = assigned(source, /^_(?:INK_RULES|FOLLOWING)\b[^=]{0,200}=\s*(?=\{)/m);
    for (const image of images) {
      const on = rules instanceof Map && rules.get(image.name);
      if (typeof on !== "string") continue;
      image.follows = on === "any"
        ? on
        : BACKGROUNDS.filter((background) => on.includes(background));
    }
    return Array.isArray(aliases) ? withAliases(images, aliases) : images;
  }
  const themes = assigned(source, /^(?:embedded_images|EMBEDDED_IMAGES)\b[^=\n]{0,200}=\s*(?=\{)/m);
  if (themes !== undefined) return fromThemes(themes);
  const embedded = parseImg2py(source);
  if (embedded !== undefined) return embedded;
  throw new LiteralError("not a generated module: it has no table of images");
}

/** The files of a module that are no images. Throws a `LiteralError`. */
export function parseOtherFiles(source: string, path?: string): StoredFile[] {
  const rows = assigned(source, /^(?:_|const )OTHER_FILES\b[^=]{0,200}=\s*(?=[[(])/m) ?? [];
  if (!Array.isArray(rows)) throw new LiteralError("the table of other files is not a list");
  const readField = textReader(source, path);
  return rows.map((row, index) => {
    const [name, mediaType, packing, text] = Array.isArray(row) ? row.map(readField) : [];
    const damaged = new LiteralError(`row ${index + 1} of the table of other files is damaged`);
    if (typeof name !== "string" || typeof text !== "string") throw damaged;
    const [bytes, isOriginal] = [decode(name, text), `${mediaType}`.startsWith("image/")];
    if (packing !== "zlib") return { name, isOriginal, bytes };
    try {
      return { name, isOriginal, bytes: inflateSync(bytes, { maxOutputLength: LIMITS.fileBytes }) };
    } catch {
      throw damaged;
    }
  });
}

function assigned(source: string, start: RegExp): Literal | undefined {
  const match = start.exec(source);
  return match ? readLiteral(source, match.index + match[0].length) : undefined;
}

/** Gives the function that reads a row's field, which in a package may stand in other files. */
function textReader(source: string, path?: string): (field: Literal) => Literal {
  const format = /^_PACKAGE_FORMAT = (\d+)/m.exec(source)?.[1];
  if (format === undefined) return (field) => field;
  if (Number(format) > PACKAGE_FORMAT) {
    throw new LiteralError(`it has package format ${format}, which needs a newer GUI Image Studio`);
  }
  const modules = assigned(source, /^_TEXT_MODULES = (?=\{)/m) as Map<string, Literal> | undefined;
  const files = new Map<Literal, Literal | undefined>();
  const textAt = (label: Literal, index: Literal): string => {
    const name = `${modules?.get(String(label))}.py`;
    if (!path || !TEXTS_FILE.test(name)) throw new LiteralError(`no file has the label "${label}"`);
    if (!files.has(label)) {
      const file = childPath(splitPath(path).folder, name);
      files.set(label, readSource(file, (text) => assigned(text, /^TEXTS = (?=\()/m)));
    }
    const texts = files.get(label);
    const text = Array.isArray(texts) && texts[Number(index)];
    if (typeof text !== "string") throw new LiteralError(`${name} lacks an image`);
    return text;
  };
  return (field) =>
    Array.isArray(field) && typeof field[1] === "number"
      ? field.flatMap((label, i) => i % 2 ? [] : textAt(label, field[i + 1])).join("")
      : field;
}

function fromRows(rows: Literal, readField: (field: Literal) => Literal): StoredImage[] {
  if (!Array.isArray(rows)) throw new LiteralError("the table of images is not a list");
  const fields = rows.map((row) => Array.isArray(row) ? row.map(readField) : []);
  const byKey = new Map(fields.map((row, index) => [JSON.stringify(row.slice(0, 3)), index]));
  const damaged = (index: number): Error =>
    new LiteralError(`row ${index + 1} of the table of images is damaged`);
  const decoded = fields.map(([name, , , , , , text]) =>
    typeof text === "string" ? decode(`${name}`, text) : undefined
  );
  const targetOf = (index: number): number | undefined =>
    byKey.get(JSON.stringify(fields[index][6]));
  // An enlarged row refers to a later one, and that may refer to an earlier one.
  const bytesOf = (index: number | undefined, steps = 2): Uint8Array | undefined =>
    index === undefined
      ? undefined
      : decoded[index] ?? (steps > 0 ? bytesOf(targetOf(index), steps - 1) : undefined);

  return fields.map(([name, theme, variant, , width, height, text, ink, source], index) => {
    const bytes = bytesOf(index);
    const isKey = typeof name === "string" && typeof theme === "string" &&
      typeof variant === "string";
    if (!isKey || bytes === undefined) throw damaged(index);
    const image: StoredImage = {
      name,
      theme,
      variant,
      bytes,
      width: Number(width),
      height: Number(height),
    };
    if (Array.isArray(text) && targetOf(index)! > index) image.enlarges = `${text[2]}`;
    if (typeof ink === "string" && ink !== "") {
      image.isAsDrawn = ink.startsWith(AS_DRAWN);
      image.ink = ink === "all" ? ink : decode(name, ink.replace(AS_DRAWN, ""));
    }
    if (typeof source === "string") image.source = source;
    return image;
  });
}

function withAliases(images: StoredImage[], aliases: Literal[]): StoredImage[] {
  const byTarget = new Map<string, ImageKey[]>();
  for (const alias of aliases) {
    const [name, theme, variant, ...target] = Array.isArray(alias) ? alias : [];
    if (typeof name !== "string" || typeof theme !== "string" || variant !== "") continue;
    const id = JSON.stringify(target);
    byTarget.set(id, [...byTarget.get(id) ?? [], { name, theme, variant }]);
  }
  for (const image of images) {
    const keys = byTarget.get(JSON.stringify([image.name, image.theme, image.variant])) ?? [];
    image.aliases = keys.filter(({ theme }) => theme === DEFAULT_THEME).map(({ name }) => name);
    image.twinOf = keys.filter(({ theme }) => theme !== DEFAULT_THEME);
  }
  return images;
}

function fromThemes(themes: Literal): StoredImage[] {
  return [...themes as Map<string, Literal>].flatMap(([theme, images]) => {
    if (!(images instanceof Map)) {
      throw new LiteralError(`the theme "${theme}" is not a dictionary`);
    }
    return [...images].map(([name, text]) => {
      const pieces = Array.isArray(text) ? text : [text];
      if (pieces.some((piece) => typeof piece !== "string")) {
        throw new LiteralError(`the image "${name}" is not text`);
      }
      return { name, theme, variant: "", bytes: decode(name, pieces.join("")) };
    });
  });
}

function decode(name: string, text: string): Uint8Array {
  // Buffer passes over what is not base64, which would hide damage.
  if (/[^A-Za-z\d+/=\s]/.test(text)) throw new LiteralError(`the image "${name}" is not base64`);
  const { buffer, byteOffset, length } = Buffer.from(text, "base64");
  return new Uint8Array(buffer, byteOffset, length);
}
