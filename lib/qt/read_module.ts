// Reads the files of a Qt module: one of `rcc`'s, of pyrcc4 or pyrcc5, or of Qt's own rcc.
import { Buffer } from "node:buffer";
import { readBanner } from "../output/banner.ts";
import { LiteralError, readLiteral } from "../targets/literal.ts";
import {
  parseModule,
  parseOtherFiles,
  readSource,
  type StoredFile,
  type StoredImage,
} from "../targets/read_module.ts";
import { readBytesLiteral } from "./bytes_literal.ts";
import { RCC_FORMAT, resourceId, type StoredResource } from "./resource.ts";
import { fileReader, lengthAt, readTables } from "./tables.ts";

/**
 * What any module holds: Qt's files, or else images. It is parsed, never run.
 *
 * @throws {FileError} If it cannot be read, is damaged, or is no module that we know.
 */
export function readAnyModule(
  path: string,
): { resources: StoredResource[] } | { images: StoredImage[]; others: StoredFile[] } {
  return readSource(path, (source, file) => {
    const resources = parseQtModule(source);
    if (resources) return { resources };
    return { images: parseModule(source, file), others: parseOtherFiles(source, file) };
  });
}

/** The files of a Qt module, or nothing if this is other text. Throws a `LiteralError`. */
export function parseQtModule(source: string): StoredResource[] | undefined {
  const start = source.slice(0, 16_384);
  const banner = readBanner(start);
  if (banner?.holds === "Qt resources") {
    if (banner.format <= RCC_FORMAT) return parseOurs(source);
    throw new LiteralError(`it has format ${banner.format}, which needs a newer GUI Image Studio`);
  }
  if (valueOf(start, "qt_resource_data") !== undefined) return parseForeign(source, start);
  // For a .qrc file without files, Qt's rcc writes its functions alone.
  return /^# Resource object code[^]*^def qInitResources/m.test(start) ? [] : undefined;
}

function parseOurs(source: string): StoredResource[] {
  const [text, rows] = ["_DATA", "_FILES"].map((name) => readLiteral(source, needed(source, name)));
  // Buffer passes over what is not base64, which would hide damage.
  if (typeof text !== "string" || /[^A-Za-z\d+/\s]/.test(text) || !Array.isArray(rows)) {
    throw new LiteralError("its data are damaged");
  }
  const decoded = Buffer.from(text, "base64");
  const data = new Uint8Array(decoded.buffer, decoded.byteOffset, decoded.length);
  const fileAt = fileReader(data);
  const byId = new Map<string, Uint8Array>();
  let offset = 0;

  const files = rows.map((row, index) => {
    const [path, language, stored] = Array.isArray(row) ? row : [];
    let bytes: Uint8Array | undefined;
    if (stored === "plain" || stored === "zlib") {
      bytes = fileAt(offset, stored, `${path}`);
      offset += Math.ceil((4 + lengthAt(data, offset)) / 3) * 3;
    } else if (Array.isArray(stored)) {
      bytes = byId.get(resourceId({ path: `${stored[0]}`, language: `${stored[1]}` }));
    }
    if (typeof path !== "string" || typeof language !== "string" || bytes === undefined) {
      throw new LiteralError(`row ${index + 1} of the table of files is damaged`);
    }
    byId.set(resourceId({ path, language }), bytes);
    return { path, language, bytes };
  });
  if (offset !== data.length) throw new LiteralError("its data do not match its table of files");
  return files;
}

function parseForeign(source: string, start: string): StoredResource[] {
  const bytesOf = (name: string): Uint8Array => readBytesLiteral(source, needed(source, name));
  const data = bytesOf("qt_resource_data");
  // pyrcc5 writes the tree in both versions, and picks one when the module runs.
  const hasTwo = valueOf(source, "qt_resource_struct_v1") !== undefined;
  const tree = bytesOf(hasTwo ? "qt_resource_struct_v1" : "qt_resource_struct");
  const given = /qRegisterResourceData\(\s*(?:0x)?0?([1-3])\b/.exec(source)?.[1];
  if (!hasTwo && given === undefined) {
    throw new LiteralError("it does not say which version of Qt's format it has; is it cut short?");
  }
  // People change the import to another binding, but that does not change the numbers.
  const qt = /^#.*Resource Compiler for .*?Qt (?:v|version )(\d)/m.exec(start)?.[1] ??
    (hasTwo ? 5 : /\bPy(?:Qt|Side)(6)\b/.exec(start)?.[1] ?? 5);
  const version = hasTwo ? 1 : Number(given);
  return readTables({ version, qt: Number(qt), tree, names: bytesOf("qt_resource_name"), data });
}

/** Where the value starts that is assigned to a name at the top level. */
function valueOf(source: string, name: string): number | undefined {
  const match = new RegExp(`^${name}(?::[^=]{0,200}|[ \\t]*)=[ \\t]*`, "m").exec(source);
  return match ? match.index + match[0].length : undefined;
}

function needed(source: string, name: string): number {
  const at = valueOf(source, name);
  if (at === undefined) throw new LiteralError(`it lacks ${name}; is it cut short?`);
  return at;
}
