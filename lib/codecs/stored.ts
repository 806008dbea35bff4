// The pictures that a module holds.
import type { Size } from "../image.ts";
import type { FormatName } from "./formats.ts";

/** Every other format becomes PNG. */
const STORED_FORMATS = ["png", "gif", "jpg", "webp"] as const;
/** A format that a module holds. */
export type StoredFormat = typeof STORED_FORMATS[number];

/** One stored picture of a file. */
export interface Rendition extends Size {
  /** Empty for the main one; the other sizes of an ICO or an SVG have a label. */
  variant: string;
  format: StoredFormat;
  bytes: Uint8Array;
  /** The variant that a module enlarges to get this picture. `bytes` are that one's. */
  enlarges?: string;
  /** What of it takes the text's colour: all, or each pixel's share as a grey PNG. */
  ink?: "all" | Uint8Array;
  /** With `ink`: it is stored in the file's own colours. A symbolic icon is stored in black ink. */
  isAsDrawn?: boolean;
}

/** Whether a module can hold this format as it is. */
export function isStored(format: FormatName): format is StoredFormat {
  return (STORED_FORMATS as readonly string[]).includes(format);
}
