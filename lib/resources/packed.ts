// What a file becomes in a module, and the options that decide it.
import type { FormatName } from "../codecs/formats.ts";
import type { Size } from "../image.ts";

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
  /** For a file such as `save@2x.png`, the option's value times the file's factor. */
  maxSize?: Size;
  /** The longer sides at which an SVG will be shown. The first becomes its own. */
  sizes?: readonly number[];
}

/** One stored picture of a file. */
export interface Rendition extends Size {
  /** Empty for the main one; the other sizes of an ICO or an SVG have a label. */
  variant: string;
  format: StoredFormat;
  bytes: Uint8Array;
  /**
   * For a symbolic icon, which is stored in black ink, what of it takes a colour: all, or each
   * pixel's share as a grey PNG.
   */
  ink?: "all" | Uint8Array;
}

/** What a file becomes in a module. */
export interface Packed {
  /** The main one first. */
  renditions: Rendition[];
  /** An SVG's text. */
  source?: string;
  sourceFormat: FormatName;
  sourceBytes: number;
  /** What was done to it, in a word or two. */
  action: string;
  warning?: string;
}

/** A packed file, or why it cannot be read. */
export type PackOutcome = Packed | { problem: string };

/** Whether a module can hold this format as it is. */
export function isStored(format: FormatName): format is StoredFormat {
  return (STORED_FORMATS as readonly string[]).includes(format);
}
