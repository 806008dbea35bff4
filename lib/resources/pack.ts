import type { Bytes } from "../codecs/bytes.ts";
import { cleanImage } from "../codecs/clean.ts";
import { detectFormat } from "../codecs/detect.ts";
import type { FormatName } from "../codecs/formats.ts";
import { FileError, ImageError } from "../errors.ts";
import type { Size } from "../image.ts";
import { checkFileSize } from "../limits.ts";
import { readFile } from "../runtime/read_file.ts";

/** The formats that a module holds. Every other becomes PNG. */
const STORED_FORMATS = ["png", "gif", "jpg", "webp"] as const;
/** A format that a module holds. */
export type StoredFormat = typeof STORED_FORMATS[number];

/** The formats that stills can be converted to. */
export const CONVERT_FORMATS = ["png", "jpg", "webp"] as const;

/** The options that decide an image's stored bytes. */
export interface Packing {
  quality: number;
  optimize: boolean;
  convert?: typeof CONVERT_FORMATS[number];
  maxSize?: Size;
}

/** One stored picture of a file. */
export interface Rendition extends Size {
  /** Empty for the main one; an ICO's other sizes and an SVG's double size have a label. */
  variant: string;
  format: StoredFormat;
  bytes: Uint8Array;
}

/** What a file becomes in a module. */
export interface Packed {
  /** The main one first. */
  renditions: Rendition[];
  sourceFormat: FormatName;
  sourceBytes: number;
  /** What was done to it, in a word or two. */
  action: string;
  warning?: string;
}

/** A packed file, or why it cannot be read. */
export type PackOutcome = Packed | { problem: string };

/** The input of {@link packFile}. */
export interface PackJob {
  path: string;
  packing: Packing;
  /**
   * Memory for a small file and for its stored form, whose bytes are then only valid until it is used
   * again. Taking and freeing new memory for each icon is a fifth of the time of a large folder.
   */
  room?: { read: Bytes; stored: Bytes };
}

/** `as string` keeps Deno from reading all codecs at the start of a run that needs none. */
const loadRepack = (): Promise<typeof import("./repack.ts")> => import("./repack.ts" as string);

/** Reads one file and decides its stored bytes. Nothing is decoded that need not be. */
export function packFile({ path, packing, room }: PackJob): Promise<PackOutcome> {
  return packBytes(path, () => readFile(path, checkFileSize, room?.read), packing, room?.stored);
}

/** {@link packFile} for bytes from anywhere. `path` only names them in the report of a bug. */
export async function packBytes(
  path: string,
  read: () => Uint8Array,
  packing: Packing,
  room?: Bytes,
): Promise<PackOutcome> {
  try {
    const bytes = read();
    const format = detectFormat(bytes);
    if (!isStored(format)) {
      return await (await loadRepack()).repack(bytes, format, packing);
    }

    const cleaned = await cleanImage(bytes, format, room);
    const { width, height } = cleaned;
    const kept: Packed = {
      renditions: [{ variant: "", format, width, height, bytes: cleaned.bytes }],
      sourceFormat: format,
      sourceBytes: bytes.length,
      action: "kept",
    };
    const staysAsItIs = cleaned.orientation === 1 && !packing.convert && !packing.maxSize &&
      (cleaned.lossy ? (cleaned.quality ?? Infinity) <= packing.quality : !packing.optimize);
    if (staysAsItIs) return kept;
    return await (await loadRepack()).refine(bytes, cleaned, kept, packing);
  } catch (error) {
    if (error instanceof FileError) return { problem: error.reason };
    if (error instanceof ImageError) return { problem: error.message };
    throw new Error(`${path}: ${error instanceof Error ? error.message : error}`, { cause: error });
  }
}

/** Whether a module can hold this format as it is. */
export function isStored(format: FormatName): format is StoredFormat {
  return (STORED_FORMATS as readonly string[]).includes(format);
}
