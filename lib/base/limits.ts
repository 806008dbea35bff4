import { LimitError } from "./errors.ts";

/** What we refuse to read or make. Each is checked before the memory is taken. */
export const LIMITS = {
  fileBytes: 256_000_000,
  framePixels: 128_000_000,
  animationPixels: 512_000_000,
  /** For an animation whose frames are worked on one at a time, which costs time but no memory. */
  streamedPixels: 8_000_000_000,
  frames: 10_000,
  /** The size at which an SVG may be asked for. Twice this, for a dense screen, is within `framePixels`. */
  svgSide: 4096,
  /** How long the drawings of one SVG may take together, and how much longer for each megapixel. */
  svgSeconds: 30,
  svgSecondsPerMegapixel: 2,
  buildFileBytes: 1_000_000,
  /** A module is read as one string, and V8 has none longer than this. */
  moduleBytes: 500_000_000,
} as const;

/**
 * Larger than any picture, and than any size that can be typed. With `Infinity` for its sides, V8 would
 * store those of every size as fractions, which slows the loops over a photo by a sixth.
 */
export const BOUNDLESS = { width: 1_000_000_000, height: 1_000_000_000 } as const;

/** Throws a {@link LimitError} if a file of this many bytes is too large to read. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new LimitError(
      `${Math.ceil(bytes / 1e6)} MB is past the limit of ${LIMITS.fileBytes / 1e6} MB per file`,
    );
  }
}

/**
 * Throws a {@link LimitError} if an image of this size is too large to hold.
 *
 * @param pixels The limit for all frames together, if they are not all held.
 */
export function checkImageSize(
  width: number,
  height: number,
  frames = 1,
  pixels: number = LIMITS.animationPixels,
): void {
  if (width * height > LIMITS.framePixels) {
    throw new LimitError(
      `${width}x${height} is past the limit of ${LIMITS.framePixels / 1e6} megapixels per frame`,
    );
  }
  if (frames > LIMITS.frames) {
    throw new LimitError(`${frames} frames are past the limit of ${LIMITS.frames} frames`);
  }
  if (width * height * frames > pixels) {
    throw new LimitError(
      `${frames} frames of ${width}x${height} are past the limit of ` +
        `${pixels / 1e6} megapixels per animation`,
    );
  }
}
