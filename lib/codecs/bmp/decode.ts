import { type Image, stillImage } from "../../image.ts";
import { cutShort, damaged, viewOf } from "../bytes.ts";
import { readHeader } from "./header.ts";
import { readRle } from "./rle.ts";
import { readRows } from "./rows.ts";

const FILE_HEADER_BYTES = 14;

export async function decode(bytes: Uint8Array): Promise<Image> {
  if (bytes.length < FILE_HEADER_BYTES) throw cutShort("BMP");
  const dib = bytes.subarray(FILE_HEADER_BYTES);
  const stated = viewOf(bytes).getUint32(10, true);
  // Some writers leave the offset at 0, and the pixels then follow the palette.
  const header = readHeader(dib, (stated || bytes.length) - FILE_HEADER_BYTES);
  const { compression, depth, palette, profile, width } = header;
  const data = stated ? bytes.subarray(stated) : dib.subarray(header.end);
  if (compression === "png") return (await import("../png/decode.ts")).decode(data);
  if (compression === "jpeg") return (await import("../jpeg/decode.ts")).decode(data);
  if (depth <= 8 && palette.length === 0) throw damaged("BMP", "its palette is missing");

  let bitmap;
  if (compression === "huffman") {
    const rows = (await import("../fax.ts")).unpackFax(data, header, "group3", "BMP");
    bitmap = readRows(rows, header, Math.ceil(width / 8)).bitmap;
  } else bitmap = compression === "rle" ? readRle(data, header) : readRows(data, header).bitmap;
  return { ...stillImage(bitmap), ...profile && { profile } };
}
