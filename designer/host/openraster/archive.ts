import { unzipSync, zipSync } from "npm:fflate@0.8.4";
import { ImageError } from "../../../lib/base/errors.ts";
import { checkFileSize } from "../../../lib/base/limits.ts";

/** Whether these bytes start as a zip file does. */
export function isArchive(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);
}

/** A zip file of these entries in this order, uncompressed, as `mimetype` must be and PNGs are best. */
export function writeArchive(entries: Record<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  // A fixed local time makes the same project the same bytes, anywhere and on any day.
  const bytes = zipSync(entries, { level: 0, mtime: new Date(2000, 0, 1) });
  checkFileSize(bytes.length);
  return bytes as Uint8Array<ArrayBuffer>;
}

/** Those of the named entries that exist. Together they may be no larger than a file may be. */
export function readEntries(bytes: Uint8Array, names: string[]): Map<string, Uint8Array> {
  const wanted = new Set(names);
  let [count, total] = [0, 0];
  try {
    return new Map(Object.entries(unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        // The number of entries is the file's own claim, and each takes dozens of bytes.
        if (++count > bytes.length / 40) throw new RangeError("too many entries");
        if (!wanted.has(name)) return false;
        checkFileSize(total += Math.max(size, originalSize));
        return true;
      },
    })));
  } catch (cause) {
    if (cause instanceof ImageError) throw cause;
    throw new ImageError("the project's zip archive is damaged or cut short", { cause });
  }
}
