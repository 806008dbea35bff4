// What the reader and the writer of OpenRaster files agree on.
import { LimitError } from "../../../lib/base/errors.ts";
import type { Size } from "../../../lib/image.ts";
import { checkImageSize, LIMITS } from "../../../lib/base/limits.ts";
import { grouped } from "../../../lib/base/wording.ts";

export const MIME_TYPE = "image/openraster";

/** The namespace of our own attributes, which hold what OpenRaster has no word for: frames. */
export const NAMESPACE = "urn:gui-image-studio:openraster";
/** Raise it when an older reader would misread the attributes, and keep reading the old ones. */
export const PROJECT_VERSION = 2;
/** Version 2 added the other sizes of an icon. A project that has none is still written as this. */
export const ONE_SIZE_VERSION = 1;

/** Says that a project holds the layers of the image beside it that has the same stem. */
export interface ImageLink {
  kind: string;
  /** Of the image's file, as it was saved with the project. */
  digest: string;
}

/** Each other size of an icon is a whole project within the archive. */
export function sizePath(index: number): string {
  return `sizes/${index + 1}.ora`;
}

/** A zip file without extensions holds 65,535 entries. */
const MOST_CELS = 65_000;

/** Throws a `LimitError` for a project that is too large, so that what we write also opens. */
export function checkProjectSize({ width, height }: Size, frames: number, cels: number): void {
  checkImageSize(width, height, frames);
  if (cels > MOST_CELS || width * height * cels > LIMITS.animationPixels) {
    throw new LimitError(
      `${grouped(cels)} pictures of ${width}x${height} are past the limit of ` +
        `${grouped(MOST_CELS)} pictures and ${LIMITS.animationPixels / 1e6} megapixels a project`,
    );
  }
}

/** The same for the pixels of all cels together, as a cel may be larger than the canvas. */
export function checkCelPixels(count: number): void {
  if (count <= LIMITS.animationPixels) return;
  throw new LimitError(
    `its layers are past the limit of ${LIMITS.animationPixels / 1e6} megapixels a project`,
  );
}
