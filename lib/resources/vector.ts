import type { Packed, Packing } from "./packed.ts";
import { repack } from "./repack.ts";

/** Packs an SVG as the pictures that a module holds of it. */
export function packVector(source: Uint8Array, packing: Packing): Promise<Packed> {
  return repack(source, "svg", packing);
}
