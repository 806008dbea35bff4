// What the host tells the page. What the page may ask is in requests.ts.
import type { Problem } from "../../lib/base/errors.ts";
import type { Background } from "../../lib/ink/backgrounds.ts";
import type { Bitmap } from "../../lib/image.ts";
import type { ImageKey } from "../../lib/resources/names.ts";
import type { Framework, QtBinding } from "../../lib/targets/target.ts";
import type { Project } from "../editor/project.ts";

export const THEMES = ["light", "dark", "system"] as const;
/** The colours of the page. */
export type Theme = typeof THEMES[number];

/** What the command line asked the page to show. Paths are absolute. */
export interface Wishes {
  files: string[];
  /** Start with the dialog for a new image. */
  newImage: boolean;
  folder?: string;
  theme?: Theme;
}

/** What the page knows from its first line on. */
export interface Launch extends Wishes {
  /** Names this load of the page, to which recovery data belongs. */
  page: string;
  /** The page is in our own window rather than in a browser. */
  native: boolean;
  workingFolder: string;
  separator: string;
  settings: Record<string, unknown>;
}

/** A file as it was at one moment. The stamp changes when the file does. */
export interface StampedFile {
  path: string;
  stamp: string;
  /** Identifies the content, where the host has read or written it. */
  digest?: string;
}

export interface Decoded {
  project: Project;
  /** What the file has and the project does not, such as "its blend modes". */
  leftOut: string[];
  /** The file itself, if it is an SVG. */
  svg?: Uint8Array<ArrayBuffer>;
}

export interface Opened extends Decoded {
  /** The image, also where the project that is linked to it was asked for. */
  origin: StampedFile;
  /** That file's bytes, for a save to keep what the pixels do not hold. */
  source: Uint8Array<ArrayBuffer>;
  /** The project that holds the image's layers, if they were taken from there. */
  layersFile?: StampedFile;
  /** The path of a linked project that was passed over, because the image has changed since. */
  olderLayers?: string;
}

/** Why a file is removed although the user did not name it. */
export type SideEffect = "staleLayers" | "outdated";

/** Why the user must be asked before a file is replaced or removed. */
export interface Objection extends StampedFile {
  why: "exists" | "changed" | "readOnly" | SideEffect;
}

/** What a step, or its undoing, did to the disk. */
export interface Outcome {
  /** The folder that the step belongs to. */
  folder: string;
  /** False if all files were as wanted already. */
  isStep: boolean;
  /** That folder's next steps from now on. */
  history: FolderHistory;
  /** A project comes just before its image. */
  written: StampedFile[];
  removed: string[];
  moved: { before: StampedFile; after: StampedFile }[];
}

export interface FolderStep {
  id: number;
  label: string;
}

export interface Travelled extends Outcome {
  step: FolderStep;
  /** The files that have changed since, or whose other version was deleted for good. */
  passedOver: { path: string; why: "changed" | "forgotten" }[];
}

/** A folder's next step in each direction. */
export interface FolderHistory {
  undo?: FolderStep;
  redo?: FolderStep;
}

/** The body of the answer 400. `path` is the file at fault, which the reason then does not name. */
export interface Failure {
  path?: string;
  reason: string;
}

export interface Shortcut {
  name: string;
  path: string;
}

export interface FolderListing {
  /** From the root down to the folder itself. */
  trail: Shortcut[];
  folders: Shortcut[];
  /** Only images and projects, or only palettes. */
  files: (Shortcut & StampedFile & { size: number })[];
}

/** Unsaved work from a page that is gone. It has a picture, or else a problem. */
export interface Recoverable {
  id: string;
  name: string;
  savedAt: number;
  picture?: Bitmap;
  problem?: string;
}

/** Beyond this, the oldest deleted images are forgotten. */
export const MOST_DELETED_BYTES = 1_000_000_000;

export interface DeletedFile {
  id: string;
  /** Where it was. */
  path: string;
  deletedAt: number;
  /** Where it is kept now. */
  backup: StampedFile;
}

export interface DeletedImage extends DeletedFile {
  /** Its own id, and that of the layers that were deleted with it. */
  ids: string[];
}

/** A file, under the name, theme and variant by which the module finds it. */
export interface FolderImage extends ImageKey, StampedFile {
  /** Its theme or variant comes from a suffix, as in `home_dark.png`. */
  bySuffix?: boolean;
  /** The project that holds its layers. */
  layersPath?: string;
}

/** How a folder becomes a module. */
export interface ModulePlan {
  /** The folder that the names of images start from. A module of stock icons alone has none. */
  root?: string;
  output: string;
  recursive: boolean;
  framework: Framework;
  /** The build file that these come from, if there is one. */
  buildFile?: string;
}

export interface ImageFolder {
  folder: string;
  /** By name, so twins are neighbours. */
  images: FolderImage[];
  plan: ModulePlan;
  history: FolderHistory;
  /** Where the module takes new images from, if it does anywhere in this folder. */
  newImagesIn?: string;
  /** How many more modules the build file has in this folder. Their images are not listed. */
  otherModules: number;
  /** How many subfolders were left out. */
  unentered: number;
  /** What stands in the way of a module, such as a broken build file. */
  problem?: string;
}

/** How the program will show one image. */
export interface ImageReport {
  inkOn: Background[];
  vanishesOn: Background[];
  /** It has too few pixels for a screen of twice the density. */
  isCoarse: boolean;
  /** Where the code names it, as `path:line`. None if it is unused, or the code is not known. */
  places?: string[];
  /** Where the code takes a whole folder that holds it. */
  folderPlaces?: string[];
}

/** A stock icon, or one with a query, that the code names. */
export interface NamedIcon {
  name: string;
  theme: string;
  svg: string;
}

/** What takes longer to learn of a folder than its list of files. */
export interface FolderSurvey {
  folder: string;
  /** By a file's path, or a named icon's name. */
  reports: [string, ImageReport][];
  icons: NamedIcon[];
  /** Whether a build file says where the program's code is. */
  knowsCode: boolean;
  /** The names in the code that stand for no image. */
  problems: Problem[];
  binding: QtBinding;
}

export interface StockFinds {
  /** The prefixes of all sets, with their titles. */
  sets: [string, string][];
  icons: { name: string; svg: string }[];
  total: number;
  /** The spelling that was searched, if the words as typed found nothing. */
  corrected?: string;
}

export type HostEvent =
  | { type: "folder" }
  | { type: "progress"; done: number; total: number }
  /** The process is about to end, and waits briefly for the page's last edits. */
  | { type: "closing" };
