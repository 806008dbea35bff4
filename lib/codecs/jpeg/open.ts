import { ImageError } from "../../base/errors.ts";
import { concat, cutShort } from "../bytes.ts";
import { type Jpeg, MARKER, readJpeg, readSegments } from "./segments.ts";

/**
 * Reads a JPEG's headers. Some phones leave the end marker out, and may put data of their own in its
 * place. Such a file is ended after its last block, if all its blocks prove to be there.
 */
export async function openJpeg(file: Uint8Array): Promise<{ bytes: Uint8Array; jpeg: Jpeg }> {
  try {
    return { bytes: file, jpeg: readJpeg(file) };
  } catch (fault) {
    const { spareBytes } = await import("./read_blocks.ts");
    const endedAt = (end: number) => concat([file.subarray(0, end), [0xff, MARKER.end]]);
    try {
      const end = endOfLastScan(endedAt(file.length));
      const loose = endedAt(end);
      const bytes = endedAt(end - spareBytes(loose, readJpeg(loose)));
      return { bytes, jpeg: readJpeg(bytes) };
    } catch (error) {
      throw error instanceof ImageError ? fault : error;
    }
  }
}

/** The first marker after the scan with which every value of every channel has its lowest bit. */
function endOfLastScan(bytes: Uint8Array): number {
  let missing = Infinity;
  let progressive = false;
  for (const { marker, data, end } of readSegments(bytes)) {
    if (marker <= MARKER.progressive) {
      missing = 64 * data[5];
      progressive = marker === MARKER.progressive;
    } else if (marker === MARKER.scan) {
      const [from, to, bits] = progressive ? data.subarray(-3) : [0, 63, 0];
      if ((bits & 15) === 0) missing -= data[0] * (to - from + 1);
      if (missing <= 0) return end;
    }
  }
  throw cutShort("JPEG");
}
