import type { Size } from "../image.ts";
import { checkFileSize } from "../base/limits.ts";
import type { Bytes } from "./bytes.ts";
import { cleanPng } from "./png/clean.ts";

// `as string` keeps Deno from reading these at the start of a run that has only PNGs.
const loadGif = (): Promise<typeof import("./gif/clean.ts")> => import("./gif/clean.ts" as string);
const loadJpeg = (): Promise<typeof import("./jpeg/clean.ts")> =>
  import("./jpeg/clean.ts" as string);
const loadWebp = (): Promise<typeof import("./webp/clean.ts")> =>
  import("./webp/clean.ts" as string);

/** A file without its metadata, and what its headers say. The size is as stored, not upright. */
export interface Cleaned extends Size {
  bytes: Uint8Array;
  frames: number;
  /** Whether the file can hold transparent pixels. */
  alpha: boolean;
  lossy: boolean;
  /** The EXIF orientation, from 1 to 8. It is gone from `bytes`, so turn the original upright. */
  orientation: number;
  /** For a JPEG, the quality from 1 to 100 that its quantisation tables amount to. */
  quality?: number;
}

/**
 * Checks a file's structure, checksums and limits without decoding it, and drops what does not
 * affect the picture: comments, text, times, EXIF, XMP, thumbnails, sRGB profiles, trailing data.
 *
 * The result is the input itself if there is nothing to drop. It is never larger, except that a missing
 * end marker is added, and an image to a GIF that has none, and that Xcode's PNGs are encoded anew.
 *
 * @param reusable Memory that the result may lie in.
 */
export async function cleanImage(
  bytes: Uint8Array,
  format: "png" | "gif" | "jpg" | "webp",
  reusable?: Bytes,
): Promise<Cleaned> {
  checkFileSize(bytes.length);
  switch (format) {
    case "png":
      return cleanPng(bytes, reusable);
    case "gif":
      return (await loadGif()).cleanGif(bytes);
    case "jpg":
      return (await loadJpeg()).cleanJpeg(bytes);
    case "webp":
      return (await loadWebp()).cleanWebp(bytes);
  }
}
