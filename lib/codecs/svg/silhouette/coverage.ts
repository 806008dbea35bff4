import type { Bitmap, Size } from "../../../image.ts";
import type { Line } from "./flatten.ts";

/** How many lines across each row of pixels a fill is measured on. Along them it is exact. */
const SCANLINES = 8;
/** A crossing is stored as a whole number: its x in these parts of a pixel, then its direction. */
const PARTS = 256;
/** In a larger picture an edge has 16 levels, which looks the same there and packs far smaller. */
const FINE_PIXELS = 256 * 256;

/** Memory for one shape, all zero between shapes. It is kept, as taking it anew is slow. */
let scratch = new Float32Array(0);

function scratchFor({ width, height }: Size): Float32Array {
  if (scratch.length < (width + 2) * height) scratch = new Float32Array((width + 2) * height);
  return scratch;
}

/** Lays coverage, from 0 to 1, over the alpha of a pixel. */
function cover(data: Uint8ClampedArray, pixel: number, coverage: number): void {
  const alpha = data[4 * pixel + 3];
  const exact = alpha + (255 - alpha) * coverage;
  data[4 * pixel + 3] = data.length > 4 * FINE_PIXELS ? Math.round(exact / 17) * 17 : exact;
}

/** The pixels that lines can touch when they reach this far: left, top, right and bottom. */
function windowOf(lines: Line[], reach: number, { width, height }: Size): number[] {
  let left = width, top = height, right = 0, bottom = 0;
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      left = Math.min(left, line[i] - reach);
      right = Math.max(right, line[i] + reach);
      top = Math.min(top, line[i + 1] - reach);
      bottom = Math.max(bottom, line[i + 1] + reach);
    }
  }
  return [
    Math.max(0, Math.floor(left)),
    Math.max(0, Math.floor(top)),
    Math.min(width, Math.ceil(right)),
    Math.min(height, Math.ceil(bottom)),
  ];
}

/** Strokes with round caps and joins, which covers all that lies within `radius` of the lines. */
export function stroke(bitmap: Bitmap, lines: Line[], radius: number): void {
  const { width, data } = bitmap;
  const reach = radius + 0.5;
  const depths = scratchFor(bitmap);
  for (const line of lines) {
    for (let i = 2; i < line.length; i += 2) markNear(depths, bitmap, line, i, reach);
  }
  const [left, top, right, bottom] = windowOf(lines, reach, bitmap);
  for (let y = top; y < bottom; y++) {
    for (let at = y * width + left, end = y * width + right; at < end; at++) {
      if (depths[at] === 0) continue;
      const distance = Math.sqrt(Math.max(0, reach * reach - depths[at]));
      cover(data, at, Math.min(1, reach - distance));
      depths[at] = 0;
    }
  }
}

/**
 * Raises each pixel's depth to the square of `reach`, less that of its distance from the piece that
 * ends at `line[i]`.
 */
function markNear(depths: Float32Array, size: Size, line: Line, i: number, reach: number): void {
  const { width, height } = size;
  // Pixels count from their centres.
  const x0 = line[i - 2] - 0.5, y0 = line[i - 1] - 0.5;
  const dx = line[i] - line[i - 2], dy = line[i + 1] - line[i - 1];
  const inverse = 1 / (dx * dx + dy * dy + 1e-12);
  const top = Math.max(0, Math.ceil(Math.min(y0, y0 + dy) - reach)) | 0;
  const bottom = Math.min(height - 1, Math.floor(Math.max(y0, y0 + dy) + reach)) | 0;
  const left = Math.max(0, Math.min(x0, x0 + dx) - reach);
  const right = Math.min(width - 1, Math.max(x0, x0 + dx) + reach);
  // A row meets the band along a slanted piece only this far to each side of it.
  const isFlat = Math.abs(dy) < 1e-6;
  const band = isFlat ? Infinity : reach / Math.sqrt(inverse) / Math.abs(dy);
  const slope = isFlat ? 0 : dx / dy;
  for (let y = top; y <= bottom; y++) {
    const v = y - y0;
    const first = Math.ceil(Math.max(left, x0 + v * slope - band));
    const last = Math.floor(Math.min(right, x0 + v * slope + band));
    if (first > last) continue;
    for (let x = first | 0, at = y * width + x; x <= last; x++, at++) {
      const u = x - x0;
      const along = (u * dx + v * dy) * inverse;
      const t = along < 0 ? 0 : along > 1 ? 1 : along;
      const across = u - t * dx, down = v - t * dy;
      const depth = reach * reach - across * across - down * down;
      if (depth > depths[at]) depths[at] = depth;
    }
  }
}

/** Fills the lines, each closed by a straight piece. */
export function fill(bitmap: Bitmap, lines: Line[], isEvenOdd: boolean): void {
  const { width, data } = bitmap;
  const [left, top, right, bottom] = windowOf(lines, 0, bitmap);
  const scanlines = crossingsOf(lines, width, top * SCANLINES, bottom * SCANLINES);
  // By how much the coverage changes at each pixel of a row.
  const steps = scratchFor(bitmap);
  const inside = isEvenOdd ? 1 : -1;
  for (let y = top; y < bottom; y++) {
    for (let i = 0; i < SCANLINES; i++) {
      const crossings = scanlines[(y - top) * SCANLINES + i];
      for (let k = 0, winding = 0; k < crossings.length; k++) {
        const before = winding & inside ? 1 : 0;
        winding += crossings[k] & 1 ? 1 : -1;
        const change = (winding & inside ? 1 : 0) - before;
        const x = (crossings[k] >> 1) / PARTS | 0, part = (crossings[k] >> 1) % PARTS;
        steps[x] += change * (PARTS - part);
        steps[x + 1] += change * part;
      }
    }
    for (let x = left, sum = 0; x < right; x++) {
      sum += steps[x];
      if (sum === PARTS * SCANLINES) data[4 * (y * width + x) + 3] = 255;
      else if (sum > 0) cover(data, y * width + x, sum / (PARTS * SCANLINES));
    }
    steps.fill(0, left, right + 2);
  }
}

/** Where the lines cross each scanline from `first` to before `end`, in order from the left. */
function crossingsOf(lines: Line[], width: number, first: number, end: number): number[][] {
  const scanlines: number[][] = [];
  for (let i = first; i < end; i++) scanlines.push([]);
  for (const line of lines) {
    for (let i = 0, j = line.length - 2; i < line.length; j = i, i += 2) {
      const y0 = line[j + 1] * SCANLINES - 0.5, y1 = line[i + 1] * SCANLINES - 0.5;
      const slope = (line[i] - line[j]) / (y1 - y0);
      const stop = Math.min(end, Math.max(y0, y1));
      for (let y = Math.min(end, Math.max(first, Math.ceil(Math.min(y0, y1)))) | 0; y < stop; y++) {
        const x = Math.min(width, Math.max(0, line[j] + (y - y0) * slope));
        const crossing = (x * PARTS + 0.5) << 1 | (y1 > y0 ? 1 : 0);
        const crossings = scanlines[y - first];
        let at = crossings.push(crossing) - 1;
        for (; at > 0 && crossings[at - 1] > crossing; at--) crossings[at] = crossings[at - 1];
        crossings[at] = crossing;
      }
    }
  }
  return scanlines;
}
