import type { Problem } from "../base/errors.ts";
import {
  type Controls,
  type Given,
  integerType,
  JOBS_OPTION,
  listType,
  type OptionTable,
  pathType,
  RECURSIVE_OPTION,
  switchType,
} from "../base/options.ts";
import { LIMITS } from "../base/limits.ts";
import { formatType } from "../codecs/format_type.ts";
import { type FormatName, OUTPUT_FORMATS } from "../codecs/formats.ts";
import type { EffectStep } from "../effects/effects.ts";
import type { Size } from "../image.ts";

export const PROCESS_QUALITY = 95;
export const LARGEST_ICON = 256;

/** The options of `processImages`, but for the effects, which have a table of their own. */
export const PROCESS_OPTIONS = {
  input: {
    type: pathType("PATH", "file"),
    short: "i",
    required: true,
    help: "An image, or a folder of images",
  },
  /** For an image, a file or a folder (one that exists, or a path that ends in a slash). */
  output: {
    type: pathType("PATH", "file"),
    short: "o",
    required: true,
    help: "The file to write, or a folder to write into",
  },
  format: {
    type: formatType(OUTPUT_FORMATS),
    help: `The format to write: ${OUTPUT_FORMATS.join(", ")}`,
    shownDefault: "that of the output's extension; in a folder, each image keeps its format",
  },
  /** Without it, a lossless WebP stays lossless. */
  quality: {
    type: integerType(1, 100, "1-100"),
    short: "q",
    help: "The quality of JPEG and lossy WebP images",
    shownDefault: `${PROCESS_QUALITY}`,
  },
  lossless: { type: switchType, help: "Write WebP without any loss of quality" },
  sizes: {
    type: listType(integerType(1, LARGEST_ICON)),
    help: "The sizes in an ICO, as in 16,32,48",
    shownDefault: "the usual ones that fit",
  },
  frame: {
    type: integerType(1, LIMITS.frames),
    help: "Use only this frame of an animation. The first is 1",
  },
  recursive: RECURSIVE_OPTION,
  force: {
    type: switchType,
    help:
      "Replace a read-only file, or replace the input even if it loses pages, colour depth or sizes",
    default: false,
  },
  jobs: JOBS_OPTION,
} as const satisfies OptionTable;

/** What `processImages` reads, does and writes: the flags of `process`, with effects as a list. */
export interface ProcessOptions
  extends
    Given<typeof PROCESS_OPTIONS>,
    Controls<{ done: number; total: number; file?: ProcessedFile }> {
  /** Applied in turn, to every frame. */
  effects?: readonly EffectStep[];
}

/** What is done to each image. */
export type Recipe = Pick<ProcessOptions, "effects" | "quality" | "lossless" | "sizes" | "frame">;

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
