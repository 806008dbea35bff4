// Reads an icon set that the user gives in Iconify's format.
import { FileError, ImageError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { decodeFileText } from "../base/text.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { type IconifyJson, IconSet } from "./icon_set.ts";
import { licenceText } from "./licences.ts";
import { fileOfSet } from "./set_place.ts";

const NUMBERS = ["left", "top", "width", "height", "rotate"];

type Json = Record<string, unknown>;
const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * The set in a JSON file, or in the folder or tarball of an `@iconify-json` package. Throws a
 * `FileError` that says what is wrong with it.
 */
export async function readSetFile(given: string): Promise<IconSet> {
  const { path, icons, info } = await filesOf(given);
  const data = parseJson(icons, path);
  const fault = faultOf(data);
  if (fault) throw new FileError(path, `not an Iconify icon set: ${fault}`);
  const set = data as IconifyJson & { info?: unknown };
  // The packages keep a set's author and licence in a file of their own.
  const beside = set.info === undefined && info ? parseJson(info, `${path}: info.json`) : undefined;
  const names = new Set(Object.keys(set.icons));
  const hidden = new Set([...names].filter((name) => set.icons[name].hidden));
  return new IconSet(
    { head: set, names, hidden, iconOf: (name) => set.icons[name] },
    noticeOf(set.prefix, isObject(beside) && beside.prefix === set.prefix ? beside : set.info),
  );
}

async function filesOf(
  given: string,
): Promise<{ path: string; icons: Uint8Array; info?: Uint8Array }> {
  const path = fileOfSet(given);
  const read = (path: string): Uint8Array => readFile(path, checkFileSize);
  try {
    const bytes = read(path);
    if (bytes[0] !== 0x1f) {
      const beside = childPath(splitPath(path).folder, "info.json");
      return {
        path,
        icons: bytes,
        info: statIfAny(beside)?.kind === "file" ? read(beside) : undefined,
      };
    }
    const files = (await import("./tarball.ts")).readTarball(bytes);
    const icons = files.get("icons.json");
    if (!icons) throw new FileError(path, "not an @iconify-json package: it has no icons.json");
    return { path, icons, info: files.get("info.json") };
  } catch (error) {
    throw error instanceof ImageError ? new FileError(path, error.message) : error;
  }
}

function parseJson(bytes: Uint8Array, path: string): unknown {
  try {
    return JSON.parse(decodeFileText(bytes));
  } catch (error) {
    throw new FileError(path, `not valid JSON: ${(error as Error).message}`);
  }
}

function faultOf(data: unknown): string | undefined {
  if (!isObject(data) || !isObject(data.icons)) return 'it has no "icons"';
  if (typeof data.prefix !== "string" || !/^[a-z\d][a-z\d-]+$/.test(data.prefix)) {
    return 'its "prefix" must be a name such as "my-icons"';
  }
  if (!isObject(data.aliases ?? {})) return 'its "aliases" are not names with values';
  const lists = [[data.icons, "body"], [data.aliases ?? {}, "parent"]] as [Json, string][];
  for (const [entries, needed] of lists) {
    for (const [name, entry] of Object.entries(entries)) {
      // A name becomes that of a file.
      if (!/^[\w-]+$/.test(name)) return `${JSON.stringify(name)} cannot be an icon's name`;
      if (!isObject(entry) || typeof entry[needed] !== "string") {
        return `"${name}" has no "${needed}"`;
      }
      const wrong = wrongNumber(entry);
      if (wrong) return `the "${wrong}" of "${name}" is not a usable number`;
    }
  }
  const wrong = wrongNumber(data);
  return wrong && `its "${wrong}" is not a usable number`;
}

function wrongNumber(entry: Json): string | undefined {
  return NUMBERS.find((key) => {
    const value = entry[key];
    if (value === undefined) return false;
    return typeof value !== "number" || (key === "width" || key === "height") && value <= 0;
  });
}

function noticeOf(prefix: string, info: unknown): string {
  const textAt = (...keys: string[]): string | undefined => {
    const value = keys.reduce((at, key) => isObject(at) ? at[key] : undefined, info);
    return typeof value === "string" ? value : undefined;
  };
  const line = (label: string, ...parts: (string | undefined)[]): string[] =>
    parts.some(Boolean) ? [`${label}: ${parts.filter(Boolean).join(", ")}`] : [];
  const licence = line("Licence", textAt("license", "title"), textAt("license", "url"));
  const text = licenceText(textAt("license", "spdx"), textAt("author", "name"));
  return [
    `Icons from ${textAt("name") ?? `the set "${prefix}"`}`,
    ...line("Author", textAt("author", "name"), textAt("author", "url")),
    ...licence.length > 0 ? licence : ["Its file names no licence."],
    ...text ? ["", text] : [],
    "",
  ].join("\n");
}
