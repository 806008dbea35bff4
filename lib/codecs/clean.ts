import type { Size } from "../image.ts";
import { checkFileSize } from "../base/limits.ts";
import type { Bytes } from "./bytes.ts";
import { cleanGif } from "./gif/clean.ts";
import { cleanJpeg } from "./jpeg/clean.ts";
import { cleanPng } from "./png/clean.ts";
import { cleanWebp } from "./webp/clean.ts";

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
  /** What was dropped that could be seen. */
  warning?: string;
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
      return await cleanPng(bytes, reusable);
    case "gif":
      return cleanGif(bytes);
    case "jpg":
      return await cleanJpeg(bytes);
    case "webp":
      return cleanWebp(bytes);
  }
}
