import { inflateSync } from "node:zlib";
import { concat, damaged, unsupported } from "../bytes.ts";
import { type FaxStyle, unpackFax } from "../fax.ts";
import { unpackLzw } from "../lzw.ts";
import { TAG } from "./directory.ts";
import { type Page, PHOTOMETRIC, type Piece } from "./page.ts";

const FOREIGN: Record<number, string> = {
  6: "old-style JPEG",
  34712: "JPEG 2000",
  34925: "LZMA",
  50000: "Zstandard",
  50001: "WebP",
};
const MAX_PIECE_BYTES = 2 ** 31 - 1;

const badData = () => damaged("TIFF", "its image data cannot be decompressed");

export function strideOf({ bits }: Page, { width, samples }: Piece): number {
  return Math.ceil(width * samples * bits / 8);
}

/** A strip's or tile's rows, decompressed into memory of their own. */
export async function unpack(page: Page, piece: Piece): Promise<Uint8Array> {
  const length = strideOf(page, piece) * piece.height;
  if (length > MAX_PIECE_BYTES) throw unsupported("a TIFF with a strip of over 2 GB");
  const rows = await decompress(page, piece, length);
  if (rows.length < length) throw badData();
  return rows.subarray(0, length);
}

function decompress(page: Page, piece: Piece, length: number): Uint8Array | Promise<Uint8Array> {
  const { compression, tag } = page;
  if (compression === 7) return unpackJpeg(page, piece);
  const data = tag(TAG.fillOrder) === 2 ? piece.data.map(reverseBits) : piece.data;
  const fax = (style: FaxStyle) => unpackFax(data, piece, style, "TIFF");
  switch (compression) {
    case 1:
      return new Uint8Array(data.subarray(0, length));
    case 2:
      return fax("aligned");
    case 3:
      return fax(tag(TAG.faxOptions) & 1 ? "group3-2d" : "group3");
    case 4:
      return fax("group4");
    case 5: {
      const rows = new Uint8Array(length);
      // Before version 6 the codes were packed as in a GIF, which the first one gives away.
      const tiff = !(data[0] === 0 && data[1] & 1);
      return rows.subarray(0, unpackLzw(data, rows, { symbolBits: 8, tiff }));
    }
    case 8:
    case 32946:
      // The rows of the last strip or tile may go on past the picture.
      return inflate(data, length / piece.height * (tag(TAG.tileHeight) || page.pieces[0].height));
    case 32773:
      return unpackBits(data, length);
  }
  throw unsupported(`a TIFF with ${FOREIGN[compression] ?? `type ${compression}`} compression`);
}

function reverseBits(byte: number): number {
  byte = (byte & 0xf0) >> 4 | (byte & 0x0f) << 4;
  byte = (byte & 0xcc) >> 2 | (byte & 0x33) << 2;
  return (byte & 0xaa) >> 1 | (byte & 0x55) << 1;
}

function inflate(data: Uint8Array, most: number): Uint8Array {
  try {
    return inflateSync(data, { maxOutputLength: Math.min(2 * most + 65_536, MAX_PIECE_BYTES) });
  } catch {
    throw badData();
  }
}

function unpackBits(data: Uint8Array, length: number): Uint8Array {
  const rows = new Uint8Array(length);
  let written = 0;
  for (let at = 0; at + 1 < data.length && written < length;) {
    const code = data[at++];
    if (code > 128) rows.fill(data[at++], written, written += 257 - code);
    else if (code < 128) {
      for (let n = 0; n <= code && at < data.length; n++) rows[written++] = data[at++];
    }
  }
  return rows.subarray(0, written);
}

/** YCbCr comes out as RGB, and anything else as it is stored. */
async function unpackJpeg(page: Page, piece: Piece): Promise<Uint8Array> {
  const [{ decode, decodeChannels }, { readJpeg }] = await Promise.all([
    import("../jpeg/decode.ts"),
    import("../jpeg/segments.ts"),
  ]);
  // The tables that all pieces share are a JPEG of their own, without a picture.
  const tables = page.directory.bytes(TAG.jpegTables);
  const file = tables ? concat([tables.subarray(0, -2), piece.data.subarray(2)]) : piece.data;
  const jpeg = readJpeg(file);
  const { width, samples } = piece;
  const isYcbcr = page.photometric === PHOTOMETRIC.ycbcr;
  if (isYcbcr && samples !== 3) throw unsupported("a TIFF with YCbCr in separate planes");
  if (jpeg.width !== width || jpeg.components.length !== samples || page.bits !== 8) {
    throw badData();
  }
  const { data } = isYcbcr || samples === 1
    ? (await decode(file)).frames[0]
    : await decodeChannels(file, jpeg);
  const rows = new Uint8Array(data.length / 4 * samples);
  for (let i = 0, at = 0; i < data.length; i += 4) {
    for (let c = 0; c < samples; c++) rows[at++] = data[i + c];
  }
  return rows;
}
