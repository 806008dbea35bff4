// A PNG's pixels row by row, for a reader that mostly needs only the first few.
import type { Size } from "../../image.ts";
import { tagAt, viewOf } from "../bytes.ts";
import { PartialInflater } from "./inflate.ts";

/** By colour type. */
export const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const [INDEXED, RGBA] = [3, 6];

/** Left, top and the steps across and down, for each pass of an interlaced picture. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The size of each pass that has pixels. A picture that is not interlaced is one pass. */
export function passesOf(
  { width, height }: Size,
  isInterlaced: boolean,
): { columns: number; rows: number }[] {
  if (!isInterlaced) return [{ columns: width, rows: height }];
  return PASSES.map(([x, y, across, down]) => (
    { columns: Math.ceil((width - x) / across), rows: Math.ceil((height - y) / down) }
  )).filter(({ columns, rows }) => columns > 0 && rows > 0);
}

/** Kept from one file to the next, as taking it anew is slow. */
let memory = new Uint8Array(0);

/**
 * Hands the rows of a sound PNG to `take` as RGBA, those of an interlaced one pass by pass, until it
 * gives false. A row is only valid during the call, and one that is seen to repeat the row above is
 * left out. Tells whether it reached the end.
 */
export function pngRows(png: Uint8Array, take: (row: Uint8Array) => boolean): boolean {
  const view = viewOf(png);
  const [width, height, depth, colorType] = [
    view.getUint32(16),
    view.getUint32(20),
    png[24],
    png[25],
  ];
  const bits = CHANNELS[colorType] * depth;
  const strideOf = (columns: number): number => Math.ceil(columns * bits / 8);
  const passes = passesOf({ width, height }, png[28] === 1);
  const length = passes.reduce((sum, { columns, rows }) => sum + (1 + strideOf(columns)) * rows, 0);
  const step = Math.ceil(bits / 8);
  // After the data lie a row and the one above it.
  const needed = length + 2 * strideOf(width);
  if (memory.length < needed) memory = new Uint8Array(needed);
  const data = memory.subarray(0, length);
  const dataView = viewOf(data);
  const inflater = new PartialInflater(png, data);
  const toRgba = depth === 8 && colorType === RGBA ? undefined : converterOf(png, width);

  let at = 0;
  for (const { columns, rows } of passes) {
    const stride = strideOf(columns);
    let row = memory.subarray(length, length + stride);
    let above = memory.subarray(length + stride, length + 2 * stride).fill(0);
    for (let y = 0; y < rows; y++, at += 1 + stride) {
      if (!inflater.fill(at + 1 + stride)) return false;
      // An icon's margin is many equal rows, which then need no work.
      if (y > 0 && repeatsAbove(dataView, at, stride)) continue;
      if (!unfilter(data, at, row, above, step)) return false;
      if (!take(toRgba ? toRgba(row, columns) : row)) return false;
      [row, above] = [above, row];
    }
  }
  return true;
}

/** Fills a row from its filter's number at `at` and the bytes after that. False if there is no such filter. */
function unfilter(
  data: Uint8Array,
  at: number,
  row: Uint8Array,
  above: Uint8Array,
  step: number,
): boolean {
  const [filter, length] = [data[at++], row.length];
  if (filter === 0) row.set(data.subarray(at, at + length));
  else if (filter === 2) { for (let i = 0; i < length; i++) row[i] = data[at + i] + above[i]; }
  else {
    // Nothing lies left of the first pixel.
    for (let i = 0; i < step; i++) {
      row[i] = data[at + i] + (filter === 1 ? 0 : above[i] >> (filter === 3 ? 1 : 0));
    }
    if (filter === 1) { for (let i = step; i < length; i++) row[i] = data[at + i] + row[i - step]; }
    else if (filter === 3) {
      for (let i = step; i < length; i++) row[i] = data[at + i] + (row[i - step] + above[i] >> 1);
    } else {
      for (let i = step; i < length; i++) {
        row[i] = data[at + i] + paeth(row[i - step], above[i], above[i - step]);
      }
    }
  }
  return filter <= 4;
}

/**
 * Whether a filtered row says that it equals the one above: it is all differences of zero from that,
 * or the same bytes under a filter that does not look up.
 */
function repeatsAbove(data: DataView, at: number, stride: number): boolean {
  const filter = data.getUint8(at);
  const looksUp = filter === 2 || filter === 4;
  if (filter === 3 || !looksUp && filter !== data.getUint8(at - stride - 1)) return false;
  let i = at + 1;
  const end = i + stride;
  while (i + 4 <= end && data.getInt32(i) === (looksUp ? 0 : data.getInt32(i - stride - 1))) i += 4;
  while (i < end && data.getUint8(i) === (looksUp ? 0 : data.getUint8(i - stride - 1))) i++;
  return i === end;
}

function paeth(left: number, top: number, corner: number): number {
  if (top === corner) return left;
  const offLeft = Math.abs(top - corner), offTop = Math.abs(left - corner);
  const offCorner = Math.abs(left + top - 2 * corner);
  return offLeft <= offTop && offLeft <= offCorner ? left : offTop <= offCorner ? top : corner;
}

/** Gives the function that makes RGBA of a row of this file. */
function converterOf(
  png: Uint8Array,
  width: number,
): (row: Uint8Array, columns: number) => Uint8Array {
  const [depth, colorType] = [png[24], png[25]];
  const channels = CHANNELS[colorType];
  const [palette, transparent] = [chunkOf(png, "PLTE"), chunkOf(png, "tRNS")];
  const rgba = new Uint8Array(4 * width);
  const sample = (row: Uint8Array, index: number): number =>
    depth === 16
      ? row[2 * index] << 8 | row[2 * index + 1]
      : row[index * depth >> 3] >> 8 - depth - (index * depth & 7) & (1 << depth) - 1;
  const toByte = depth === 16 ? 1 / 256 : 255 / (2 ** depth - 1);
  return (row, columns) => {
    for (let x = 0; x < columns; x++) {
      if (colorType === INDEXED) {
        const index = sample(row, x);
        for (let c = 0; c < 3; c++) rgba[4 * x + c] = palette[3 * index + c] ?? 0;
        rgba[4 * x + 3] = transparent[index] ?? 255;
        continue;
      }
      let isKey = transparent.length > 0;
      for (let c = 0; c < 3; c++) {
        const own = channels > 2 ? c : 0;
        const value = sample(row, x * channels + own);
        rgba[4 * x + c] = value * toByte;
        isKey &&= value === (transparent[2 * own] << 8 | transparent[2 * own + 1]);
      }
      const hasAlpha = channels % 2 === 0;
      rgba[4 * x + 3] = hasAlpha ? sample(row, (x + 1) * channels - 1) * toByte : isKey ? 0 : 255;
    }
    return rgba.subarray(0, 4 * columns);
  };
}

/** The data of the first chunk of a type, or none. */
function chunkOf(png: Uint8Array, type: string): Uint8Array {
  const view = viewOf(png);
  for (let at = 8, end; at + 12 <= png.length; at = end) {
    end = at + 12 + view.getUint32(at);
    if (tagAt(png, at + 4) === type) return png.subarray(at + 8, end - 4);
  }
  return new Uint8Array();
}
