import { cleanImage } from "../codecs/clean.ts";
import type { FormatName } from "../codecs/formats.ts";
import type { Problem } from "../base/errors.ts";
import type { Size } from "../image.ts";
import {
  compareKeys,
  DEFAULT_THEMES,
  describeKey,
  type ImageKey,
  keyOf,
} from "../resources/names.ts";
import { packBytes } from "../resources/pack.ts";
import type { Packed, Packing, PackOutcome, Rendition } from "../resources/packed.ts";
import { packAll } from "../resources/pack_all.ts";
import { nothingFound, scanFolder, type ScanOptions } from "../resources/scan.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { pacer } from "../runtime/pool.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { runtime } from "../runtime/runtime.ts";
import { readModule } from "../targets/read_module.ts";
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
}

/** An image with what the advice and the gallery need of it. */
export interface Inspected {
  facts: ImageFacts;
  /** The same for images that are the same, metadata aside. */
  print: string;
  /** A file that a browser shows, if pictures were asked for. */
  picture?: Rendition;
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
): Promise<{ images: Inspected[]; problems: Problem[]; warnings: Problem[] }> {
  const { themes = DEFAULT_THEMES, keepPictures, onProgress, signal } = options;
  const images: Promise<Inspected>[] = [];
  const problems: Problem[] = [];
  const take = (key: ImageKey, where: string, outcome: PackOutcome): void => {
    if ("problem" in outcome) return void problems.push({ path: where, message: outcome.problem });
    images.push(describe(key, outcome, keepPictures));
  };

  const { extension } = splitExtension(splitPath(path).name);
  if (Object.hasOwn(TARGETS, extension.toLowerCase()) && statIfAny(path)?.kind !== "folder") {
    const stored = readModule(path);
    const pause = pacer();
    for (const [index, image] of stored.entries()) {
      await pause();
      signal?.throwIfAborted();
      const where = `${path}: ${describeKey(image)}`;
      take(image, where, await packBytes(where, () => image.bytes, AS_IT_IS));
      onProgress?.(index + 1, stored.length);
    }
    return { images: await Promise.all(images), problems, warnings: [] };
  }

  const scan = await scanFolder(path, options);
  if (scan.files.length + scan.problems.length === 0) throw await nothingFound(path, options);
  problems.push(...scan.problems);
  const files = scan.files
    .map((file) => ({ ...file, key: keyOf(file.relativePath, { themes, prefix: "" }) }))
    .sort((a, b) => compareKeys(a.key, b.key));
  let done = 0;
  await packAll(
    files,
    {
      packing: AS_IT_IS,
      jobs: runtime.cores(),
      signal,
      onPacked: () => onProgress?.(++done, files.length),
    },
    (file, outcome) => take(file.key, file.path, outcome),
  );
  return { images: await Promise.all(images), problems, warnings: scan.warnings };
}

async function describe(
  { name, theme, variant }: ImageKey,
  { renditions: [main, ...others], sourceFormat, sourceBytes }: Packed,
  keepPicture?: boolean,
): Promise<Inspected> {
  const { width, height, frames, alpha } = await cleanImage(main.bytes, main.format);
  const otherSizes = sourceFormat === "ico" ? others.map((other) => other.variant) : [];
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
    },
    print: fingerprint(main.bytes),
    picture: keepPicture ? main : undefined,
  };
}
