import {
  type FormatName,
  formatOfExtension,
  FORMATS,
  LENIENT_EXTENSIONS,
  UNSUPPORTED_EXTENSIONS,
} from "../codecs/formats.ts";
import { FileError, type Problem } from "../base/errors.ts";
import { childPath, splitExtension, splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { errorCode, systemReason } from "../runtime/system_errors.ts";
import type { FolderEntry } from "../runtime/types.ts";
import { didYouMean } from "../base/suggest.ts";
import { compareText, composed } from "./names.ts";

/** Which files of a folder to take. */
export interface ScanOptions {
  /** Take subfolders too. Links are followed. */
  recursive?: boolean;
  /** Only files with the extensions of these formats. */
  formats?: readonly FormatName[];
  /** Globs against the file name and the relative path. A folder that matches is not entered. */
  exclude?: readonly string[];
}

/** A file whose extension says that it is an image. */
export interface FoundFile {
  path: string;
  /** Below the scanned folder, with `/`. */
  relativePath: string;
  /** By its extension. Its content may turn out to be another. */
  format: FormatName;
  /** A fault in it is only a warning, as folders with such files worked before we read their format. */
  optional?: boolean;
}

/** What a folder holds, each list in a fixed order. */
export interface Scan {
  files: FoundFile[];
  /** Would-be images and folders that cannot be read. */
  problems: Problem[];
  /** Images in formats that we do not read. */
  warnings: Problem[];
  /** Licence texts, named as in `LICENSE-lucide.txt`. */
  notices: string[];
  /** The folders that were read. */
  folders: string[];
  /** The names of the subfolders that were left out because the scan is not recursive. */
  unentered: string[];
}

const NOTICE = /(?:^|\/)LICENSE-[^/]+\.txt$/;

/** Lists the images in a folder, or the one image that `root` names. No file is opened. */
export async function scanFolder(root: string, options: ScanOptions = {}): Promise<Scan> {
  const scan: Scan = {
    files: [],
    problems: [],
    warnings: [],
    notices: [],
    folders: [],
    unentered: [],
  };
  const isExcluded = options.exclude?.length ? await matcher(options.exclude) : undefined;

  function visitFile(path: string, relativePath: string, kind: string | undefined): void {
    const extension = splitExtension(relativePath).extension.slice(1).toLowerCase();
    const format = formatOfExtension(extension);
    if (format === undefined) {
      if (kind === "file" && NOTICE.test(relativePath)) scan.notices.push(path);
      if (!UNSUPPORTED_EXTENSIONS.includes(extension) || options.formats) return;
      if (extension === "ora" && hasImageBeside(path)) return;
      const message =
        `left out: ${extension.toUpperCase()} is not supported; save it as PNG or JPEG`;
      scan.warnings.push({ path, message });
    } else if (options.formats?.includes(format) ?? true) {
      const isAskedFor = options.formats !== undefined || path === root;
      const optional = !isAskedFor && LENIENT_EXTENSIONS.includes(extension);
      const fault = faultOf(path, kind);
      if (fault === undefined) scan.files.push({ path, relativePath, format, optional });
      else if (optional) scan.warnings.push({ path, message: `left out: ${fault}` });
      else scan.problems.push({ path, message: fault });
    }
  }

  /** `above` holds the real paths of the folders that lead here. */
  function visitFolder(folder: string, base: string, above: string[]): void {
    let entries: FolderEntry[];
    let real: string;
    try {
      real = childPath(runtime.realPath(folder), "");
      // A link to a folder that we are inside of would go round for ever.
      if (above.some((ancestor) => ancestor.startsWith(real))) return;
      entries = runtime.readFolder(folder).sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      const message = `cannot read the folder: ${systemReason(error)}`;
      if (base === "") throw new FileError(folder, message, { cause: error });
      return void scan.problems.push({ path: folder, message });
    }
    scan.folders.push(folder);
    for (const entry of entries) {
      const relativePath = base + entry.name;
      if (entry.name.startsWith(".") || isExcluded?.(entry.name, relativePath)) continue;
      const path = childPath(folder, entry.name);
      const kind = entry.kind === "link" ? statIfAny(path)?.kind : entry.kind;
      if (kind !== "folder") visitFile(path, relativePath, kind);
      else if (options.recursive) visitFolder(path, `${relativePath}/`, [...above, real]);
      else scan.unentered.push(entry.name);
    }
  }

  const kind = kindOfRoot(root);
  if (kind === "folder") visitFolder(root, "", []);
  else visitFile(root, splitPath(root).name, kind);
  return scan;
}

/** The error for a scan that found no image, with the likely way out. */
export async function nothingFound(root: string, options: ScanOptions): Promise<FileError> {
  const finds = async (changes: ScanOptions): Promise<boolean> =>
    (await scanFolder(root, { ...options, ...changes })).files.length > 0;
  let reason = "no images in this folder";
  if (await finds({ formats: undefined, exclude: [] })) {
    reason = "no images are left after --formats and --exclude";
  } else if (kindOfRoot(root) !== "folder") {
    reason = "neither a folder nor an image file that we can read";
  } else if (!options.recursive && await finds({ recursive: true })) {
    reason += ", but its subfolders have some: add --recursive";
  }
  const { warnings } = await scanFolder(root, options);
  if (warnings.length > 0) reason += ` (${warnings[0].path} was ${warnings[0].message})`;
  return new FileError(root, reason);
}

/** The designer keeps the layers of `open.png` in `open.ora`, so nothing of that is left out. */
function hasImageBeside(project: string): boolean {
  const { stem } = splitExtension(project);
  return Object.values(FORMATS).flatMap(({ extensions }) => extensions)
    .some((extension) => statIfAny(`${stem}.${extension}`) !== undefined);
}

function faultOf(path: string, kind: string | undefined): string | undefined {
  // The runtimes put this sign in place of bytes that are no UTF-8, and then miss the file.
  if (path.includes("\ufffd") && !statIfAny(path)) return "its name is not valid UTF-8; rename it";
  if (kind === "file") return undefined;
  return kind === "other" ? "not a regular file" : "a dangling link: what it points to is missing";
}

function kindOfRoot(root: string): string {
  try {
    return runtime.stat(root).kind;
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw new FileError(root, systemReason(error));
    const { folder, name } = splitPath(root);
    const parent = folder || ".";
    const siblings = statIfAny(parent)?.kind === "folder" ? runtime.readFolder(parent) : [];
    const names = siblings.map((entry) => entry.name).filter((each) => each !== name).sort();
    throw new FileError(root, `no such folder or file${didYouMean(name, names)}`);
  }
}

async function matcher(
  patterns: readonly string[],
): Promise<(name: string, relativePath: string) => boolean> {
  const { globMatcher } = await import("./globs.ts");
  const matches = globMatcher(patterns.map(composed));
  return (name, relativePath) => matches(composed(name)) || matches(composed(relativePath));
}
