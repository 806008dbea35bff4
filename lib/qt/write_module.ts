// Writes the module of `rcc`. Its format is described at the top of module.py.
import { toBase64, viewOf } from "../base/bytes.ts";
import { FileError, InputError, type Problem } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { counted } from "../base/wording.ts";
import { bannerText } from "../output/banner.ts";
import type { Sink } from "../output/batch.ts";
import { checksumFooter } from "../output/checksum_footer.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import { pacer } from "../runtime/pacer.ts";
import { readFile } from "../runtime/read_file.ts";
import { importsOf, joinParts } from "../targets/python/join.ts";
import registry from "../targets/python/parts/qt_registry.py" with { type: "text" };
import { quote } from "../targets/quote.ts";
import type { Collection, Source } from "./collect.ts";
import { compress, isCompressed } from "../resources/compress.ts";
import files from "./module.py" with { type: "text" };
import type { RccSettings } from "./options.ts";
import { describeResource, RCC_FORMAT, type ResourceKey, type StoredResource } from "./resource.ts";
import themes from "./themes.py" with { type: "text" };
import { withoutDarkerTwins } from "./twins.ts";

/** What went into a module of `rcc`. */
export interface RccSummary {
  /** How many files Qt finds in it. Each language's counts. */
  files: number;
  /** The size of those files. */
  sourceBytes: number;
  /** The size of the module. */
  moduleBytes: number;
  /** What the .qrc files say that has no effect. */
  warnings: Problem[];
}

const OPENING = bannerText({ sign: "#", holds: "Qt resources", format: RCC_FORMAT }) +
  '"""Qt resources for PyQt5, PyQt6, PySide2 and PySide6. Importing this module registers them."""\n\n';

/** Qt's offsets have 31 bits. */
const LARGEST_DATA = 2 ** 31 - 1;
/** Text is handed on in pieces of about this many bytes (a multiple of 3). */
const PIECE = 3 * 64 * 1024;

/** A compressed format hardly ever shrinks by this many percent, and trying takes most of a run. */
const OUT_OF_REACH = 50;

/**
 * Gives the module's text, which is ASCII, to `sink`. `onFile` must not keep a file's bytes.
 *
 * @throws {InputError} With every mistake of the .qrc files, or every file that cannot be read.
 */
export async function writeRccModule(
  { sources, problems: mistakes, warnings: remarks }: Collection,
  settings: RccSettings,
  sink: Sink,
  onFile?: (file: StoredResource) => void,
): Promise<RccSummary> {
  if (mistakes.length > 0) throw refusal(mistakes);
  const warnings = [...remarks];
  if (settings.twins) sources = await withoutDarkerTwins(sources, warnings);
  const parts = [registry, files, ...settings.twins ? [themes] : []];
  const [head, middle, tail] = joinParts(parts, files).split(
    /\{data\}\n|\t# \{files\}\n/,
  );
  const opening = OPENING + importsOf(parts) + head;
  let pending = opening;
  let [sourceBytes, dataBytes, moduleBytes] = [0, 0, 0];
  const flush = (): void => {
    sink.write(new TextEncoder().encode(pending));
    moduleBytes += pending.length;
    pending = "";
  };

  const rows: string[] = [];
  const stored = new Map<string, ResourceKey>();
  // A file with a size of its own equals no other, which spares most of the hashing.
  const sizes = new Map<number, number>();
  for (const { info } of sources) sizes.set(info.size, (sizes.get(info.size) ?? 0) + 1);
  const problems: Problem[] = [];
  const reusable = new Uint8Array(PIECE);
  const pause = pacer();
  for (const [index, source] of sources.entries()) {
    await pause();
    settings.signal?.throwIfAborted();
    const bytes = readSource(source, reusable, problems);
    // After a failure the rest is only read, to name every bad file.
    if (problems.length > 0) continue;
    onFile?.({ ...source, bytes });
    sourceBytes += bytes.length;

    const packed = await compressed(bytes, source, settings);
    const mayRecur = bytes.length === 0 || sizes.get(source.info.size)! > 1;
    const print = mayRecur ? `${packed?.length}${fingerprint(bytes)}` : `#${index}`;
    const first = stored.get(print);
    const how = first ? `(${keyText(first)})` : packed ? '"zlib"' : '"plain"';
    rows.push(`    (${keyText(source)}, ${how}),\n`);
    if (!first) {
      stored.set(print, source);
      const line = afterLength(packed ?? bytes, (packed ?? bytes).length, 3);
      if ((dataBytes += line.length) > LARGEST_DATA) {
        throw new FileError(
          source.onDisk,
          "with this file, the module would be past Qt's limit of 2 GB per module",
        );
      }
      for (let at = 0; at < line.length; at += PIECE) {
        pending += toBase64(line.subarray(at, at + PIECE));
        if (pending.length >= PIECE) flush();
      }
      pending += "\n";
    }
    const progress = { done: index + 1, total: sources.length, path: source.onDisk };
    settings.onProgress?.({ ...progress, resource: describeResource(source) });
  }
  if (problems.length > 0) throw refusal(problems);
  pending += `${middle}${rows.join("")}${tail}\n${checksumFooter("#", opening + middle + tail)}`;
  flush();

  const empty = sources.length > 0 ? [] : settings.qrc;
  warnings.push(...empty.map((path) => ({ path, message: "it lists no files" })));
  return { files: sources.length, sourceBytes, moduleBytes, warnings };
}

/** The error for what is wrong with some .qrc files or their files. */
export function refusal(problems: Problem[]): InputError {
  return new InputError(`${counted(problems.length, "problem")}, so nothing was written`, problems);
}

function readSource(
  { onDisk, place, isEmpty }: Source,
  reusable: Uint8Array<ArrayBuffer>,
  problems: Problem[],
): Uint8Array {
  const checkSize = (size: number): void => {
    if (size <= LIMITS.fileBytes) return;
    throw new FileError(onDisk, `past the limit of ${LIMITS.fileBytes / 1e6} MB per file`);
  };
  try {
    if (!isEmpty) return readFile(onDisk, checkSize, reusable);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    problems.push({ path: place, message: error.message });
  }
  return new Uint8Array();
}

/** A file as Qt's `qCompress` would give it, if it is to be stored so. */
async function compressed(
  bytes: Uint8Array,
  source: Source,
  settings: RccSettings,
): Promise<Uint8Array | undefined> {
  const {
    level = settings.compress,
    threshold = settings.threshold,
    algorithm = settings.compressAlgo,
  } = source;
  if (settings.noCompress || algorithm === "none" || level === 0) return undefined;
  if (threshold >= OUT_OF_REACH && isCompressed(bytes)) return undefined;

  const effort = algorithm === "best" ? 9 : level < 0 ? 6 : Math.min(level, 9);
  const stream = await compress({ bytes, level: effort }, settings.signal);
  const packed = afterLength(stream, bytes.length);
  const saved = bytes.length - packed.length;
  return saved > 0 && 100 * saved >= threshold * bytes.length ? packed : undefined;
}

/** A length in four bytes, the bytes, and zeros up to a multiple of `unit`. */
function afterLength(bytes: Uint8Array, length: number, unit = 1): Uint8Array {
  const whole = new Uint8Array(Math.ceil((4 + bytes.length) / unit) * unit);
  viewOf(whole).setUint32(0, length);
  whole.set(bytes, 4);
  return whole;
}

/** In ASCII, so that no shell can spoil it between standard output and a file. */
function keyText({ path, language }: ResourceKey): string {
  return `${quote(path)}, ${quote(language)}`.replace(/[^ -~]/gu, (character) => {
    const hex = character.codePointAt(0)!.toString(16);
    return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
  });
}
