// What a file becomes in a module, and the options that decide it.
import type { FormatName } from "../codecs/formats.ts";
import type { Rendition } from "../codecs/stored.ts";
import type { Background } from "../ink/backgrounds.ts";
import type { SvgPacking } from "../svg/pack.ts";

export { isStored, type Rendition, type StoredFormat } from "../codecs/stored.ts";

/** The formats that stills can be converted to. */
export const CONVERT_FORMATS = ["png", "jpg", "webp"] as const;

/** The options that decide an image's stored bytes. */
export interface Packing extends SvgPacking {
  convert?: typeof CONVERT_FORMATS[number];
}

/** Packing that loses nothing: what it gives tells of the file itself. */
export const AS_IT_IS: Packing = { quality: 100, optimize: false };

/** What a file becomes in a module. */
export interface Packed {
  /** The main one first. */
  renditions: Rendition[];
  /** The pictures of an SVG that has a look of its own for the dark scheme. */
  darkTwin?: Rendition[];
  /** If it is a neutral one-colour icon or marks its ink: the backgrounds on which it takes the ink. */
  takesInkOn?: readonly Background[];
  /** Whether it is a PNG whose `takesInkOn` is left to the caller, who may not need it. */
  isUnjudged?: boolean;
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
