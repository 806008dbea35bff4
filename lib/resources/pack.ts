import type { Bytes } from "../codecs/bytes.ts";
import { cleanImage } from "../codecs/clean.ts";
import { detectFormat } from "../codecs/detect.ts";
import { FileError, ImageError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { readFile } from "../runtime/read_file.ts";
import { isStored, type Packed, type Packing, type PackOutcome } from "./packed.ts";
import { chooseWork } from "./work.ts";

/** The input of {@link packFile}. */
export interface PackJob {
  path: string;
  /** The text to take in place of the file's. */
  content?: string;
  packing: Packing;
}

/**
 * Memory for a small file and for its stored form, whose bytes are then only valid until it is used
 * again. Taking and freeing new memory for each icon is a fifth of the time of a large folder.
 */
export interface ReusableMemory {
  read: Bytes;
  stored: Bytes;
}

/** `as string` keeps Deno from reading all codecs at the start of a run that needs none. */
const loadRepack = (): Promise<typeof import("./repack.ts")> => import("./repack.ts" as string);
const loadRecompress = (): Promise<typeof import("./recompress.ts")> =>
  import("./recompress.ts" as string);
/** Kept, because an `import()` for each of many small files adds up. */
let vector: Promise<typeof import("./vector.ts")> | undefined;
const loadVector = (): NonNullable<typeof vector> => vector ??= import("./vector.ts" as string);

/** Reads one file and decides its stored bytes. Nothing is decoded that need not be. */
export function packFile(
  { path, content, packing }: PackJob,
  reusable?: ReusableMemory,
): Promise<PackOutcome> {
  const read = (): Uint8Array =>
    content === undefined
      ? readFile(path, checkFileSize, reusable?.read)
      : new TextEncoder().encode(content);
  return packBytes(path, read, packing, reusable?.stored);
}

/** {@link packFile} for bytes from anywhere. `path` only names them in the report of a bug. */
export async function packBytes(
  path: string,
  read: () => Uint8Array,
  packing: Packing,
  reusable?: Bytes,
): Promise<PackOutcome> {
  try {
    const bytes = read();
    const format = detectFormat(bytes);
    if (format === "svg") return await (await loadVector()).packVector(bytes, packing);
    if (!isStored(format)) {
      return await (await loadRepack()).repack(bytes, format, packing);
    }

    const cleaned = await cleanImage(bytes, format, reusable);
    const { width, height } = cleaned;
    const kept: Packed = {
      renditions: [{ variant: "", format, width, height, bytes: cleaned.bytes }],
      sourceFormat: format,
      sourceBytes: bytes.length,
      action: "kept",
    };
    const work = chooseWork(format, cleaned, packing);
    if (work === "keep") return kept;
    if (work === "recompress") {
      return await (await loadRecompress()).recompress(bytes, cleaned, kept, packing.quality);
    }
    const { repack, optimize } = await loadRepack();
    if (work === "optimize") return await optimize(kept);
    return await repack(bytes, format, packing, cleaned.lossy);
  } catch (error) {
    if (error instanceof FileError) return { problem: error.reason };
    if (error instanceof ImageError) return { problem: error.message };
    throw new Error(`${path}: ${error instanceof Error ? error.message : error}`, { cause: error });
  }
}
