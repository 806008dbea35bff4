import { bannerText, type CommentSign } from "../output/banner.ts";
import type { FontNames } from "../resources/font_names.ts";
import type { InkRule } from "../resources/ink_rules.ts";
import type { Alias, ImageKey } from "../resources/names.ts";
import type { Rendition } from "../resources/packed.ts";

/**
 * The number in a module's header. Raise it when the rows change, or what a module asks of its
 * runtime, and keep reading the old ones.
 */
export const MODULE_FORMAT = 4;

/** Before a row's shares of ink, it says that the picture is stored in the file's own colours. */
export const AS_DRAWN = "~";

/** The lines that start every file of a module. */
export function moduleBanner(sign: CommentSign): string {
  return bannerText({ sign, format: MODULE_FORMAT });
}

/** The name of a package's file of texts. */
export const TEXTS_FILE = /^_images_[0-9a-f]{16}\.py$/;

/** The name of a package's file of code, without its extension. */
export const PACKAGE_RUNTIME = "_images_runtime";

/** The toolkits that a Python module makes images for. */
export const FRAMEWORKS = ["tkinter", "customtkinter", "qt", "wx", "pygame", "pil"] as const;
/** A toolkit that a Python module makes images for. */
export type Framework = typeof FRAMEWORKS[number];

/** What a usage example can show. */
export const USAGES = ["general", "icons", "buttons", "backgrounds"] as const;
/** What a usage example shows. */
export type Usage = typeof USAGES[number];

/** One stored file in a module. */
export interface ImageRow extends ImageKey, Rendition {
  /** For the first row of an SVG, its text. */
  source?: string;
}

/** One file of a module that is no image, or the original of an image, as its media type tells. */
export interface FileRow {
  name: string;
  mediaType: string;
  /** How `bytes` hold the file. */
  packing: "plain" | "zlib";
  bytes: Uint8Array;
  /** If it is a font that the systems can load. */
  font?: FontNames;
}

/** The options that shape a module's text. */
export interface ModuleSettings {
  moduleName: string;
  framework: Framework;
  /** No example is written without it. */
  usage?: Usage;
  /** Unless it is false, Python finds `arrow_left.png` as `left.png` in the theme `arrow`. */
  prefixThemes?: boolean;
  /** Whether Python gets only the code for its framework. */
  slim?: boolean;
  /** Unless it is false, Python uses Pillow where that is installed. */
  pillow?: boolean;
  /** With `--used-in`: the words after `generate` that write it again, from its own folder. */
  command?: readonly string[];
  /** If the program's code was read. */
  code?: ToolkitsOfCode;
  folder?: EmbeddedFolder;
  /** It is false if `--used-in` has chosen single images, as the code asks for no folder. */
  givesFolder?: boolean;
  /** What stands before each file's path in its name. */
  prefix?: string;
  /** If the code is in a file of its own. */
  runtime?: RuntimeImport;
}

/** The folder that a module is made from. */
export interface EmbeddedFolder {
  name: string;
  /**
   * If it holds the module: how far it lies above the module's file. Its name may then be that of a
   * checkout, which must not shape the module.
   */
  levelsUp?: number;
}

/** The way from a Python module to the file that has its code. */
export interface RuntimeImport {
  /** How far the nearest folder that holds both lies above the module's own. */
  levelsUp: number;
  /** The parts of the runtime's dotted name: below that folder, and below one on `sys.path`. */
  relative: readonly string[];
  absolute: readonly string[];
  /** Whether that folder is a package. */
  isInPackage: boolean;
  /** Whether other modules may use it too. */
  isShared: boolean;
}

/** What a program's code tells of its toolkits. */
export interface ToolkitsOfCode {
  /** The packages of those that it imports. */
  imports: readonly string[];
  /** The frameworks whose word stands anywhere in it. */
  words: readonly Framework[];
}

/** What is known of a module once its rows are written. */
export interface Contents {
  /** Every name that finds an image, those of aliases too, sorted. */
  names: readonly string[];
  /** The themes that have rows, sorted. */
  themes: readonly string[];
  aliases: readonly Alias[];
  inkRules: readonly InkRule[];
  /** The names of the files that are no images. */
  files: readonly string[];
  /** Those of them that are fonts. */
  fonts: ReadonlyMap<string, FontNames>;
  packageCode?: PackageCode;
  /** Licence texts. */
  notices: readonly string[];
}

/** The code by which a package names its files of texts. */
export interface PackageCode {
  /** Their table. */
  textModules: string;
  statements: string;
}

/** Takes the long texts of rows, which a package keeps in other files. */
export interface TextStore {
  /** The size of those files so far. */
  readonly bytes: number;
  /** Gives what stands in a row in place of a text. `owner` tells that row from all others. */
  place(text: string, owner: string): string;
  /** Gives the code that names the files. */
  end(): PackageCode;
}

/** One module's text around its rows, without its banner and its checksum footer. */
export interface Target {
  /** `example` is an image for the usage example to name. */
  head(example?: ImageRow): string;
  /** What stands between the rows of the images and those of the other files. */
  beforeFiles: string;
  /** Whether its code reads compressed files. */
  inflates?: boolean;
  /** Whether a row is written with its source. */
  keepsSource(row: ImageRow): boolean;
  /** Hears of each row, for a tail that depends on them. */
  see?(row: ImageRow): void;
  tail(contents: Contents): string;
  /** A file of the module's types alone. */
  stub?(names: readonly string[]): string;
  /** The file of code that its settings' `runtime` leads to. */
  runtime?(): string;
  sign: CommentSign;
  /** What stands before a row on its line. */
  indent: string;
  /** The brackets of a row, and of a reference to another row. */
  brackets: readonly [string, string];
}

/** The Python packages of Qt that examples are written for, the usual one first. */
export const QT_BINDINGS = ["PySide6", "PyQt6", "PyQt5"] as const;
export type QtBinding = typeof QT_BINDINGS[number];

/** The one among a program's packages, or else the usual one. */
export function qtBindingOf(imports: readonly string[] = []): QtBinding {
  return QT_BINDINGS.find((name) => imports.includes(name)) ?? QT_BINDINGS[0];
}
