import { cleanPlainPng } from "../codecs/png/plain.ts";
import { runtime } from "../runtime/runtime.ts";
import type { OpenFile } from "../runtime/types.ts";
import type { Packed } from "./packed.ts";

/** A file that proves not to be plain is read twice, so a folder of such files is given up on. */
const MOST_MISSES_BEYOND_HITS = 16;

/**
 * Gives a `packFile` for PNGs that the options leave as they are. It takes those that are plain and
 * fit into this memory, where the result then lies. It gives nothing for any other file, nor for one
 * that cannot be read: `packFile` reads those, or says why not.
 */
export function plainPngPacker(memory: Uint8Array): (path: string) => Packed | undefined {
  let misses = 0;
  return (path) => {
    if (misses > MOST_MISSES_BEYOND_HITS) return undefined;
    const packed = packPlainPng(path, memory);
    misses += packed ? -1 : 1;
    return packed;
  };
}

function packPlainPng(path: string, memory: Uint8Array): Packed | undefined {
  const sourceBytes = readOnce(path, memory);
  const cleaned = sourceBytes < memory.length && cleanPlainPng(memory.subarray(0, sourceBytes));
  if (!cleaned) return undefined;
  const { width, height, bytes } = cleaned;
  return {
    renditions: [{ variant: "", format: "png", width, height, bytes }],
    sourceFormat: "png",
    sourceBytes,
    action: "kept",
  };
}

/** One read nearly always gives all of a small file, and a part of one is no plain PNG. */
function readOnce(path: string, memory: Uint8Array): number {
  let file: OpenFile | undefined;
  try {
    file = runtime.open(path, "read");
    return file.read(memory);
  } catch {
    return 0;
  } finally {
    file?.close();
  }
}
