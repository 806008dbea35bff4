import { ImageError } from "../base/errors.ts";
import { hasText } from "./bytes.ts";
import { readDirectory, TAG } from "./tiff/directory.ts";

/** The orientation, from 1 to 8, that EXIF or TIFF data gives. Faulty data means upright. */
export function exifOrientation(exif: Uint8Array): number {
  try {
    const directory = readDirectory(exif.subarray(hasText(exif, 0, "Exif\0") ? 6 : 0));
    const [orientation] = directory.numbers(TAG.orientation);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  } catch (error) {
    if (error instanceof ImageError) return 1;
    throw error;
  }
}
