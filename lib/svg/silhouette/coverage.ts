import type { Size } from "../../image.ts";
import type { Line } from "./flatten.ts";
import type { Mask } from "./mask.ts";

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

/** Lays coverage, from 0 to 1, over a pixel. */
function cover(alpha: Uint8ClampedArray, pixel: number, coverage: number, opacity: number): void {
  const share = alpha.length > FINE_PIXELS ? Math.round(coverage * 15) / 15 : coverage;
  alpha[pixel] += (255 - alpha[pixel]) * share * opacity;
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
export function roundStroke(mask: Mask, lines: Line[], radius: number, opacity: number): void {
  const { width, alpha } = mask;
  const reach = radius + 0.5;
  const depths = scratchFor(mask);
  for (const line of lines) {
    for (let i = 2; i < line.length; i += 2) markNear(depths, mask, line, i, reach);
  }
  const [left, top, right, bottom] = windowOf(lines, reach, mask);
  for (let y = top; y < bottom; y++) {
    for (let at = y * width + left, end = y * width + right; at < end; at++) {
      if (depths[at] === 0) continue;
      const distance = Math.sqrt(Math.max(0, reach * reach - depths[at]));
      cover(alpha, at, Math.min(1, reach - distance), opacity);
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
export function fill(mask: Mask, lines: Line[], isEvenOdd: boolean, opacity: number): void {
  const { width, alpha } = mask;
  const [left, top, right, bottom] = windowOf(lines, 0, mask);
  if (top >= bottom) return;
  const { starts, crossings } = crossingsOf(lines, width, top * SCANLINES, bottom * SCANLINES);
  // By how much the coverage changes at each pixel of a row.
  const steps = scratchFor(mask);
  const inside = isEvenOdd ? 1 : -1;
  for (let y = top; y < bottom; y++) {
    for (let i = 0; i < SCANLINES; i++) {
      const scanline = (y - top) * SCANLINES + i;
      for (let k = starts[scanline], winding = 0; k < starts[scanline + 1]; k++) {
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
      if (sum === PARTS * SCANLINES && opacity === 1) alpha[y * width + x] = 255;
      else if (sum > 0) cover(alpha, y * width + x, sum / (PARTS * SCANLINES), opacity);
    }
    steps.fill(0, left, right + 2);
  }
}

/** So many on a scanline are sorted as they come. More would take a time that grows as their square. */
const FEW_CROSSINGS = 64;

/** Kept from one shape to the next too. */
let [starts, ends, crossings] = [new Int32Array(0), new Int32Array(0), new Int32Array(0)];

/**
 * Where the lines cross the scanlines from `first` to before `end`, each one's in order from the left.
 * Those of the nth start at `starts[n]`.
 */
function crossingsOf(
  lines: Line[],
  width: number,
  first: number,
  end: number,
): { starts: Int32Array; crossings: Int32Array } {
  const count = end - first;
  if (starts.length < count + 1) {
    [starts, ends] = [new Int32Array(2 * count), new Int32Array(2 * count)];
  }
  /** The first scanline at or below a point, counted from `first`. */
  const scanlineAt = (y: number): number =>
    Math.min(count, Math.max(0, Math.ceil(y * SCANLINES - 0.5) - first)) | 0;

  // First, by how much the number of crossings changes at each scanline.
  const changes = ends.fill(0, 0, count + 1);
  for (const line of lines) {
    for (let i = 1, from = scanlineAt(line[line.length - 1]); i < line.length; i += 2) {
      const to = scanlineAt(line[i]);
      changes[Math.min(from, to)]++;
      changes[Math.max(from, to)]--;
      from = to;
    }
  }
  for (let y = 0, here = 0, total = 0; y <= count; y++, total += here) {
    here += changes[y];
    starts[y] = ends[y] = total;
  }
  if (crossings.length < starts[count]) crossings = new Int32Array(2 * starts[count]);

  for (const line of lines) {
    for (let i = 0, j = line.length - 2; i < line.length; j = i, i += 2) {
      const from = scanlineAt(line[j + 1]), to = scanlineAt(line[i + 1]);
      const y0 = line[j + 1] * SCANLINES - 0.5 - first;
      const slope = (line[i] - line[j]) / ((line[i + 1] - line[j + 1]) * SCANLINES);
      for (let y = Math.min(from, to), stop = Math.max(from, to); y < stop; y++) {
        const x = Math.min(width, Math.max(0, line[j] + (y - y0) * slope));
        const crossing = (x * PARTS + 0.5) << 1 | (to > from ? 1 : 0);
        let at = ends[y]++;
        const isFew = at - starts[y] < FEW_CROSSINGS;
        for (; isFew && at > starts[y] && crossings[at - 1] > crossing; at--) {
          crossings[at] = crossings[at - 1];
        }
        crossings[at] = crossing;
      }
    }
  }
  for (let y = 0; y < count; y++) {
    if (ends[y] - starts[y] > FEW_CROSSINGS) crossings.subarray(starts[y], ends[y]).sort();
  }
  return { starts, crossings };
}
