// Finds the files that .qrc files name.
import { FileError, type Problem } from "../base/errors.ts";
import { didYouMean } from "../base/suggest.ts";
import { compareText } from "../resources/names.ts";
import { childPath, isAbsolutePath, splitPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { isSameFile } from "../runtime/same_file.ts";
import { attempt } from "../runtime/system_errors.ts";
import type { FileInfo } from "../runtime/types.ts";
import type { RccSettings } from "./options.ts";
import { parseQrc, type QrcEntry, type Remark } from "./qrc.ts";
import { cleanPath, compareResources, describeResource, resourceId } from "./resource.ts";
import { twinOf } from "./twins.ts";

/** One file on the disk, under one path in Qt. */
export interface Source extends QrcEntry {
  qrc: string;
  /** The .qrc file and line that name it. */
  place: string;
  onDisk: string;
  info: FileInfo;
}

/** All that some .qrc files name. */
export interface Collection {
  /** In the order of a module. */
  sources: Source[];
  problems: Problem[];
  warnings: Problem[];
  /** The folders that hold the .qrc files and their sources. */
  folders: Set<string>;
}

const LARGEST_QRC = 50_000_000;
/** Looking for a near name is slow, and past this many the cause is not a slip of the hand. */
const MOST_HINTS = 20;

/** Reads the .qrc files and looks for what they name. It throws for none of their mistakes. */
export function collect(
  { qrc: paths, root = "", output, twins }: Pick<RccSettings, "qrc"> & Partial<RccSettings>,
): Collection {
  const found: Collection = { sources: [], problems: [], warnings: [], folders: new Set() };
  const outputStamp = typeof output === "string" && statIfAny(output)?.stamp;
  const isOutput = (path: string, { stamp }: FileInfo): boolean =>
    stamp === outputStamp && isSameFile(path, output as string);
  const byId = new Map<string, Source>();
  const flattened: Source[] = [];

  function add(source: Source): void {
    const earlier = byId.get(resourceId(source));
    if (earlier && earlier.onDisk !== source.onDisk) {
      const message = `${describeResource(source)} replaces the one of ${earlier.place}`;
      found.warnings.push({ path: source.place, message });
    }
    byId.set(resourceId(source), source);
  }

  function addEntry(entry: QrcEntry, qrc: string): void {
    const onDisk = isAbsolutePath(entry.file) ? entry.file : splitPath(qrc).folder + entry.file;
    const path = cleanPath(root) + entry.path;
    const source = { ...entry, path, onDisk, qrc, place: `${qrc}:${entry.line}` };
    found.folders.add(splitPath(onDisk).folder || ".");
    const info = attempt(onDisk, "read", () => runtime.stat(onDisk));
    if (info.kind === "other") throw new FileError(onDisk, "it is a device or a pipe, not a file");
    if (info.kind === "file") {
      if (isOutput(onDisk, info)) throw new FileError(onDisk, "it is the output too");
      if (entry.path === "") throw new FileError(onDisk, "its alias names no file");
      return add({ ...source, info });
    }
    for (const file of filesBelow(onDisk, found.folders)) {
      if (isOutput(file.onDisk, file.info)) continue;
      const child = { ...source, onDisk: file.onDisk, info: file.info };
      add({ ...child, path: `${path}/${file.names.join("/")}` });
      if (file.names.length > 1) flattened.push({ ...child, path: `${path}/${file.names.at(-1)}` });
    }
  }

  for (const qrc of paths) {
    found.folders.add(splitPath(qrc).folder || ".");
    const { entries, faults, warnings } = readQrc(qrc, found.problems);
    for (const entry of entries) {
      try {
        addEntry(entry, qrc);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        const hint = faults.length < MOST_HINTS ? hintFor(error.path) : "";
        faults.push({ line: entry.line, message: error.message + hint });
      }
    }
    const placed = (remarks: Remark[]): Problem[] =>
      remarks.sort((a, b) => a.line - b.line).map(({ line, message }) => ({
        path: `${qrc}:${line}`,
        message,
      }));
    found.problems = found.problems.concat(placed(faults));
    found.warnings = found.warnings.concat(placed(warnings));
  }

  const folders = foldersOf(byId.values());
  for (const { path, place } of byId.values()) {
    if (!folders.has(path)) continue;
    found.problems.push({ path: place, message: `:${path} would be both a file and a folder` });
  }
  // Qt's rcc puts the files of subfolders straight into the listed folder, and programs rely on it.
  for (const source of flattened.reverse()) {
    if (!byId.has(resourceId(source)) && !folders.has(source.path)) add(source);
  }
  const sources = [...byId.values()];
  if (twins) sources.push(...sources.flatMap((source) => twinOf(source) ?? []));
  for (const { onDisk } of twins ? sources : []) found.folders.add(splitPath(onDisk).folder || ".");
  return { ...found, sources: sources.sort(compareResources) };
}

function readQrc(path: string, problems: Problem[]): ReturnType<typeof parseQrc> {
  try {
    return parseQrc(readFile(path, (size) => {
      if (size <= LARGEST_QRC) return;
      throw new FileError(path, `past the limit of ${LARGEST_QRC / 1e6} MB for a .qrc file`);
    }));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    problems.push({ path, message: error.reason });
    return { entries: [], faults: [], warnings: [] };
  }
}

/** The files in and below a folder, but for hidden ones and Python's cache. Links are followed. */
function* filesBelow(
  folder: string,
  seen: Set<string>,
  above: readonly string[] = [],
): Generator<{ onDisk: string; names: string[]; info: FileInfo }> {
  const real = attempt(folder, "read", () => runtime.realPath(folder));
  if (above.includes(real)) return;
  seen.add(folder);
  const entries = attempt(folder, "read", () => runtime.readFolder(folder));
  for (const name of entries.map(({ name }) => name).sort(compareText)) {
    if (name.startsWith(".") || name === "__pycache__") continue;
    const onDisk = childPath(folder, name);
    const info = attempt(onDisk, "read", () => runtime.stat(onDisk));
    if (info.kind === "file") yield { onDisk, names: [name], info };
    if (info.kind !== "folder") continue;
    for (const file of filesBelow(onDisk, seen, [...above, real])) {
      yield { ...file, names: [name, ...file.names] };
    }
  }
}

/** Every path in Qt that has files below it. */
function foldersOf(sources: Iterable<Source>): Set<string> {
  const folders = new Set<string>();
  for (const { path } of sources) {
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      folders.add(path.slice(0, end));
    }
  }
  return folders;
}

/** A near name for a missing file. A file from Windows often has another letter case. */
function hintFor(path: string): string {
  if (statIfAny(path)) return "";
  const { folder, name } = splitPath(path);
  if (/[*?]/.test(name)) return "; a .qrc file takes a folder, but no wildcards";
  if (folder !== "" && name !== "" && !statIfAny(folder)) return hintFor(folder);
  try {
    const others = runtime.readFolder(folder || ".")
      .filter((entry) => entry.name !== name && !(path.endsWith("/") && entry.kind === "file"));
    return didYouMean(name, others.map((entry) => entry.name).sort(compareText));
  } catch {
    return "";
  }
}
