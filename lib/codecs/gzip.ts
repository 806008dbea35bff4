import { Gunzip } from "npm:fflate@0.8.4";
import { LimitError } from "../base/errors.ts";
import { concat, damaged } from "./bytes.ts";

const MAX_BYTES = 64_000_000;
/** Deflate packs at most about 1,000 to 1, so a piece this long cannot overshoot the limit far. */
const PIECE = 4096;

/** Unpacks a gzip file. `kind` is what messages call it. */
export function gunzip(bytes: Uint8Array, kind: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((part) => {
    length += part.length;
    parts.push(part);
  });
  for (let at = 0; at < bytes.length; at += PIECE) {
    try {
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    } catch {
      throw damaged(kind, "it cannot be decompressed");
    }
    if (length > MAX_BYTES) {
      throw new LimitError(
        `unpacked, it is past the limit of ${MAX_BYTES / 1e6} MB for one ${kind}`,
      );
    }
  }
  return concat(parts);
}
