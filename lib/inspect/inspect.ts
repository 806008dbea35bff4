import { cleanImage } from "../codecs/clean.ts";
import { type FormatName, formatOfExtension, FORMATS } from "../codecs/formats.ts";
import { detectFormat } from "../codecs/detect.ts";
import { ImageError, type Problem } from "../base/errors.ts";
import { readAnyModule } from "../qt/read_module.ts";
import { compareResources, describeResource, type StoredResource } from "../qt/resource.ts";
import { themeAdvice } from "../generate/advice.ts";
import type { Size } from "../image.ts";
import { AliasFinder, type ExplainedAlias } from "../resources/aliases.ts";
import {
  DEFAULT_THEME,
  DEFAULT_THEMES,
  describeKey,
  type ImageKey,
  type Naming,
  ownKey,
} from "../resources/names.ts";
import { pack, packPool } from "../resources/pack.ts";
import type { Packed, Packing, PackOutcome, Rendition } from "../resources/packed.ts";
import { packAll } from "../resources/pack_all.ts";
import { planFiles } from "../resources/plan.ts";
import { nothingFound, scanFolder, type ScanOptions } from "../resources/scan.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { pacer } from "../runtime/pacer.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isPackage } from "../targets/read_module.ts";
import { TARGETS } from "../targets/targets.ts";
import { fingerprint } from "../resources/fingerprint.ts";

/** One image file, or one stored file of a module. */
export interface ImageFacts extends ImageKey, Size {
  /** By its content. */
  format: FormatName;
  frames: number;
  /** Whether it can have transparent pixels. */
  alpha: boolean;
  bytes: number;
  /** The other sizes in an ICO, such as `16x16`. */
  otherSizes: string[];
  /** In a folder: the file's path below it. */
  file?: string;
  /** What the conventions for names made of the file, and why. */
  readings: string[];
}

/** An image with what the advice and the gallery need of it. */
export interface Inspected {
  facts: ImageFacts;
  /** The same for images that are the same, metadata aside. */
  print: string;
  /** A file that a browser shows, if pictures were asked for. */
  picture?: Rendition;
}

/** A file of a Qt module that is no image, such as a style sheet. */
export interface OtherFile {
  name: string;
  bytes: number;
}

/** What a file, a folder or a module holds. */
export interface Inspection {
  images: Inspected[];
  /** Only a Qt module has this list. */
  others?: OtherFile[];
  /** The images that cannot be read. */
  problems: Problem[];
  warnings: Problem[];
  advice: string[];
}

/** How to inspect. The options of a scan apply to a folder alone. */
export interface InspectOptions extends ScanOptions {
  themes?: readonly string[];
  keepPictures?: boolean;
  onProgress?(done: number, total: number): void;
  signal?: AbortSignal;
}

/** Packing that loses nothing: what it gives tells of the file itself. */
const AS_IT_IS: Packing = { quality: 100, optimize: false };

/** The images of a file, a folder or a generated module, and those that cannot be read. */
export async function inspect(
  path: string,
  options: InspectOptions,
): Promise<Inspection> {
  const { themes = DEFAULT_THEMES, keepPictures, onProgress, signal } = options;
  const images: Promise<Inspected>[] = [];
  const problems: Problem[] = [];
  const take = (key: ImageKey, where: string, outcome: PackOutcome, file?: string): void => {
    if ("problem" in outcome) return void problems.push({ path: where, message: outcome.problem });
    images.push(describe(key, outcome, file, keepPictures));
  };

  const { extension } = splitExtension(splitPath(path).name);
  const isFolder = statIfAny(path)?.kind === "folder";
  if (isFolder ? isPackage(path) : Object.hasOwn(TARGETS, extension.toLowerCase())) {
    const contents = readAnyModule(path);
    const { stored, others } = "images" in contents
      ? { stored: contents.images, others: undefined }
      : sortResources(contents.resources);
    const pause = pacer();
    const pool = packPool(1, signal);
    try {
      for (const [index, image] of stored.entries()) {
        await pause();
        signal?.throwIfAborted();
        const label = `${path}: ${describeKey(image)}`;
        const jobOf = (bytes: Uint8Array) => ({ source: { label, bytes }, packing: AS_IT_IS });
        // A worker would get a copy of all the memory that the bytes lie in.
        const delegate = () => pool.run(jobOf(image.bytes.slice()));
        take(image, label, await pack(jobOf(image.bytes), { delegate }));
        onProgress?.(index + 1, stored.length);
      }
    } finally {
      pool.close();
    }
    return { images: await Promise.all(images), others, problems, warnings: [], advice: [] };
  }

  const scan = await scanFolder(path, options);
  if (scan.files.length + scan.problems.length === 0) throw await nothingFound(path, options);
  problems.push(...scan.problems);
  const naming = { themes, prefix: "" };
  const { files, warnings } = planFiles(scan.files, naming, problems);
  const finder = new AliasFinder(files, naming);
  let done = 0;
  const onPacked = (): void => onProgress?.(++done, files.length);
  await packAll(
    files,
    { packing: AS_IT_IS, signal, onPacked },
    (file, outcome) => {
      if ("problem" in outcome && file.optional) {
        return warnings.push({ path: file.path, message: `left out: ${outcome.problem}` });
      }
      take(file.key, file.path, outcome, file.relativePath);
      if ("problem" in outcome) return;
      if (outcome.warning) warnings.push({ path: file.path, message: outcome.warning });
      finder.add(file, outcome);
    },
  );

  const inspected = await Promise.all(images);
  const byFile = new Map(inspected.map(({ facts }) => [facts.file, facts]));
  for (const alias of await finder.aliases(warnings, signal)) {
    byFile.get(alias.file.relativePath)!.readings.push(readingOf(alias, naming));
  }
  const advice = themeAdvice(files, naming);
  return { images: inspected, problems, warnings: [...scan.warnings, ...warnings], advice };
}

/** A Qt module's images and other files, each named as a program names it. */
function sortResources(
  resources: StoredResource[],
): { stored: (ImageKey & { bytes: Uint8Array })[]; others: OtherFile[] } {
  const isImage = ({ path, bytes }: StoredResource): boolean =>
    bytes.length > 0 && formatOfExtension(splitExtension(path).extension) !== undefined ||
    hasImageSignature(bytes);
  const sorted = resources.toSorted(compareResources);
  return {
    stored: sorted.filter(isImage).map((file) => (
      { name: describeResource(file), theme: DEFAULT_THEME, variant: "", bytes: file.bytes }
    )),
    others: sorted.filter((file) => !isImage(file)).map((file) => (
      { name: describeResource(file), bytes: file.bytes.length }
    )),
  };
}

function hasImageSignature(bytes: Uint8Array): boolean {
  try {
    // The signatures of the others are short, or text, and a file of any kind may start so.
    return ["png", "jpg", "gif", "webp", "svg"].includes(detectFormat(bytes));
  } catch (error) {
    if (error instanceof ImageError) return false;
    throw error;
  }
}

function readingOf(alias: ExplainedAlias, naming: Naming): string {
  const { file, target, reason } = alias;
  return alias.name === ownKey(file.relativePath, naming).name && alias.name !== target.name
    ? `${describeKey(target)}, by ${reason}`
    : `also ${describeKey(alias)}, by ${reason}`;
}

async function describe(
  { name, theme, variant }: ImageKey,
  { renditions: [main, ...others], sourceFormat, sourceBytes }: Packed,
  file?: string,
  keepPicture?: boolean,
): Promise<Inspected> {
  const { width, height, frames, alpha } = await cleanImage(main.bytes, main.format);
  const otherSizes = FORMATS[sourceFormat].multiSize ? others.map((other) => other.variant) : [];
  return {
    facts: {
      name,
      theme,
      variant,
      format: sourceFormat,
      width,
      height,
      frames,
      alpha,
      bytes: sourceBytes,
      otherSizes,
      file,
      readings: [],
    },
    print: fingerprint(main.bytes),
    picture: keepPicture ? main : undefined,
  };
}
