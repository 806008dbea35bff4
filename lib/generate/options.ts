import { FORMAT_NAMES, type FormatName, formatOfExtension } from "../codecs/formats.ts";
import { OptionError } from "../base/errors.ts";
import type { Size } from "../image.ts";
import { composed, DEFAULT_THEMES, type Naming } from "../resources/names.ts";
import { CONVERT_FORMATS, type Packing } from "../resources/packed.ts";
import type { ScanOptions } from "../resources/scan.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { runtime } from "../runtime/runtime.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Sink } from "../targets/module_writer.ts";
import {
  type Framework,
  FRAMEWORKS,
  type ModuleSettings,
  type Usage,
  USAGES,
} from "../targets/target.ts";
import { TARGETS } from "../targets/targets.ts";
import { parseChoice, parseInteger, parseSize, readOption } from "../base/values.ts";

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

/** What `generate` makes, and from what. */
export interface GenerateOptions {
  /** The image folder, or one image file. */
  folder: string;
  /**
   * The module's path; `.py`, `.ts`, `.js` or `.mjs` picks the language. By default
   * `embedded_images.py`, or `moduleName` with `.py`. An object with `write` gets the text of a
   * Python module piece by piece, once all images are known to be good.
   */
  output?: string | Sink;
  /** For lossy images, from 1 to 100; by default 85. */
  quality?: number;
  /** Take subfolders too. */
  recursive?: boolean;
  /** Take only files of these formats. */
  formats?: readonly FormatName[];
  /** Leave out files and folders whose name or relative path matches one of these globs. */
  exclude?: readonly string[];
  /** Put before every image's name. */
  prefix?: string;
  /** The name in the module's docstring; by default that of the output. */
  moduleName?: string;
  /** What `get_image` returns by default; by default `tkinter`. */
  framework?: Framework;
  /** The prefixes and folders that are themes, by default `dark` and `light`; `any` takes all. */
  themes?: readonly string[];
  /** Recompress PNGs as hard as is lossless. */
  optimize?: boolean;
  /** Store stills in this format. */
  convert?: Packing["convert"];
  /** Shrink larger images to fit this. */
  maxSize?: Size;
  /** Turn unreadable images into warnings, and go on without them. */
  skipInvalid?: boolean;
  /** What the docstring's example shows; by default `general`. */
  usage?: Usage;
  /** Whether the docstring has an example; by default it has. */
  examples?: boolean;
  /** The most workers; by default one per core. A small job starts none. */
  jobs?: number;
  /** Hears of each file as it is done. */
  onProgress?(progress: GenerateProgress): void;
  /** Stops the work, which then throws the signal's reason and leaves the output as it was. */
  signal?: AbortSignal;
}

/** The options, checked, with their defaults filled in and grouped by who needs them. */
export interface Settings extends Pick<GenerateOptions, "folder" | "onProgress" | "signal"> {
  output: string | Sink;
  /** A key of `TARGETS`. */
  language: string;
  scan: ScanOptions;
  naming: Naming;
  packing: Packing;
  module: ModuleSettings;
  skipInvalid: boolean;
  jobs: number;
}

export const DEFAULT_QUALITY = 85;
export const DEFAULT_MODULE_NAME = "embedded_images";
export const MOST_JOBS = 256;

/** Reads a format's name or any of its extensions, such as `.JPEG`. */
export function parseFormat<Name extends FormatName = FormatName>(
  text: string,
  allowed: readonly Name[] = FORMAT_NAMES as readonly Name[],
): Name {
  const format = allowed.find((name) => name === formatOfExtension(text.trim()));
  if (format) return format;
  throw new OptionError(
    `"${text}" is not one of ${allowed.join(", ")}${didYouMean(text, allowed)}`,
  );
}

/** Reads a theme's name. */
export function parseTheme(text: string): string {
  const theme = composed(text.trim()).toLowerCase();
  if (/^[^\s/\\,]+$/.test(theme)) return theme;
  throw new OptionError(`"${text}" is not a theme's name, such as dark`);
}

/** Checks the options, which may come from JavaScript with no types, and fills in the defaults. */
export function resolveOptions(options: GenerateOptions): Settings {
  const { folder, recursive, exclude, maxSize, onProgress, signal } = options;
  if (typeof folder !== "string" || folder === "") {
    throw new OptionError("folder: a path is needed");
  }
  if (options.moduleName === "") throw new OptionError("moduleName: it cannot be empty");
  const read = <Key extends keyof GenerateOptions, T>(
    key: Key,
    parse: (value: NonNullable<GenerateOptions[Key]>) => T,
  ): T | undefined => {
    const value = options[key];
    return value === undefined || value === null ? undefined : readOption(key, () => parse(value));
  };

  const output = options.output ?? defaultOutput(options.moduleName);
  const fileName = typeof output === "string"
    ? splitPath(output).name
    : `${DEFAULT_MODULE_NAME}.py`;
  const usage = read("usage", (text) => parseChoice(text, USAGES)) ?? "general";
  return {
    folder,
    output,
    language: languageOf(fileName, output),
    scan: {
      recursive,
      formats: read("formats", (list) => list.map((text) => parseFormat(text))),
      exclude,
    },
    naming: {
      themes: read("themes", (list) => list.map(parseTheme)) ?? DEFAULT_THEMES,
      prefix: options.prefix ?? "",
    },
    packing: {
      quality: read("quality", (value) => parseInteger(`${value}`, 1, 100)) ?? DEFAULT_QUALITY,
      optimize: options.optimize ?? false,
      convert: read("convert", (text) => parseFormat(text, CONVERT_FORMATS)),
      maxSize: maxSize && read("maxSize", ({ width, height }) => parseSize(`${width}x${height}`)),
    },
    module: {
      moduleName: options.moduleName ?? splitExtension(fileName).stem,
      framework: read("framework", (text) => parseChoice(text, FRAMEWORKS)) ?? "tkinter",
      usage: options.examples === false ? undefined : usage,
    },
    skipInvalid: options.skipInvalid ?? false,
    jobs: read("jobs", (value) => parseInteger(`${value}`, 1, MOST_JOBS)) ?? runtime.cores(),
    onProgress,
    signal,
  };
}

function defaultOutput(moduleName: string = DEFAULT_MODULE_NAME): string {
  if (!/[/\\\0]/.test(moduleName)) return `${moduleName}.py`;
  throw new OptionError(`the module name "${moduleName}" cannot be a file's name; give an output`);
}

function languageOf(fileName: string, output: string | Sink): string {
  const extension = splitExtension(fileName).extension.toLowerCase();
  if (Object.hasOwn(TARGETS, extension)) return extension;
  const known = Object.keys(TARGETS).join(", ");
  throw new OptionError(`the output "${output}" must end in one of ${known}`);
}
