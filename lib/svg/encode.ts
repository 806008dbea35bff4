// Stores the drawings of an SVG that are more than a silhouette. It is loaded only for those.
// The entry for Node has the same code, but would have each worker load Deno's Node layer.
import { zlibSync } from "npm:fflate@0.8.4/browser";
import { encodeImage } from "../codecs/encode.ts";
import { isGrey } from "../codecs/pixels.ts";
import { filteredRows, unfilteredRows } from "../codecs/png/filter.ts";
import { directLayout } from "../codecs/png/layout.ts";
import type { StoredFormat } from "../codecs/stored.ts";
import { type Bitmap, hasTransparency, stillImage } from "../image.ts";
import { pngAround } from "./png.ts";

/** Where more of the visible pixels differ from the one before, as in gradients, filters pay. */
const MOSTLY_FLAT = 0.4;

/** A PNG that is deflated once. Filters make it slow to read for a module's own code. */
export function drawingPng(bitmap: Bitmap, mayFilter: boolean): Uint8Array {
  const layout = directLayout({ grey: isGrey(bitmap), alpha: hasTransparency(bitmap) });
  const samples = layout.pack(bitmap);
  const rows = mayFilter && changingShare(bitmap) > MOSTLY_FLAT
    ? filteredRows(samples, bitmap.height, layout.channels)
    : unfilteredRows(samples, bitmap.height);
  // A higher level takes twice as long, to save 4%.
  const packed = zlibSync(rows, { level: 6, mem: rows.length < 1 << 17 ? 1 : 4 });
  return pngAround(packed, bitmap, layout.colorType);
}

/** A PNG in RGBA with no filters, whatever its pixels, so that it fits others as a frame. */
export function framePng(bitmap: Bitmap): Uint8Array {
  const rows = unfilteredRows(new Uint8Array(bitmap.data), bitmap.height);
  return pngAround(
    zlibSync(rows, { level: 6 }),
    bitmap,
    directLayout({ grey: false, alpha: true }).colorType,
  );
}

export function convertDrawing(
  bitmap: Bitmap,
  format: StoredFormat,
  quality: number,
): Promise<Uint8Array> {
  return encodeImage(stillImage(bitmap), format, { quality, lossless: format === "webp" });
}

export async function optimizePng(png: Uint8Array): Promise<Uint8Array> {
  return await (await import("../codecs/optimize.ts")).optimizePng(png);
}

function changingShare({ data }: Bitmap): number {
  let [visible, changing] = [0, 0];
  for (let i = 4; i < data.length; i += 4) {
    if (data[i + 3] === 0) continue;
    visible++;
    const isSame = data[i] === data[i - 4] && data[i + 1] === data[i - 3] &&
      data[i + 2] === data[i - 2];
    if (!isSame || data[i + 3] !== data[i - 1]) changing++;
  }
  return changing / (visible || 1);
}
