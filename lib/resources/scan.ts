import {
  type FormatName,
  formatOfExtension,
  FORMATS,
  LENIENT_EXTENSIONS,
  UNSUPPORTED_EXTENSIONS,
} from "../codecs/formats.ts";
import { FileError, type Problem, type Remedy } from "../base/errors.ts";
import { optionName, type OptionStyle, optionText } from "../base/option_text.ts";
import { childPath, splitExtension, splitPath } from "../runtime/paths.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { errorCode, systemReason } from "../runtime/system_errors.ts";
import type { FolderEntry } from "../runtime/types.ts";
import { didYouMean } from "../base/suggest.ts";
import { extensionOf, globsFor, kindOf } from "./file_kinds.ts";
import { compareText, composed } from "./names.ts";

/** Which files of a folder to take. */
export interface ScanOptions {
  /** Take subfolders too. Links are followed. */
  recursive?: boolean;
  /** Only files with the extensions of these formats. */
  formats?: readonly FormatName[];
  /** Globs against the file name and the relative path. A folder that matches is not entered. */
  exclude?: readonly string[];
  /** Only these folders and files, by their paths below the scanned folder. A file's name may be a glob. */
  include?: readonly string[];
  /** Globs, as for `exclude`, for the files to take that are no images. */
  files?: readonly string[];
  style?: OptionStyle;
}

/** A file of a folder. */
export interface ListedFile {
  path: string;
  /** Below the scanned folder, with `/`. */
  relativePath: string;
}

/** A file whose extension says that it is an image. */
export interface FoundFile extends ListedFile {
  /** By its extension. Its content may turn out to be another. */
  format: FormatName;
  /** A fault in it is only a warning, as folders with such files worked before we read their format. */
  optional?: boolean;
}

/** What a folder holds, each list in a fixed order. */
export interface Scan {
  files: FoundFile[];
  /** The files that are no images: those that `files` takes, and the rest. */
  others: ListedFile[];
  passedOver: ListedFile[];
  /** Would-be images and folders that cannot be read. */
  problems: Problem[];
  /** Images in formats that we do not read, and patterns that match nothing. */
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
    others: [],
    passedOver: [],
    problems: [],
    warnings: [],
    notices: [],
    folders: [],
    unentered: [],
  };
  const { exclude = [], include = [], files = [], style } = options;
  const isExcluded = exclude.length > 0 ? await matcher(exclude) : undefined;
  const included = include.map((path) =>
    composed(path).replaceAll("\\", "/").replace(/^\.\/|\/+$/g, "")
  );
  const includers = await Promise.all(
    included.map(async (path) => ({
      path,
      fits: /\*[^/]*$/.test(path) ? await matcher([path]) : undefined,
    })),
  );
  // "*" is for whatever there may be.
  const unmatched = {
    files: new Set(files.filter((glob) => glob !== "*")),
    include: new Set(included),
  };
  const takers = await Promise.all(
    files.map(async (glob) => ({ glob, takes: await matcher([glob]) })),
  );

  /** Whether a path is included, or leads to one that is. */
  function isIncluded(relativePath: string): boolean {
    const path = composed(relativePath);
    const holding = includers.filter((each) =>
      `${path}/`.startsWith(`${each.path}/`) || each.fits?.(path, path)
    );
    for (const each of holding) unmatched.include.delete(each.path);
    return holding.length > 0 || included.some((each) => each.startsWith(`${path}/`));
  }

  function visitOther(file: ListedFile, kind: string | undefined): void {
    const { path, relativePath } = file;
    if (kind === "file" && NOTICE.test(relativePath)) scan.notices.push(path);
    const taking = takers.filter(({ takes }) =>
      relativePath.split("/").some((name, i, names) => takes(name, names.slice(0, i + 1).join("/")))
    );
    for (const { glob } of taking) unmatched.files.delete(glob);
    if (taking.length > 0) {
      const fault = faultOf(path, kind);
      if (fault === undefined) scan.others.push(file);
      else scan.problems.push({ path, message: fault });
      return;
    }
    scan.passedOver.push(file);
    const extension = extensionOf(relativePath);
    if (!UNSUPPORTED_EXTENSIONS.includes(extension) || options.formats) return;
    if (extension === "ora" && hasImageBeside(path)) return;
    const message = `left out: ${extension.toUpperCase()} is not supported; save it as PNG or JPEG`;
    scan.warnings.push({ path, message });
  }

  function visitFile(path: string, relativePath: string, kind: string | undefined): void {
    const extension = extensionOf(relativePath);
    const format = formatOfExtension(extension);
    if (format === undefined) visitOther({ path, relativePath }, kind);
    else if (options.formats?.includes(format) ?? true) {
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
      if (included.length > 0 && !isIncluded(relativePath)) continue;
      const path = childPath(folder, entry.name);
      const kind = entry.kind === "link" ? statIfAny(path)?.kind : entry.kind;
      if (kind !== "folder") visitFile(path, relativePath, kind);
      else if (options.recursive || included.length > 0) {
        visitFolder(path, `${relativePath}/`, [...above, real]);
      } else scan.unentered.push(entry.name);
    }
  }

  const kind = kindOfRoot(root);
  if (kind === "folder") visitFolder(root, "", []);
  else visitFile(root, splitPath(root).name, kind);
  const where = options.recursive || scan.unentered.length === 0
    ? ""
    : `; ${optionText(style, "recursive")} reads subfolders`;
  for (const [option, texts] of Object.entries(unmatched)) {
    const message = `it matches no ${
      option === "files" ? `file other than images${where}` : "folder or file"
    }`;
    for (const text of texts) {
      scan.warnings.push({ path: optionText(style, option, text), message });
    }
  }
  return scan;
}

/** The error for a scan that found no image, with the likely way out. */
export async function nothingFound(root: string, options: ScanOptions): Promise<FileError> {
  const finds = async (changes: ScanOptions): Promise<boolean> =>
    (await scanFolder(root, { ...options, ...changes })).files.length > 0;
  const { style } = options;
  let reason = "no images in this folder";
  let remedy: Remedy | undefined;
  if (await finds({ formats: undefined, exclude: [] })) {
    reason = `no images are left after ${optionName(style, "formats")} and ${
      optionName(style, "exclude")
    }`;
  } else if (kindOfRoot(root) !== "folder") {
    reason = "neither a folder nor an image file that we can read";
  } else if (!options.recursive && await finds({ recursive: true })) {
    reason += ", but its subfolders have some";
    remedy = { option: "recursive", text: `add ${optionText(style, "recursive")}` };
  }
  const { warnings, passedOver } = await scanFolder(root, options);
  const globs = globsFor(passedOver.map(({ relativePath }) => relativePath).filter(kindOf));
  if (globs.length > 0) {
    const text = `${optionText(style, "files", globs)} takes its other files`;
    remedy = remedy ? { ...remedy, text: `${remedy.text}; ${text}` } : { option: "files", text };
  }
  if (warnings.length > 0) reason += ` (${warnings[0].path}: ${warnings[0].message})`;
  return new FileError(root, { reason, remedy });
}

/** The designer keeps the layers of `open.png` in `open.ora` or `open.png.ora`, so nothing is left out. */
function hasImageBeside(project: string): boolean {
  const { stem } = splitExtension(project);
  if (formatOfExtension(extensionOf(stem)) && statIfAny(stem)) return true;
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
