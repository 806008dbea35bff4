import type { Bitmap } from "../image.ts";
import { overColor, type Rgb } from "./pixels.ts";

/** Draws the shape, grown by `thickness`, behind it. */
export function outline(bitmap: Bitmap, thickness: number, color: Rgb, smooth: boolean): Bitmap {
  const distances = distancesToShape(bitmap, thickness + 1, smooth);
  return overColor(
    bitmap,
    color,
    smooth
      ? (i) => Math.max(0, Math.min(1, thickness + 1 - distances[i]))
      : (i) => distances[i] <= thickness + 0.25 ? 1 : 0,
  );
}

/**
 * How far each pixel is from the shape, up to `limit`. Two sweeps hand on each pixel's nearest point
 * of the shape to its neighbours, so the cost does not depend on the distance.
 */
function distancesToShape(bitmap: Bitmap, limit: number, smooth: boolean): Float32Array {
  const { width, height, data } = bitmap;
  const distances = new Float32Array(width * height).fill(limit);
  const nearest = new Int32Array(width * height).fill(-1);
  let peak = 1;
  for (let at = 3; at < data.length; at += 4) peak = Math.max(peak, data[at]);

  // Faint pixels belong to the shape only as its anti-aliased rim: a soft shadow gets no outline.
  const isSolid = (i: number) => i >= 0 && i < nearest.length && data[i * 4 + 3] * 2 >= peak;
  const isRim = (i: number) =>
    data[i * 4 + 3] > 0 &&
    (isSolid(i - width) || isSolid(i + width) ||
      (i % width > 0 && isSolid(i - 1)) || (i % width < width - 1 && isSolid(i + 1)));
  // The true edge lies further back in a pixel that is only partly covered.
  const setback = (i: number) => smooth ? 1 - data[i * 4 + 3] / peak : 0;
  for (let i = 0; i < nearest.length; i++) {
    if (!isSolid(i) && !(smooth && isRim(i))) continue;
    nearest[i] = i;
    distances[i] = setback(i);
  }

  const offer = (x: number, y: number, fromX: number, fromY: number) => {
    if (fromX < 0 || fromX >= width || fromY < 0 || fromY >= height) return;
    const point = nearest[fromY * width + fromX], i = y * width + x;
    if (point < 0 || point === nearest[i]) return;
    const across = point % width - x, down = Math.floor(point / width) - y;
    const distance = Math.sqrt(across * across + down * down) + setback(point);
    if (distance >= distances[i]) return;
    distances[i] = distance;
    nearest[i] = point;
  };
  for (const step of [1, -1]) {
    for (let y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
      for (let x = 0; x < width; x++) {
        if (distances[y * width + x] === 0) continue;
        for (let side = -1; side <= 1; side++) offer(x, y, x + side, y - step);
        offer(x, y, x - 1, y);
      }
      for (let x = width - 1; x >= 0; x--) offer(x, y, x + 1, y);
    }
  }
  return distances;
}
