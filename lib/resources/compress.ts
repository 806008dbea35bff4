// Compresses files that are stored byte for byte.
import { type ZlibOptions, zlibSync } from "npm:fflate@0.8.4";
import { runStoppable } from "../runtime/pool.ts";

/** How files begin that are compressed already: PNG, JPEG, GIF, WebP, WOFF, ZIP, gzip and Ogg. */
const COMPRESSED = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|wOF[F2]|PK|.\x8b|OggS)/s;
/** From this many bytes on, Ctrl-C would have to wait for a file. */
const SLOW_TO_COMPRESS = 2_000_000;

/** Some bytes, and zlib's level for them, from 1 to 9. */
export interface CompressJob {
  bytes: Uint8Array;
  level: number;
}

/** Whether a file starts as one of a format that is compressed in itself. */
export function isCompressed(file: Uint8Array): boolean {
  return COMPRESSED.test(String.fromCharCode(...file.subarray(0, 12)));
}

/** A zlib stream, which for a large file is made where the signal can stop it. */
export async function compress(job: CompressJob, signal?: AbortSignal): Promise<Uint8Array> {
  if (job.bytes.length < SLOW_TO_COMPRESS) return compressHere(job);
  const entry = new URL("./compress_worker.ts", import.meta.url);
  return await runStoppable({ task: compressHere, entry, signal }, job);
}

/** {@link compress} on this thread. */
export function compressHere({ bytes, level }: CompressJob): Uint8Array {
  return zlibSync(bytes, { level } as ZlibOptions);
}
