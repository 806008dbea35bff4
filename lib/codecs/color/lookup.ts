// The lookup tables of a profile: ICC.1's lut8, lut16 and lutAToB types.
import { hasText, viewOf } from "../bytes.ts";
import { labToXyz, type Matrix } from "./spaces.ts";
import { clamp, type Curve, readCurve, readFixed, readShares, tableCurve } from "./tags.ts";

/** Changes a colour of up to four channels in place. */
export type Step = (color: Float64Array) => void;

/** The XYZ that a table's greatest value stands for. */
const XYZ_RANGE = 65535 / 32768;

export function curvesStep(curves: readonly Curve[]): Step {
  return (color) => {
    for (let i = 0; i < curves.length; i++) color[i] = curves[i](color[i]);
  };
}

/** @param m May be followed by three offsets. */
export function matrixStep(m: Matrix): Step {
  const [first = 0, second = 0, third = 0] = m.slice(9);
  return (color) => {
    const x = color[0], y = color[1], z = color[2];
    color[0] = m[0] * x + m[1] * y + m[2] * z + first;
    color[1] = m[3] * x + m[4] * y + m[5] * z + second;
    color[2] = m[6] * x + m[7] * y + m[8] * z + third;
  };
}

/**
 * The steps from a device's channels to XYZ that an A2B tag gives.
 *
 * @param isLab Whether the table's results are Lab rather than XYZ.
 * @throws {RangeError} If the tag is faulty.
 */
export function readLookup(tag: Uint8Array, channels: number, isLab: boolean): Step[] {
  if (tag[8] !== channels || tag[9] !== 3) throw new RangeError();
  // In a lut16, a lightness of 100 is 0xff00.
  const scale = hasText(tag, 0, "mft2") ? 65535 / 65280 : 1;
  const toXyz: Step = (color) => {
    for (let i = 0; i < 3; i++) {
      if (!isLab) color[i] *= XYZ_RANGE;
      else color[i] = i === 0 ? color[i] * scale * 100 : color[i] * scale * 255 - 128;
    }
    if (isLab) labToXyz(color);
  };
  return [...(hasText(tag, 0, "mAB ") ? readStages : readTables)(tag, channels), toXyz];
}

function readTables(tag: Uint8Array, channels: number): Step[] {
  const bytes = hasText(tag, 0, "mft2") ? 2 : 1;
  if (!hasText(tag, 0, `mft${bytes}`)) throw new RangeError();
  const [before, after] = [48, 50].map((at) => bytes === 1 ? 256 : viewOf(tag).getUint16(at));
  let at = bytes === 1 ? 48 : 52;
  const take = (count: number) =>
    readShares(tag, (at += count * bytes) - count * bytes, count, bytes);
  const curves = (length: number, points: number) =>
    curvesStep(Array.from({ length }, () => tableCurve(take(points))));
  return [
    curves(channels, before),
    gridStep(Array(channels).fill(tag[10]), take),
    curves(3, after),
  ];
}

function readStages(tag: Uint8Array, channels: number): Step[] {
  const [last, matrix, middle, grid, first] = [12, 16, 20, 24, 28].map((at) =>
    viewOf(tag).getUint32(at)
  );
  const curves = (at: number, length: number) =>
    curvesStep(Array.from({ length }, () => {
      const { curve, length } = readCurve(tag.subarray(at));
      at += 4 * Math.ceil(length / 4);
      return curve;
    }));
  const take = (count: number) => readShares(tag, grid + 20, count, tag[grid + 16] === 1 ? 1 : 2);
  return [
    first && curves(first, channels),
    grid && gridStep([...tag.subarray(grid, grid + channels)], take),
    middle && curves(middle, 3),
    matrix && matrixStep(readFixed(tag, matrix, 12)),
    last && curves(last, 3),
  ].filter((step) => step !== 0) as Step[];
}

/**
 * Interpolates in a grid of results, as Little CMS does: tetrahedrally in the last three channels,
 * and linearly in a fourth before them.
 *
 * @param points How many the grid has for each channel.
 * @param take Reads this many values.
 */
function gridStep(points: readonly number[], take: (count: number) => Float32Array): Step {
  if (points.some((count) => count < 2)) throw new RangeError();
  const strides = points.map((_, i) => points.slice(i + 1).reduce((a, b) => a * b, 3));
  const values = take(strides[0] * points[0]);
  const parts = new Float64Array(points.length);
  const first = points.length === 4 ? 1 : 0;
  return (color) => {
    let at = 0;
    for (let i = 0; i < parts.length; i++) {
      const place = clamp(color[i]) * (points[i] - 1);
      const index = Math.min(Math.floor(place), points[i] - 2);
      parts[i] = place - index;
      at += index * strides[i];
    }
    const share = first ? parts[0] : 0, across = first ? strides[0] : 0;
    color.fill(0);
    // From the cell's low corner to its high one, first along the channel that is furthest into it.
    for (let left = parts.length - first, before = 1; left >= 0; left--) {
      let next = first;
      for (let i = first + 1; i < parts.length; i++) if (parts[i] > parts[next]) next = i;
      const part = left > 0 ? parts[next] : 0;
      for (let c = 0; c < 3; c++) {
        const low = values[at + c];
        color[c] += (before - part) * (low + (values[at + across + c] - low) * share);
      }
      at += strides[next];
      before = part;
      parts[next] = -1;
    }
  };
}
