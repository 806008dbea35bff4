// Apart from the artwork, so that the command's help loads none of it.
import type { FormatName } from "../codecs/formats.ts";
import type { Size } from "../image.ts";

/** The kinds of still sample. */
export const SAMPLE_TYPES = [
  "icons",
  "buttons",
  "controls",
  "shapes",
  "patterns",
  "gradients",
  "pictures",
] as const;

/** A kind of still sample. */
export type SampleType = typeof SAMPLE_TYPES[number];

/** The looks that a sample comes in. `default` is always written. */
export const SAMPLE_THEMES = ["default", "dark", "light", "colorful"] as const;

/** A look that a sample comes in. */
export type SampleTheme = typeof SAMPLE_THEMES[number];

/** The most samples in one set, twins not counted. */
export const MOST_SAMPLES = 10_000;

/** The largest seed. */
export const MOST_SEED = Number.MAX_SAFE_INTEGER;

/** What decides a set of samples, down to the last byte. */
export interface SampleSet {
  /** How many files, twins not counted. */
  count: number;
  size: Size;
  /** The stills take these in turn. */
  formats: readonly FormatName[];
  types: readonly SampleType[];
  /** Makes some of the files, at least one, animated GIFs. */
  animated: boolean;
  /** Put before each name, after the theme. */
  prefix: string;
  /** Each but `default` adds a twin of every sample, named as in `dark_sample_icon_home.png`. */
  themes: readonly SampleTheme[];
  /** Another whole number gives other colours and details. */
  seed: number;
}

/** What holds where nothing is said. */
export const SAMPLE_DEFAULTS: SampleSet & { output: string } = {
  output: "sample_images",
  count: 10,
  size: { width: 64, height: 64 },
  formats: ["png", "jpg"],
  types: SAMPLE_TYPES,
  animated: false,
  prefix: "sample_",
  themes: [],
  seed: 0,
};
