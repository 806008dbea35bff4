import { ImageError } from "../../base/errors.ts";
import { concat } from "../bytes.ts";
import { type Jpeg, MARKER, readJpeg } from "./segments.ts";

/**
 * Reads a JPEG's headers. Some phones leave the end marker out, so a file without one is given one
 * if all its blocks prove to be there.
 */
export async function openJpeg(file: Uint8Array): Promise<{ bytes: Uint8Array; jpeg: Jpeg }> {
  try {
    return { bytes: file, jpeg: readJpeg(file) };
  } catch (fault) {
    const { readBands } = await import("./read_blocks.ts");
    try {
      const bytes = concat([file, [0xff, MARKER.end]]);
      const jpeg = readJpeg(bytes);
      // A progressive file may have lost whole scans, and nothing would show it.
      if (jpeg.progressive) throw fault;
      for (const _band of readBands(bytes, jpeg));
      return { bytes, jpeg };
    } catch (error) {
      throw error instanceof ImageError ? fault : error;
    }
  }
}
