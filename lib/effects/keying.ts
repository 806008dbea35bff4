import type { Bitmap } from "../image.ts";
import { copyBitmap, type Rgb } from "./pixels.ts";

/** How far a pixel may be from a true blend of subject and background, and still count as one. */
const BLEND_TOLERANCE = 24;

/** Clears what is within `tolerance` of a colour, and fades what is up to `softness` further. */
export function clearColor(bitmap: Bitmap, key: Rgb, tolerance: number, softness: number): Bitmap {
  const result = copyBitmap(bitmap);
  const { data } = result;
  for (let at = 0; at < data.length; at += 4) {
    const beyond = distance(data, at, key) - tolerance;
    if (beyond <= 0) data[at + 3] = 0;
    else if (beyond < softness) unblend(data, at, key, beyond / softness);
  }
  return result;
}

/** The commonest colour along the edges, or nothing if they are mostly transparent already. */
export function backgroundColor(bitmap: Bitmap): Rgb | undefined {
  const { data } = bitmap;
  // Coarse buckets, so that the noise of a JPEG does not split the vote.
  const buckets = new Map<number, number[]>();
  for (const pixel of edgePixels(bitmap)) {
    const at = pixel * 4;
    const key = data[at + 3] < 128
      ? -1
      : (data[at] >> 4) << 8 | (data[at + 1] >> 4) << 4 | data[at + 2] >> 4;
    if (buckets.has(key)) buckets.get(key)!.push(at);
    else buckets.set(key, [at]);
  }
  const [key, members] = [...buckets].reduce((a, b) => b[1].length > a[1].length ? b : a);
  if (key === -1) return undefined;
  const median = (c: number) =>
    Uint8Array.from(members, (at) => data[at + c]).sort()[members.length >> 1];
  return [median(0), median(1), median(2)];
}

/** Clears the colour where it can be reached from the edges, so the same colour inside stays. */
export function clearFromEdges(bitmap: Bitmap, key: Rgb, tolerance: number, smooth: boolean) {
  const { width, height, data } = bitmap;
  const result = copyBitmap(bitmap);
  const [CLEARED, RIM] = [1, 2];
  const state = new Uint8Array(width * height);
  const pending = new Int32Array(width * height);
  let count = 0;
  const visit = (pixel: number) => {
    if (state[pixel] !== 0) return;
    const matches = data[pixel * 4 + 3] === 0 || distance(data, pixel * 4, key) <= tolerance;
    state[pixel] = matches ? CLEARED : RIM;
    if (matches) pending[count++] = pixel;
  };
  for (const pixel of edgePixels(bitmap)) {
    visit(pixel);
    // The image's own edge is not an outline of the subject.
    if (state[pixel] === RIM) state[pixel] = 0;
  }
  while (count > 0) {
    const pixel = pending[--count];
    const x = pixel % width;
    result.data[pixel * 4 + 3] = 0;
    if (pixel >= width) visit(pixel - width);
    if (pixel < width * (height - 1)) visit(pixel + width);
    if (x > 0) visit(pixel - 1);
    if (x < width - 1) visit(pixel + 1);
  }
  for (let pixel = 0; smooth && pixel < state.length; pixel++) {
    if (state[pixel] === RIM) unblend(result.data, pixel * 4, key, coverage(bitmap, pixel, key));
  }
  return result;
}

function* edgePixels({ width, height }: Bitmap): Generator<number> {
  for (let x = 0; x < width; x++) yield* [x, (height - 1) * width + x];
  for (let y = 1; y < height - 1; y++) yield* [y * width, (y + 1) * width - 1];
}

/** The largest difference in any channel. */
function distance(data: Uint8ClampedArray, at: number, key: Rgb): number {
  return Math.max(
    Math.abs(data[at] - key[0]),
    Math.abs(data[at + 1] - key[1]),
    Math.abs(data[at + 2] - key[2]),
  );
}

/** The share of the subject in an anti-aliased pixel, judged by the purest colour next to it. */
function coverage({ width, height, data }: Bitmap, pixel: number, key: Rgb): number {
  const x = pixel % width, y = (pixel - x) / width;
  const own = distance(data, pixel * 4, key);
  let least = 1;
  for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
    for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
      const at = (row * width + column) * 4;
      const share = own / distance(data, at, key);
      if (share >= least || data[at + 3] === 0) continue;
      const isBlend = key.every((background, c) =>
        Math.abs(background + (data[at + c] - background) * share - data[pixel * 4 + c]) <=
          BLEND_TOLERANCE
      );
      if (isBlend) least = share;
    }
  }
  return least;
}

/** Takes the key colour out of a pixel of which only `share` is the subject, leaving no halo. */
function unblend(data: Uint8ClampedArray, at: number, key: Rgb, share: number): void {
  for (let c = 0; c < 3; c++) data[at + c] = key[c] + (data[at + c] - key[c]) / share;
  data[at + 3] *= share;
}
