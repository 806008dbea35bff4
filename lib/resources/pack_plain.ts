import { cleanPlainPng } from "../codecs/png/plain.ts";
import { runtime } from "../runtime/runtime.ts";
import type { OpenFile } from "../runtime/types.ts";
import type { Packed } from "./packed.ts";

/**
 * `packFile` for a PNG that the options leave as it is, if it is plain and fits into this memory,
 * where the result then lies. It gives nothing for any other file, nor for one that cannot be read:
 * `packFile` reads those, or says why not.
 */
export function packPlainPng(path: string, memory: Uint8Array): Packed | undefined {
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
