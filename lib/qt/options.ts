import { OptionError } from "../base/errors.ts";
import {
  type Checked,
  choiceType,
  type Controls,
  type Given,
  integerType,
  listType,
  type OptionTable,
  pathType,
  switchType,
  textType,
} from "../base/options.ts";
import { GENERATE_OPTIONS } from "../generate/options.ts";

/** What Qt's rcc knows. A binding need not have zstd, so every one but `none` is stored as zlib. */
export const ALGORITHMS = ["zlib", "zstd", "best", "none"] as const;

/** -1 is zlib's usual level, and those past 9 are zstd's. */
export const levelType = integerType(-1, 22, "LEVEL");
/** Qt takes -1 for any saving at all. */
export const thresholdType = integerType(-1, 100, "PERCENT");

const rootType = textType("PATH", (text) => {
  // Git Bash turns the argument /icons into C:/Program Files/Git/icons.
  if (!/^[a-z]:[\\/]/i.test(text)) return text;
  throw new OptionError(`"${text}" is a path on a disk; give one such as icons or /icons`);
});

/** The options of `rcc`. The aliases with one dash are how pyrcc5 spells them. */
export const RCC_OPTIONS = {
  /** The .qrc files, which all go into one module. */
  qrc: {
    type: listType(pathType("FILE", "file"), { mayBeEmpty: false }),
    required: true,
    help: "The .qrc files",
    inBuildFile: "A .qrc file or a list of them, under assets_dir",
  },
  /** The module's path, or an object with `write`, which gets its text piece by piece. */
  output: {
    type: GENERATE_OPTIONS.output.type,
    required: true,
    short: "o",
    help: "The Python module",
    inBuildFile: "The module, under output_dir. By default the .qrc file's name with _rc.py",
  },
  root: { type: rootType, aliases: ["-root"], help: "Put this before the path of every resource" },
  compress: {
    type: levelType,
    aliases: ["-compress"],
    help: "The compression level, from 1 to 9, or 0 for none",
    default: 6,
  },
  threshold: {
    type: thresholdType,
    aliases: ["-threshold"],
    help: "Compress a file only if that saves at least this percentage",
    default: 70,
  },
  noCompress: {
    type: switchType,
    aliases: ["-no-compress"],
    help: "Compress nothing, whatever the .qrc file says",
    default: false,
  },
  compressAlgo: {
    type: choiceType(ALGORITHMS),
    aliases: ["-compress-algo"],
    help: "zlib or none. zstd and best also give zlib, which every PyQt and PySide can read",
    default: "zlib",
    inBuildFile: false,
  },
  twins: {
    type: switchType,
    help: "Also embed the dark version of each image, which the module's set_theme can switch to",
    default: false,
  },
  force: GENERATE_OPTIONS.force,
} as const satisfies OptionTable;

/** One file of a run of `rcc` is done. */
export interface RccProgress {
  done: number;
  total: number;
  /** The file on the disk. */
  path: string;
  /** Its path in Qt, such as `:/icons/save.png`. */
  resource: string;
}

/** What `rcc` makes, and from what: the flags of the command, in camel case. */
export interface RccOptions extends Given<typeof RCC_OPTIONS>, Controls<RccProgress> {}

/** The options, checked and with their defaults. */
export type RccSettings = Checked<typeof RCC_OPTIONS> & Controls<RccProgress>;
