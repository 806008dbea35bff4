import { zlibSync } from "npm:fflate@0.8.4";
import type { Bytes } from "./bytes.ts";

/** Packs in zlib's format. Unlike `node:zlib`, this gives the same bytes on every machine. */
export function deflate(data: Uint8Array): Bytes {
  const level = data.length <= 1 << 17 ? 8 : 6;
  // The library would size its hash table for inputs far larger than an icon.
  return zlibSync(data, { level, mem: data.length < 1 << 14 ? 1 : 4 }) as Bytes;
}
