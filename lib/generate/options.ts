import { OptionError } from "../base/errors.ts";
import { optionName, type OptionStyle } from "../base/option_text.ts";
import { LIMITS } from "../base/limits.ts";
import {
  checkOptions,
  choiceType,
  type Controls,
  type Given,
  integerType,
  JOBS_OPTION,
  listType,
  type OptionTable,
  pathType,
  RECURSIVE_OPTION,
  SET_OPTION,
  sizeType,
  switchType,
  textType,
  type ValueType,
} from "../base/options.ts";
import { readOption } from "../base/values.ts";
import { formatType } from "../codecs/format_type.ts";
import { FORMAT_NAMES } from "../codecs/formats.ts";
import type { CodeOptions } from "../project/used_images.ts";
import type { Sink } from "../output/batch.ts";
import type { Cache } from "../resources/cache/cache.ts";
import { userCache } from "../resources/cache/user_cache.ts";
import type { InkPatterns } from "../resources/ink_rules.ts";
import { DEFAULT_THEMES, isThemeless, type Naming, parseTheme } from "../resources/names.ts";
import { CONVERT_FORMATS, type Packing } from "../resources/packed.ts";
import type { ScanOptions } from "../resources/scan.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";
import { TOOLKITS } from "../targets/python/toolkits.ts";
import { FRAMEWORKS, type ModuleSettings, USAGES } from "../targets/target.ts";
import { TARGETS } from "../targets/targets.ts";
import { commandWords } from "./command.ts";
import { embeddedFolder } from "./embedded_folder.ts";
import { OWN_RUNTIME, sharedRuntime } from "./runtime_import.ts";

export const DEFAULT_MODULE_NAME = "embedded_images";

const modulePath = pathType("FILE", "file");
const outputType: ValueType<string | Sink> = {
  ...modulePath,
  check: (value) =>
    typeof (value as Sink).write === "function" ? value as Sink : modulePath.check(value),
};

const sideType = integerType(1, LIMITS.svgSide);
const isOwn = (value: unknown): boolean => `${value}`.trim().toLowerCase() === "own";
const svgSizeType: ValueType<number | "own"> = {
  schema: { anyOf: [sideType.schema, { const: "own" }] },
  parse: (text) => isOwn(text) ? "own" : sideType.parse!(text),
  check: (value) => isOwn(value) ? "own" : sideType.check(value),
};

const patternsType = listType(textType("PATTERN", String), { placeholder: "PATTERNS" });

const moduleNameType = textType("NAME", (text) => {
  if (text === "") throw new OptionError("it cannot be empty");
  return text;
});

/** The options of `generate`, `check` and `watch`. */
export const GENERATE_OPTIONS = {
  folder: {
    type: pathType("PATH", "folder"),
    short: "f",
    help: "The folder of images, or one image. You need this or --used-in",
    inBuildFile: "The image folder, under assets_dir",
  },
  /**
   * The module's path; `.py`, `.ts`, `.js` or `.mjs` picks the language, and a folder's path
   * that ends in `/` makes a Python package. An object with `write` gets
   * the text of a Python module piece by piece, once all images are known to be good.
   */
  output: {
    type: outputType,
    short: "o",
    help:
      "The module to write: a .py, .ts, .js or .mjs file. Use NAME/ for a Python package, or - to print the module",
    shownDefault: `${DEFAULT_MODULE_NAME}.py`,
    inBuildFile:
      "The module, under output_dir: .py, .ts, .js or .mjs, or NAME/ for a package. By default the folder's name with .py",
  },
  usedIn: {
    type: listType(pathType("PATH", "folder"), { placeholder: "PATHS", mayBeEmpty: false }),
    help:
      'Read this code, and embed only the images and stock icons, such as "lucide:save", that it names',
    inBuildFile:
      "Embed only the images and stock icons that this code names. The paths are relative to this file",
  },
  iconsIn: {
    type: listType(pathType("PATH", "folder"), { placeholder: "PATHS", mayBeEmpty: false }),
    help:
      "Embed the whole folder, and add the stock icons that this code names. Ignored with --used-in",
    inBuildFile:
      "Add the stock icons that this code names. Ignored with used_in. The paths are relative to this file",
  },
  keep: {
    type: patternsType,
    help:
      'With --used-in: also embed the images and stock icons that match, as in "flags/*,lucide:arrow-*"',
  },
  set: SET_OPTION,
  quality: {
    type: integerType(1, 100, "1-100"),
    short: "q",
    help: "The quality of JPEG and lossy WebP images",
    default: 85,
  },
  recursive: RECURSIVE_OPTION,
  formats: {
    type: listType(formatType(FORMAT_NAMES)),
    help: `Use only images in these formats: ${FORMAT_NAMES.join(", ")}`,
  },
  exclude: {
    type: patternsType,
    help: 'Leave out files and folders that match, as in "drafts,*_backup.*"',
  },
  include: {
    type: listType(pathType("PATH", "file"), { placeholder: "PATHS" }),
    help: "Use only these subfolders and files of the folder. A file name may contain *",
  },
  files: {
    type: patternsType,
    help: 'Also embed other files of the folder if they match a pattern such as "*.ogg,*.ttf"',
  },
  originals: {
    type: switchType,
    help:
      "Also store the original files of converted images, such as SVGs, so that get_folder can give them",
    default: false,
  },
  prefix: {
    type: textType("TEXT", String),
    help: "Put this text before the name of every image",
    default: "",
  },
  moduleName: {
    type: moduleNameType,
    help: "The module's name in its docstring. Without --output, the file is NAME.py",
  },
  framework: {
    type: choiceType(FRAMEWORKS),
    help: `The toolkit that get_icon and get_image use by default: ${FRAMEWORKS.join(", ")}`,
    default: "tkinter",
  },
  themes: {
    type: listType(textType("NAME", parseTheme)),
    help:
      'The file name prefixes and folders that mean a theme. "any" accepts every prefix of letters, and "none" turns themes off',
    default: DEFAULT_THEMES,
  },
  sizes: {
    type: listType(svgSizeType, { mayBeEmpty: false }),
    help:
      'The sizes at which you will show SVGs, as in 16,24. The first is their default size. "own" stands for the size in the file, however large',
  },
  ink: {
    type: patternsType,
    help: "Images that get_icon always draws in the colour of the text",
  },
  noInk: { type: patternsType, help: "Images that get_icon never recolours for a theme" },
  optimize: {
    type: switchType,
    help: "Make PNGs smaller without changing any pixel. This is slower",
    default: false,
  },
  convert: {
    type: formatType(CONVERT_FORMATS, "FORMAT"),
    help: `Store images that are not animated in this format: ${CONVERT_FORMATS.join(", ")}`,
  },
  maxSize: { type: sizeType, help: "Shrink larger images to fit this size" },
  slim: {
    type: switchType,
    help:
      "Leave out the code for other toolkits, the preview window, load_image and the old dictionaries of images",
    default: false,
  },
  runtime: {
    type: modulePath,
    help: "Write the Python code into this .py file, which several modules can share",
    inBuildFile: "The .py file, under output_dir, that gets the module's Python code",
  },
  /** Whether a Python module uses Pillow where that is installed; by default it does. */
  pillow: {
    type: switchType,
    help: "Never import Pillow, so that tools such as PyInstaller leave it out",
    default: true,
  },
  stub: {
    type: switchType,
    help: "Also write a .pyi file, for editors and type checkers",
    default: false,
  },
  skipInvalid: {
    type: switchType,
    help: "Skip images that cannot be read, with a warning",
    default: false,
  },
  force: {
    type: switchType,
    help: "Replace the output even if it is read-only or is not a generated module",
    default: false,
    inBuildFile: false,
  },
  jobs: JOBS_OPTION,
  usage: {
    type: choiceType(USAGES),
    help: `The kind of example in the module's docstring: ${USAGES.join(", ")}`,
    default: "general",
  },
  /** Whether the docstring has an example; by default it has. */
  examples: { type: switchType, help: "Leave the example out of the docstring", default: true },
} as const satisfies OptionTable;

/** One file of a run is done. */
export interface GenerateProgress {
  done: number;
  total: number;
  path: string;
  /** What was done to it, in words for people: `kept`, `re-encoded`, `unreadable`. */
  action: string;
  sourceBytes: number;
  storedBytes: number;
}

/** What `generate` makes, and from what: the command's flags, of which `folder` or `usedIn` is needed. */
export interface ModuleOptions extends Given<typeof GENERATE_OPTIONS>, Controls<GenerateProgress> {
  /**
   * Whether to keep costly work in the user's cache folder, as the commands do; by default not. The
   * result is the same. Without the permission to use that folder, it is not used.
   */
  cache?: boolean;
}

/** The options for a module that has a folder. */
export interface GenerateOptions extends ModuleOptions {
  folder: string;
}

/** The same for the program's own callers, who may say how messages are to name an option. */
export type StyledOptions = ModuleOptions & { style?: OptionStyle };

/** The options, checked, with their defaults filled in and grouped by who needs them. */
export interface ResolvedOptions extends Controls<GenerateProgress> {
  /** There is a folder, code, or both. */
  folder?: string;
  code?: CodeOptions;
  output: string | Sink;
  /** Whether the output is the folder of a Python package. */
  isPackage: boolean;
  /** The path of `--runtime`. */
  runtime?: string;
  stub: boolean;
  /** A key of `TARGETS`. */
  language: string;
  scan: ScanOptions;
  originals: boolean;
  style?: OptionStyle;
  naming: Naming;
  packing: Packing;
  inkPatterns: InkPatterns;
  module: ModuleSettings;
  skipInvalid: boolean;
  force: boolean;
  jobs?: number;
  cache?: Cache;
}

/** Checks the options, and hands each to the part of the job that it is for. */
export function resolveOptions(options: StyledOptions): ResolvedOptions {
  const checked = checkOptions(GENERATE_OPTIONS, options);
  const { style } = options;
  const named = (option: string): string => optionName(style, option);
  const {
    folder,
    moduleName,
    output = defaultOutput(moduleName),
    iconsIn,
    usedIn = iconsIn,
    keep = [],
    set = [],
    recursive,
    formats,
    exclude,
    include,
    files,
    originals,
    themes,
    prefix,
    quality,
    optimize,
    convert,
    maxSize,
    sizes,
    ink = [],
    noInk = [],
    framework,
    usage,
    examples,
    slim,
    runtime: runtimeFile,
    pillow,
    stub,
    skipInvalid,
    force,
    jobs,
    ...unused
  } = checked;
  // An option of the table that is not taken above does not compile.
  unused satisfies Record<string, never>;

  if (folder === undefined && !usedIn) {
    throw new OptionError("folder: a path is needed, unless usedIn is given");
  }
  if (!usedIn && keep.length + set.length > 0) {
    throw new OptionError(`${named(keep.length > 0 ? "keep" : "set")} needs ${named("used-in")}`);
  }

  const forFolder = { files: files?.length, include: include?.length, originals };
  for (const [option, isGiven] of Object.entries(forFolder)) {
    if (isGiven && folder === undefined) {
      throw new OptionError(`${named(option)} needs ${named("folder")}`);
    }
  }
  if (!pillow && TOOLKITS[framework].needsPillow) {
    throw new OptionError(
      `${named("no-pillow")} cannot be used with ${framework}, which needs Pillow`,
    );
  }

  const fileName = typeof output === "string"
    ? splitPath(output).name
    : `${DEFAULT_MODULE_NAME}.py`;
  const isPackage = typeof output === "string" && isPackagePath(output);
  const language = isPackage ? ".py" : languageOf(fileName, output);
  const forPython = {
    slim,
    runtime: runtimeFile,
    "no-pillow": !pillow,
    stub,
    originals,
    ink: ink.length,
    "no-ink": noInk.length,
  };
  for (const [flag, isGiven] of Object.entries(forPython)) {
    if (isGiven && language !== ".py") {
      throw new OptionError(`${named(flag)} is for a Python module`);
    }
  }
  if ((stub || runtimeFile) && typeof output !== "string") {
    throw new OptionError(`${stub ? "--stub" : "--runtime"} needs a path as --output`);
  }
  const { stem } = splitExtension(fileName);
  const importName = typeof output === "string" ? stem : moduleName ?? stem;
  return {
    folder,
    code: usedIn && { usedIn, keepsFolder: !checked.usedIn, keep, sets: set, importName, style },
    output,
    isPackage,
    runtime: runtimeFile,
    stub,
    language,
    scan: { recursive, formats, exclude, include, files, style },
    originals,
    style,
    naming: { themes, prefix },
    packing: { quality, optimize, convert, maxSize, sizes, drawsIcons: language === ".py" },
    inkPatterns: { ink, noInk },
    module: {
      moduleName: moduleName ?? stem,
      folder: folder === undefined
        ? undefined
        : embeddedFolder(folder, typeof output === "string" ? output : fileName, isPackage),
      prefix,
      prefixThemes: !isThemeless(themes),
      slim,
      runtime: runtimeFile
        ? sharedRuntime(runtimeFile, `${output}`, isPackage)
        : isPackage
        ? OWN_RUNTIME
        : undefined,
      pillow,
      command: usedIn && typeof output === "string"
        ? commandWords(GENERATE_OPTIONS, { ...checked, output })
        : undefined,
      framework,
      usage: examples ? usage : undefined,
    },
    skipInvalid,
    force,
    jobs,
    cache: readOption("cache", () => switchType.check(options.cache ?? false))
      ? userCache()
      : undefined,
    onProgress: options.onProgress,
    signal: options.signal,
  };
}

function defaultOutput(moduleName: string = DEFAULT_MODULE_NAME): string {
  if (!/[/\\\0]/.test(moduleName)) return `${moduleName}.py`;
  throw new OptionError(`the module name "${moduleName}" cannot be a file's name; give an output`);
}

function isPackagePath(output: string): boolean {
  if (!(runtime.windows ? /[\\/]$/ : /\/$/).test(output)) return false;
  const { name } = splitPath(output);
  // `icons.py/` is a module's name with a slip, which writing it reports.
  if (Object.hasOwn(TARGETS, splitExtension(name).extension.toLowerCase())) return false;
  if (/^[^.]+$/.test(name)) return true;
  throw new OptionError(`the package "${output}" needs a name without a dot, such as icons/`);
}

function languageOf(fileName: string, output: string | Sink): string {
  const extension = splitExtension(fileName).extension.toLowerCase();
  if (Object.hasOwn(TARGETS, extension)) return extension;
  const known = Object.keys(TARGETS).join(", ");
  throw new OptionError(
    `the output "${output}" must end in one of ${known}, or in / for a package`,
  );
}
