import { formatOfExtension } from "../codecs/formats.ts";
import { detectFormat } from "../codecs/detect.ts";
import { ImageError, OptionError, type Problem } from "../base/errors.ts";
import { readAnyModule } from "../qt/read_module.ts";
import { compareResources, describeResource, type StoredResource } from "../qt/resource.ts";
import { themeAdvice } from "../generate/advice.ts";
import { DEFAULT_THEME, DEFAULT_THEMES, describeKey } from "../resources/names.ts";
import { pack, type PackJob, packPool } from "../resources/pack.ts";
import { AS_IT_IS, type Packed } from "../resources/packed.ts";
import { planFiles, planOthers } from "../resources/plan.ts";
import { nothingFound, scanFolder, type ScanOptions } from "../resources/scan.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { pacer } from "../runtime/pacer.ts";
import { statIfAny } from "../runtime/read_file.ts";
import { isPackage, type StoredImage } from "../targets/read_module.ts";
import { TARGETS } from "../targets/targets.ts";
import type { InkPatterns } from "../resources/ink_rules.ts";
import { describe, type Inspected } from "./facts.ts";
import { readInputs } from "./inputs.ts";
import { type JudgeOptions, judgeVisibility, type Themes } from "./visibility.ts";

/** A file that is no image, such as a style sheet. */
export interface OtherFile {
  name: string;
  bytes: number;
}

/** What a file, a folder or a module holds. */
export interface Inspection {
  images: Inspected[];
  /** Those of a Qt module, or of `--files`. */
  others?: OtherFile[];
  /** The images that cannot be read. */
  problems: Problem[];
  warnings: Problem[];
  advice: string[];
}

/** How to inspect. The options of a scan apply to a folder alone. */
export interface InspectOptions extends ScanOptions, Partial<InkPatterns>, JudgeOptions {
  themes?: readonly string[];
  onProgress?(done: number, total: number): void;
}

/** The images of a file, a folder or a generated module, and those that cannot be read. */
export async function inspect(path: string, options: InspectOptions): Promise<Inspection> {
  const { extension } = splitExtension(splitPath(path).name);
  const isFolder = statIfAny(path)?.kind === "folder";
  const isModule = isFolder ? isPackage(path) : Object.hasOwn(TARGETS, extension.toLowerCase());
  if (isModule && (options.ink?.length || options.noInk?.length)) {
    throw new OptionError("--ink and --no-ink are for a folder; a module has them built in");
  }
  const { themes, ...inspection } = await (isModule ? readModule : readFolder)(path, options);
  await judgeVisibility(inspection.images, themes, options);
  return inspection;
}

async function readModule(
  path: string,
  { onProgress, signal }: InspectOptions,
): Promise<Inspection & { themes: Themes }> {
  const contents = readAnyModule(path);
  const { stored, others } = "images" in contents
    ? {
      stored: contents.images,
      others: listed(
        contents.others.filter(({ isOriginal }) => !isOriginal).map(({ name, bytes }) => ({
          name,
          bytes: bytes.length,
        })),
      ),
    }
    : sortResources(contents.resources);
  const images: Inspected[] = [];
  const problems: Problem[] = [];
  const pause = pacer();
  const pool = packPool(1, signal);
  try {
    for (const [index, image] of stored.entries()) {
      await pause();
      signal?.throwIfAborted();
      const label = `${path}: ${describeKey(image)}`;
      const jobOf = (bytes: Uint8Array): PackJob => ({
        source: { label, bytes },
        packing: AS_IT_IS,
      });
      // A worker would get a copy of all the memory that the bytes lie in.
      const delegate = () => pool.run(jobOf(image.bytes.slice()));
      const outcome = await pack(jobOf(image.bytes), { delegate });
      if ("problem" in outcome) problems.push({ path: label, message: outcome.problem });
      else images.push(await describe(image, asInRow(outcome, image)));
      onProgress?.(index + 1, stored.length);
    }
  } finally {
    pool.close();
  }
  const inkRules = new Map(
    stored.flatMap(({ name, follows }) => follows ? [[name, follows]] : []),
  );
  const aliases = stored.flatMap((target) =>
    target.twinOf?.map((key) => ({ ...key, target })) ?? []
  );
  return { images, others, problems, warnings: [], advice: [], themes: { inkRules, aliases } };
}

/** With what a row says beside its bytes. The module paints nothing else, not even Qt's SVGs. */
function asInRow(packed: Packed, { ink, isAsDrawn, enlarges, width, height }: StoredImage): Packed {
  const [main, ...others] = packed.renditions;
  const size = enlarges ? { width: width!, height: height! } : {};
  return {
    ...packed,
    darkTwin: undefined,
    renditions: [{ ...main, ...size, ink, isAsDrawn }, ...others],
  };
}

/** The images of a folder, or of one file, before their visibility is judged. */
export async function readFolder(
  path: string,
  options: InspectOptions,
): Promise<Inspection & { themes: Themes }> {
  const { themes = DEFAULT_THEMES, ink = [], noInk = [], onProgress, signal } = options;
  const scan = await scanFolder(path, options);
  if (scan.files.length + scan.others.length + scan.problems.length === 0) {
    throw await nothingFound(path, options);
  }
  const problems = [...scan.problems];
  const naming = { themes, prefix: "" };
  const { files, warnings } = planFiles(scan.files, naming, problems);
  const read = await readInputs(files, { naming, inkPatterns: { ink, noInk }, onProgress, signal });
  return {
    images: read.images,
    others: listed(
      planOthers(scan.others, naming).map(({ name, path }) => ({
        name,
        bytes: statIfAny(path)?.size ?? 0,
      })),
    ),
    problems: [...problems, ...read.problems],
    warnings: [...scan.warnings, ...warnings, ...read.warnings],
    advice: themeAdvice(files, { naming }),
    themes: read.themes,
  };
}

function listed(others: OtherFile[]): OtherFile[] | undefined {
  return others.length > 0 ? others : undefined;
}

/** A Qt module's images and other files, each named as a program names it. */
function sortResources(
  resources: StoredResource[],
): { stored: StoredImage[]; others: OtherFile[] } {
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
