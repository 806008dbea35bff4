import { viewOf } from "../../../lib/base/bytes.ts";
import { type Bytes, concat, tagAt } from "../../../lib/codecs/bytes.ts";
import { exactPalette } from "../../../lib/codecs/pixels.ts";
import { type Chunk, chunkData, readPng, writeChunk } from "../../../lib/codecs/png/chunks.ts";
import { writePng } from "../../../lib/codecs/png/encode.ts";
import { paletteLayout } from "../../../lib/codecs/png/layout.ts";
import type { Image } from "../../../lib/image.ts";
import { toWord } from "../../editor/pixels.ts";
import { uprightExif } from "./tiff.ts";

const KEPT = ["tEXt", "zTXt", "iTXt", "pHYs", "eXIf"];
/** The signature and IHDR. */
const HEAD = 33;

export function copyPngText(fresh: Bytes, earlier: Uint8Array): Bytes {
  const view = viewOf(earlier);
  const kept: Uint8Array[] = [];
  for (let start = 8, type = ""; type !== "IEND";) {
    type = tagAt(earlier, start + 4);
    const chunk: Chunk = { type, start, end: start += 12 + view.getUint32(start) };
    const data = chunkData(earlier, chunk);
    if (KEPT.includes(type)) {
      kept.push(writeChunk(type, type === "eXIf" ? uprightExif(data) : data));
    }
  }
  return concat([fresh.subarray(0, HEAD), ...kept, fresh.subarray(HEAD)]);
}

/**
 * The image with the earlier file's palette, in its order and with new colours at its end. Nothing,
 * if that file has none or the colours no longer fit.
 */
export function pngInPalette(image: Image, earlier: Uint8Array): Bytes | undefined {
  const colours = coloursIn(earlier);
  const used = colours && exactPalette(image.frames);
  if (!colours || !used) return undefined;
  const clear = colours.findIndex((colour) => colour >>> 24 === 0);
  const indexOf = new Map([...used.keys()].map((colour) => {
    const index = colours.indexOf(colour);
    // Erased pixels take the transparent entry, whatever colour that hides.
    return [
      colour,
      index >= 0 ? index : colour >>> 24 === 0 && clear >= 0 ? clear : colours.push(colour) - 1,
    ];
  }));
  return colours.length > 256 ? undefined : writePng(image, paletteLayout(colours, indexOf));
}

/** An indexed file's colours, each as one word. */
function coloursIn(png: Uint8Array): number[] | undefined {
  const { colorType, chunks } = readPng(png);
  if (colorType !== 3) return undefined;
  const [table, alphas] = ["PLTE", "tRNS"].map((name) => {
    const chunk = chunks.find(({ type }) => type === name);
    return chunk ? chunkData(png, chunk) : new Uint8Array();
  });
  return Array.from(
    { length: table.length / 3 },
    (_, i) => toWord([table[3 * i], table[3 * i + 1], table[3 * i + 2], alphas[i] ?? 255]),
  );
}
