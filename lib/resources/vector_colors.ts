// Stores the drawings of an SVG that are more than a silhouette. It is loaded only for those.
import { zlibSync } from "npm:fflate@0.8.4";
import { encodeImage } from "../codecs/encode.ts";
import { plainRows } from "../codecs/png/filter.ts";
import { directLayout } from "../codecs/png/layout.ts";
import { type Bitmap, stillImage } from "../image.ts";
import { pngAround } from "./ink_png.ts";
import type { Packing } from "./packed.ts";

export function unfilteredPng(bitmap: Bitmap, kind: { grey: boolean; alpha: boolean }): Uint8Array {
  const { colorType, pack } = directLayout(kind);
  // A higher level takes twice as long, to save 4%.
  const packed = zlibSync(plainRows(pack(bitmap), bitmap.height), { level: 6, mem: 1 });
  return pngAround(packed, bitmap, colorType);
}

export async function encodeDrawing(bitmap: Bitmap, packing: Packing): Promise<Uint8Array> {
  const { convert: format = "png", quality } = packing;
  const bytes = await encodeImage(stillImage(bitmap), format, {
    quality,
    lossless: format === "webp",
  });
  if (format !== "png" || !packing.optimize) return bytes;
  return (await import("../codecs/optimize.ts")).optimizePng(bytes);
}
