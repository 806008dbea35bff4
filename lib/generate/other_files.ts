// The files of `--files` and `--originals`, which go in byte for byte.
import { FileError, ImageError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { FORMATS } from "../codecs/formats.ts";
import { cached, type CachedRun } from "../resources/cache/cache.ts";
import { mediaTypeOf } from "../resources/file_kinds.ts";
import { type Naming, ownKey } from "../resources/names.ts";
import type { Packed } from "../resources/packed.ts";
import type { PlannedFile, PlannedOther } from "../resources/plan.ts";
import { readFile } from "../runtime/read_file.ts";
import type { FileRow } from "../targets/target.ts";

/** Inflating costs time at each start, so compression has to get a file down to this share. */
const WORTH_COMPRESSING = 0.9;
/** A piece of this size from the middle of a far larger file tells whether that is likely. */
const SAMPLE_BYTES = 256 * 1024;

/** A file to store. Only an original has a media type of its own. */
export interface WholeFile extends PlannedOther {
  mediaType?: string;
}

/** The file itself, if what is stored of an image is in another format than its content or its name. */
export function originalOf(
  { path, relativePath, format }: PlannedFile,
  { sourceFormat, renditions: [stored] }: Packed,
  naming: Naming,
): WholeFile[] {
  if (stored.format === format && stored.format === sourceFormat) return [];
  const { name } = ownKey(relativePath, naming);
  return [{ path, relativePath, name, mediaType: FORMATS[sourceFormat].mime }];
}

/** A file's content and its row, or why it cannot be read. */
export async function packOther(
  { path, name, mediaType = mediaTypeOf(name) }: WholeFile,
  mayCompress: boolean,
  run: CachedRun,
): Promise<{ content: Uint8Array; row: FileRow } | Problem> {
  let content: Uint8Array;
  try {
    content = readFile(path, checkFileSize);
  } catch (error) {
    if (error instanceof FileError) return { path, message: error.reason };
    if (error instanceof ImageError) return { path, message: error.message };
    throw error;
  }
  const packed = mayCompress ? await compressed(content, run) : undefined;
  const packing = packed ? "zlib" : "plain";
  const font = mediaType.startsWith("font/")
    ? (await import("../resources/font_names.ts")).fontNamesOf(content)
    : undefined;
  return { content, row: { name, mediaType, packing, bytes: packed ?? content, font } };
}

async function compressed(
  file: Uint8Array,
  { cache, signal }: CachedRun,
): Promise<Uint8Array | undefined> {
  const { compress, isCompressed } = await import("../resources/compress.ts");
  const ifWorthIt = async (bytes: Uint8Array): Promise<Uint8Array | undefined> => {
    const { stream } = await cached(cache, "compress", [bytes], async () => {
      const stream = await compress({ bytes, level: 6 }, signal);
      return stream.length <= bytes.length * WORTH_COMPRESSING ? { stream } : {};
    });
    return stream;
  };
  if (isCompressed(file)) return undefined;
  const middle = file.length >> 1;
  const isLarge = file.length > 8 * SAMPLE_BYTES;
  if (isLarge && !await ifWorthIt(file.subarray(middle, middle + SAMPLE_BYTES))) return undefined;
  return await ifWorthIt(file);
}
