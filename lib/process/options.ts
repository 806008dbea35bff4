import type { FormatName } from "../codecs/formats.ts";
import type { EffectStep } from "../effects/effects.ts";
import type { Problem } from "../base/errors.ts";
import type { Size } from "../image.ts";

export const PROCESS_QUALITY = 95;
export const LARGEST_ICON = 256;

/** What is done to each image. */
export interface Recipe {
  /** Applied in turn, to every frame. */
  effects?: readonly EffectStep[];
  /** For JPEG and lossy WebP, from 1 to 100; by default 95. */
  quality?: number;
  /** Write WebP with every pixel kept. Without a `quality`, a lossless WebP stays so anyway. */
  lossless?: boolean;
  /** The sides of the squares in an ICO, up to 256; by default the usual ones that fit. */
  sizes?: readonly number[];
  /** Take only this frame of an animation, counted from 1. Stills are not affected. */
  frame?: number;
}

/** What `processImages` reads, does and writes. */
export interface ProcessOptions extends Recipe {
  /** An image, or a folder of images. */
  input: string;
  /** For an image, a file or a folder (one that exists, or a path that ends in a slash). */
  output: string;
  /** By default the output's extension decides. In a folder each image keeps its own; SVG becomes PNG. */
  format?: FormatName;
  /** Take subfolders too, and mirror them in the output. */
  recursive?: boolean;
  /** The most workers; by default one per core. A small job starts none. */
  jobs?: number;
  /** Hears of each image as it is done. `file` is missing for one that failed. */
  onProgress?(progress: { done: number; total: number; file?: ProcessedFile }): void;
  /** Stops the work, which then throws the signal's reason. Files that were written stay. */
  signal?: AbortSignal;
}

/** One result. For an ICO, the size is that of its largest picture. */
export interface ProcessedFile extends Size {
  input: string;
  output: string;
  format: FormatName;
  frames: number;
  bytes: number;
  /** False if the file already had this content, and so was not touched. */
  changed: boolean;
}

/** What `processImages` did. */
export interface ProcessResult {
  /** In the order of their inputs' names. */
  files: ProcessedFile[];
  /** Files that were left out or lost something. */
  warnings: Problem[];
}
