// Apart from the artwork, so that the command's help loads none of it.
import { OptionError } from "../base/errors.ts";
import {
  type Checked,
  choiceType,
  integerType,
  JOBS_OPTION,
  listType,
  type OptionTable,
  pathType,
  sizeType,
  switchType,
  textType,
} from "../base/options.ts";
import { formatType } from "../codecs/format_type.ts";
import { WRITABLE_FORMATS } from "../codecs/formats.ts";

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

const prefixType = textType("TEXT", (prefix) => {
  if (!/[/\\\0]/.test(prefix)) return prefix;
  throw new OptionError(`"${prefix}" cannot be part of a file's name; give folders as the output`);
});

/** The options of `createSamples`. */
export const SAMPLE_OPTIONS = {
  output: {
    type: pathType("DIR", "folder"),
    short: "o",
    aliases: ["output-dir"],
    help: "The folder to write into",
    default: "sample_images",
    inBuildFile: "Their folder, relative to this file. By default sample_images",
  },
  /** How many files, twins not counted. */
  count: { type: integerType(1, 10_000), short: "n", help: "The number of files", default: 10 },
  size: { type: sizeType, help: "The size of each image", default: { width: 64, height: 64 } },
  formats: {
    type: listType(formatType(WRITABLE_FORMATS), { mayBeEmpty: false }),
    help: `The formats to use, one after the other: ${WRITABLE_FORMATS.join(", ")}`,
    default: ["png", "jpg"],
  },
  types: {
    type: listType(choiceType(SAMPLE_TYPES), { mayBeEmpty: false }),
    help: `The kinds of image to draw: ${SAMPLE_TYPES.join(", ")}`,
    default: SAMPLE_TYPES,
    shownDefault: "all",
  },
  animated: {
    type: switchType,
    aliases: ["include-animations"],
    help: "Make some of the files animated GIFs",
    default: false,
  },
  prefix: { type: prefixType, help: "Put this text before every file name", default: "sample_" },
  /** Each but `default` adds a twin of every sample, named as in `dark_sample_icon_home.png`. */
  themes: {
    type: listType(choiceType(SAMPLE_THEMES)),
    help: `Also write a version of each file for these themes: ${
      SAMPLE_THEMES.slice(1).join(", ")
    }`,
    default: [],
  },
  seed: {
    type: integerType(0, Number.MAX_SAFE_INTEGER),
    help: "Another number gives other colours and details",
    default: 0,
  },
  force: { type: switchType, help: "Replace read-only files", default: false, inBuildFile: false },
  jobs: JOBS_OPTION,
} as const satisfies OptionTable;

/** What decides a set of samples, down to the last byte. */
export type SampleSet = Omit<Checked<typeof SAMPLE_OPTIONS>, "output" | "force" | "jobs">;
