// Reads an icon set that the user gives as an Iconify JSON file.
import { FileError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { decodeFileText } from "../base/text.ts";
import { childPath, splitPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { type IconifyJson, IconSet } from "./icon_set.ts";

const NUMBERS = ["left", "top", "width", "height", "rotate"];

type Json = Record<string, unknown>;
const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The set in a file. Throws a `FileError` that says what is wrong with it. */
export function readSetFile(path: string): IconSet {
  const data = readJson(path);
  const fault = faultOf(data);
  if (fault) throw new FileError(path, `not an Iconify icon set: ${fault}`);
  const set = data as IconifyJson & { info?: unknown };
  return new IconSet(set, noticeOf(set.prefix, set.info ?? infoBeside(path, set.prefix)));
}

function readJson(path: string): unknown {
  const text = decodeFileText(readFile(path, checkFileSize));
  try {
    return JSON.parse(text);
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

/** The `@iconify-json` packages keep a set's author and licence in a file of their own. */
function infoBeside(path: string, prefix: string): unknown {
  const beside = childPath(splitPath(path).folder, "info.json");
  const info = statIfAny(beside)?.kind === "file" ? readJson(beside) : undefined;
  return isObject(info) && info.prefix === prefix ? info : undefined;
}

function noticeOf(prefix: string, info: unknown): string {
  const textAt = (...keys: string[]): string | undefined => {
    const value = keys.reduce((at, key) => isObject(at) ? at[key] : undefined, info);
    return typeof value === "string" ? value : undefined;
  };
  const line = (label: string, ...parts: (string | undefined)[]): string[] =>
    parts.some(Boolean) ? [`${label}: ${parts.filter(Boolean).join(", ")}`] : [];
  const licence = line("Licence", textAt("license", "title"), textAt("license", "url"));
  return [
    `Icons from ${textAt("name") ?? `the set "${prefix}"`}`,
    ...line("Author", textAt("author", "name"), textAt("author", "url")),
    ...licence.length > 0 ? licence : ["Its file names no licence."],
    "",
  ].join("\n");
}
