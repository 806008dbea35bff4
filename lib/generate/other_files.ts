// The files of `--files`, which go in byte for byte.
import { FileError, ImageError, type Problem } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { mediaTypeOf } from "../resources/file_kinds.ts";
import type { PlannedOther } from "../resources/plan.ts";
import { readFile } from "../runtime/read_file.ts";
import type { FileRow } from "../targets/target.ts";

/** Inflating costs time at each start, so compression has to get a file down to this share. */
const WORTH_COMPRESSING = 0.9;
/** A piece of this size from the middle of a far larger file tells whether that is likely. */
const SAMPLE_BYTES = 256 * 1024;

/** A file's content and its row, or why it cannot be read. */
export async function packOther(
  { path, name }: PlannedOther,
  mayCompress: boolean,
  signal?: AbortSignal,
): Promise<{ content: Uint8Array; row: FileRow } | Problem> {
  let content: Uint8Array;
  try {
    content = readFile(path, checkFileSize);
  } catch (error) {
    if (error instanceof FileError) return { path, message: error.reason };
    if (error instanceof ImageError) return { path, message: error.message };
    throw error;
  }
  const packed = mayCompress ? await compressed(content, signal) : undefined;
  const packing = packed ? "zlib" : "plain";
  return {
    content,
    row: { name, mediaType: mediaTypeOf(name), packing, bytes: packed ?? content },
  };
}

async function compressed(file: Uint8Array, signal?: AbortSignal): Promise<Uint8Array | undefined> {
  const { compress, isCompressed } = await import("../resources/compress.ts");
  const ifWorthIt = async (bytes: Uint8Array): Promise<Uint8Array | undefined> => {
    const stream = await compress({ bytes, level: 6 }, signal);
    return stream.length <= bytes.length * WORTH_COMPRESSING ? stream : undefined;
  };
  if (isCompressed(file)) return undefined;
  const middle = file.length >> 1;
  const isLarge = file.length > 8 * SAMPLE_BYTES;
  if (isLarge && !await ifWorthIt(file.subarray(middle, middle + SAMPLE_BYTES))) return undefined;
  return await ifWorthIt(file);
}
