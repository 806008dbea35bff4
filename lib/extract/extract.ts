import { lstatSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "../codecs/formats.ts";
import { FileError, ImageError, InputError, type Problem } from "../base/errors.ts";
import { type Batch, inBatch } from "../output/batch.ts";
import { hasContent } from "../output/guard.ts";
import { pacer } from "../runtime/pacer.ts";
import { Pool } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { attempt } from "../runtime/system_errors.ts";
import { readAnyModule } from "../qt/read_module.ts";
import type { StoredFile } from "../targets/read_module.ts";
import { counted } from "../base/wording.ts";
import { entriesOf, type Entry } from "./entries.ts";
import { freePath, safePath } from "./paths.ts";
import { qtFilesOf } from "./qt_files.ts";
import { restoreFormat } from "./restore.ts";

/** What `extract` reads, and where it writes. */
export interface ExtractOptions {
  /** A module of ours, in any language, or one of the original, pyrcc, Qt's rcc or img2py. */
  module: string;
  /** The folder for the files. Nothing is written outside it. */
  output: string;
  /** Replace files that exist and have another content. */
  force?: boolean;
  /** Hears of each file as it is written. */
  onProgress?(progress: { done: number; total: number; path: string }): void;
  /** Stops the work. The files that are written by then stay. */
  signal?: AbortSignal;
}

/** What `extract` wrote. */
export interface ExtractResult {
  /** The files, relative to the output folder, with `/`. */
  files: string[];
  /** For a Qt module, the .qrc file among them. */
  qrc?: string;
  /** The module's themes, sorted. */
  themes: string[];
  /** Entries that were left out, and files whose content is not what their name says. */
  warnings: Problem[];
}

/** A file to write. Its content is made when its turn comes. */
interface NewFile {
  relativePath: string;
  content(warn: (message: string) => void): Promise<Uint8Array | string> | Uint8Array | string;
}

/**
 * Gets the image files back out of a module, named so that `generate` gives the same images again.
 * Of a Qt module it gives every file, and a .qrc file for `rcc`. The module is parsed, never run.
 *
 * @throws {FileError} If the module cannot be read.
 * @throws {InputError} If files are in the way. Nothing is written then.
 */
export async function extract(options: ExtractOptions): Promise<ExtractResult> {
  const { module } = options;
  const contents = readAnyModule(module);
  const warnings: Problem[] = [];
  const warn = (message: string): number => warnings.push({ path: module, message });

  if ("resources" in contents) {
    if (contents.resources.length === 0) throw new FileError(module, "it holds no files");
    const { files, qrc } = qtFilesOf(contents.resources, module, warn);
    const all = [...files, qrc].map((file) => ({ ...file, content: () => file.content }));
    const written = await writeAll(all, options, warnings);
    return { files: written, qrc: qrc.relativePath, themes: [], warnings };
  }

  const themes = [...new Set(contents.images.map(({ theme }) => theme))].sort();
  const pool = new Pool({
    task: restoreFormat,
    entry: new URL("./restore_worker.ts", import.meta.url),
    workers: 1,
    signal: options.signal,
  });
  const originals = new Map(
    contents.others.filter((each) => each.isOriginal).map(({ name, bytes }) => [name, bytes]),
  );
  const files = entriesOf(contents.images, themes, warn).map((entry): NewFile => ({
    relativePath: entry.relativePath,
    content: (warn) => originals.get(entry.relativePath) ?? contentOf(entry, pool, warn),
  }));
  files.push(...otherFilesOf(contents.others.filter((each) => !each.isOriginal), files));
  try {
    if (files.length === 0) throw new FileError(module, "it holds no images");
    return { files: await writeAll(files, options, warnings), themes, warnings };
  } finally {
    pool.close();
  }
}

/** The files that are no images, each with a path that no other has. */
function otherFilesOf(others: readonly StoredFile[], images: readonly NewFile[]): NewFile[] {
  const taken = new Set(images.map(({ relativePath }) => relativePath));
  return others.map(({ name, bytes }) => {
    const relativePath = freePath(safePath(name), taken);
    taken.add(relativePath);
    return { relativePath, content: () => bytes };
  });
}

/** Writes the files, unless anything is in the way of one, and gives their relative paths. */
async function writeAll(
  entries: NewFile[],
  { output, force, onProgress, signal }: ExtractOptions,
  warnings: Problem[],
): Promise<string[]> {
  const pause = pacer();
  const obstacles: Problem[] = [];
  /** The files that are there already, as a run that was stopped leaves them. */
  const present = new Set<NewFile>();
  for (const entry of entries) {
    await pause();
    signal?.throwIfAborted();
    const path = join(output, entry.relativePath);
    const found = obstacle(output, entry.relativePath);
    if (found) obstacles.push(found);
    else if (force || !statIfAny(path)) continue;
    else if (hasContent(path, await entry.content(() => {}))) present.add(entry);
    else obstacles.push({ path, message: "it exists; --force replaces it" });
  }
  if (obstacles.length > 0) {
    const summary = `${
      counted(obstacles.length, "file")
    } cannot be written, so nothing was written`;
    throw new InputError(summary, obstacles);
  }

  const write = async (entry: NewFile, path: string, batch: Batch): Promise<void> => {
    const content = await entry.content((message) => warnings.push({ path, message }));
    if (present.has(entry)) return;
    // Where letter case is ignored, an earlier file of this run may have taken the name.
    if (!force && statIfAny(path)) throw new FileError(path, "another image has this name here");
    batch.add(path, content);
    batch.commit();
  };
  await inBatch(force, async (batch) => {
    for (const [index, entry] of entries.entries()) {
      await pause();
      signal?.throwIfAborted();
      const path = join(output, entry.relativePath);
      await write(entry, path, batch);
      onProgress?.({ done: index + 1, total: entries.length, path });
    }
  });
  return entries.map(({ relativePath }) => relativePath);
}

async function contentOf(
  entry: Entry,
  pool: Pool<Entry, Uint8Array | undefined>,
  warn: (message: string) => void,
): Promise<Uint8Array> {
  const { stored, named, renditions } = entry;
  if (named === stored) return renditions[0];
  try {
    const restored = await pool.run(entry);
    if (named === "cur") {
      warn("a module does not hold a cursor's hotspot, so it is at the top left");
    }
    if (restored) return restored;
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
  }
  warn(`it keeps its name, but holds a ${FORMATS[stored].label}`);
  return renditions[0];
}

/** What stands in a file's way even under `force`. A link does, as it could lead outside. */
function obstacle(output: string, relativePath: string): Problem | undefined {
  const parts = relativePath.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const path = join(output, ...parts.slice(0, depth));
    const info = attempt(path, "write", () => lstatSync(path, { throwIfNoEntry: false }));
    if (info === undefined) return undefined;
    if (info.isSymbolicLink()) {
      return { path, message: "a link, which could lead out of the folder" };
    }
    const isLast = depth === parts.length;
    if (isLast ? !info.isFile() : !info.isDirectory()) {
      return { path, message: `it exists, and is not a ${isLast ? "file" : "folder"}` };
    }
  }
}
