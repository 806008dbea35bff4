import { FileError, ImageError } from "../base/errors.ts";
import { checkFileSize } from "../base/limits.ts";
import { once } from "../base/once.ts";
import type { Bytes } from "../codecs/bytes.ts";
import { cleanImage } from "../codecs/clean.ts";
import { detectFormat } from "../codecs/detect.ts";
import { mayBeIcon, neutralBackgroundsOfPng } from "../ink/neutral.ts";
import { Pool } from "../runtime/pool.ts";
import { readFile } from "../runtime/read_file.ts";
import { isStored, type Packed, type Packing, type PackOutcome } from "./packed.ts";
import { chooseWork } from "./work.ts";

/** The input of {@link pack}. */
export interface PackJob {
  /** A file, or bytes with what the report of a bug calls them. */
  source: { path: string } | { label: string; bytes: Uint8Array };
  packing: Packing;
}

/** How the thread that reads a folder packs. */
export interface PackContext<Delegated = PackOutcome> {
  /**
   * Memory for a small file and for its stored form, whose bytes are then only valid until it is used
   * again. Taking and freeing new memory for each icon is a fifth of the time of a large folder.
   */
  reusable?: { read: Bytes; stored: Bytes };
  /** Takes over a job that proves to need a codec. It gets the source's bytes too. */
  delegate?(job: PackJob, bytes: Uint8Array): Promise<Delegated>;
  /** Whether a PNG that needs no codec comes back with `isUnjudged`, in place of its verdict on ink. */
  defersInk?: boolean;
}

const loadRepack = once(() => import("./repack.ts"));
const loadRecompress = once(() => import("./recompress.ts"));
const loadSvg = once(() => import("../svg/pack.ts"));

/** Reads one image and decides its stored bytes. Nothing is decoded that need not be. */
export async function pack<Delegated = PackOutcome>(
  job: PackJob,
  { reusable, delegate, defersInk }: PackContext<Delegated> = {},
): Promise<PackOutcome | Delegated> {
  const { source, packing } = job;
  try {
    const bytes = "path" in source
      ? readFile(source.path, checkFileSize, reusable?.read)
      : source.bytes;
    const format = detectFormat(bytes);
    if (!isStored(format)) {
      if (delegate) return delegate(job, bytes);
      if (format !== "svg") return await (await loadRepack()).repack(bytes, format, packing);
      const packed = await (await loadSvg()).packSvg(bytes, packing);
      return { ...packed, sourceFormat: format, sourceBytes: bytes.length };
    }

    const cleaned = await cleanImage(bytes, format, reusable?.stored);
    const { width, height } = cleaned;
    const kept: Packed = {
      renditions: [{ variant: "", format, width, height, bytes: cleaned.bytes }],
      sourceFormat: format,
      sourceBytes: bytes.length,
      action: "kept",
      warning: cleaned.warning,
    };
    const work = chooseWork(format, cleaned, packing);
    const isIcon = packing.drawsIcons && cleaned.alpha && mayBeIcon(cleaned);
    const needsCodec = work !== "passthrough" || isIcon && format === "gif";
    if (needsCodec && delegate) return delegate(job, bytes);
    if (isIcon && format === "png") {
      if (defersInk) kept.isUnjudged = true;
      else kept.takesInkOn = neutralBackgroundsOfPng(cleaned.bytes);
    }
    if (!needsCodec) return kept;
    if (work === "passthrough") {
      return { ...kept, takesInkOn: await (await loadRepack()).backgroundsOfFile(bytes) };
    }
    if (work === "recompress") {
      return await (await loadRecompress()).recompress(bytes, cleaned, kept, packing.quality);
    }
    const { repack, optimize } = await loadRepack();
    if (work === "optimize") return await optimize(kept);
    return await repack(bytes, format, packing, cleaned.lossy);
  } catch (error) {
    if (error instanceof FileError) return { problem: error.reason };
    if (error instanceof ImageError) return { problem: error.message };
    throw new Error(`${labelOfJob(job)}: ${error instanceof Error ? error.message : error}`, {
      cause: error,
    });
  }
}

/** What the report of a bug calls a job's source. */
export function labelOfJob({ source }: PackJob): string {
  return "path" in source ? source.path : source.label;
}

/** Where jobs that need a codec run. */
export function packPool(workers: number, signal?: AbortSignal): Pool<PackJob, PackOutcome> {
  const entry = new URL("./pack_worker.ts", import.meta.url);
  return new Pool<PackJob, PackOutcome>({
    task: pack,
    entry,
    workers,
    signal,
    overdue: ({ message }) => ({ problem: message }),
  });
}
