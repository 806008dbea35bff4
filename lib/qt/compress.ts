import { type ZlibOptions, zlibSync } from "npm:fflate@0.8.4";

/** The input of {@link compress}. */
export interface CompressJob {
  bytes: Uint8Array;
  /** From 1 to 9. */
  level: number;
}

/** A zlib stream. */
export function compress({ bytes, level }: CompressJob): Uint8Array {
  return zlibSync(bytes, { level } as ZlibOptions);
}
