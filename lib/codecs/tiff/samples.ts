import { unsupported, viewOf } from "../bytes.ts";
import { TAG } from "./directory.ts";
import { type Page, PHOTOMETRIC, type Piece, SAMPLE_FORMAT } from "./page.ts";

const [DIFFERENCES, FLOAT_DIFFERENCES] = [2, 3];
/** LZW and the two numbers of Deflate. With other compression the predictor tag means nothing. */
const PREDICTED = [5, 8, 32946];

/**
 * Gives a function from a stored row, which it may overwrite, to the row's samples from 0 to 255.
 * Palette indexes stay as they are. The result is good until the next call.
 */
export function rowReader(page: Page, piece: Piece): (row: Uint8Array) => ArrayLike<number> {
  const { bits, sampleFormat } = page;
  const { samples } = piece;
  const predictor = PREDICTED.includes(page.compression) ? page.tag(TAG.predictor, 1) : 1;
  const isFloat = sampleFormat === SAMPLE_FORMAT.float;
  if (
    predictor === DIFFERENCES && ![8, 16, 32].includes(bits) ||
    predictor === FLOAT_DIFFERENCES && !isFloat || predictor > FLOAT_DIFFERENCES
  ) throw unsupported(`a TIFF with predictor ${predictor} on ${bits}-bit samples`);

  const out = new Uint8ClampedArray(piece.width * samples);
  const range = 2 ** bits;
  const scale = page.photometric === PHOTOMETRIC.palette ? 1 : 255 / (range - 1);
  const lift = sampleFormat === SAMPLE_FORMAT.signed ? range / 2 : 0;
  const little = page.directory.littleEndian && predictor !== FLOAT_DIFFERENCES;
  return (row) => {
    if (predictor === FLOAT_DIFFERENCES) row = gatherFloats(row, samples, bits / 8);
    const view = viewOf(row);
    if (predictor === DIFFERENCES) addUp(row, samples, bits, little);
    if (bits === 8 && lift === 0) return row;
    for (let i = 0; i < out.length; i++) {
      if (isFloat) out[i] = 255 * floatAt(view, i, bits, little);
      else {
        const value = integerAt(view, i, bits, little);
        out[i] = scale * (value < lift ? value + lift : value - lift);
      }
    }
    return out;
  };
}

function integerAt(view: DataView, index: number, bits: number, little: boolean): number {
  if (bits === 16) return view.getUint16(2 * index, little);
  if (bits === 32) return view.getUint32(4 * index, little);
  if (bits === 24 && little) return view.getUint16(3 * index + 1, true) << 8;
  let value = 0;
  for (let at = index * bits, end = at + bits; at < end; at++) {
    value = value << 1 | view.getUint8(at >>> 3) >> (7 - (at & 7)) & 1;
  }
  return value;
}

function floatAt(view: DataView, index: number, bits: number, little: boolean): number {
  if (bits === 32) return view.getFloat32(4 * index, little);
  if (bits === 64) return view.getFloat64(8 * index, little);
  // Node 20 reads no half floats. Those below zero, or too small to be normal, are black anyway.
  const half = view.getInt16(2 * index, little);
  return half < 0 ? 0 : (1024 + (half & 1023)) * (1 << (half >> 10)) / 2 ** 25;
}

/** Undoes the storing of each sample as its difference from the pixel before. */
function addUp(row: Uint8Array, samples: number, bits: number, little: boolean): void {
  const view = viewOf(row);
  for (let i = samples; i < row.length * 8 / bits; i++) {
    if (bits === 8) row[i] += row[i - samples];
    else {
      const sum = integerAt(view, i, bits, little) + integerAt(view, i - samples, bits, little);
      if (bits === 16) view.setUint16(2 * i, sum, little);
      else view.setUint32(4 * i, sum, little);
    }
  }
}

/** The floats' high bytes are stored first, then their next bytes and so on, all as differences. */
function gatherFloats(row: Uint8Array, samples: number, size: number): Uint8Array {
  addUp(row, samples, 8, false);
  const count = row.length / size;
  return row.map((_, i) => row[i % size * count + Math.floor(i / size)]);
}
