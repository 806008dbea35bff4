// Judges how well a picture reads on a background.
import { luma, type Rgb } from "../effects/pixels.ts";
import { fitWithin, resize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { type Bitmap, hasTransparency } from "../image.ts";
import { type Background, contrast, labOn, LEAST_CONTRAST } from "./backgrounds.ts";

/** Pictures are judged at the size of a large toolbar icon. */
export const JUDGED_SIZE = { width: 48, height: 48 };
/** With a smaller share of its edges left, a picture is hard to read. */
export const LEAST_EDGES_KEPT = 0.7;

/** Distances in CIELAB: one that makes an edge, and one at which an edge can still be seen. */
const [EDGE, VISIBLE_EDGE] = [25, 20];
/** A picture with no more edges than this, such as a shadow, has nothing to lose. */
const FEW_EDGES = 20;
/** A picture vanishes if no more than this share of it stands out. */
const LEAST_VISIBLE_SHARE = 0.1;
/** A shaded picture is recognised by its body, if this share of it stands out. */
const LEAST_VISIBLE_BODY = 0.3;
/** A picture is shaded if this share of its inner pixels lies in a gradient. */
const LEAST_SHADED_SHARE = 0.3;
/** The most by which a channel changes from one pixel of a gradient to the next. */
const GRADIENT_STEP = 24;
/** A shaded picture with a longer side is taken for a photo or an illustration. */
const LARGEST_SHADED_ICON = 256;

/**
 * The share of a picture's edges that can still be seen when `shown`, of the same size, takes its place
 * on a background. Both a part that vanishes and a detail that is painted over lower it.
 */
export function edgesKept(drawn: Bitmap, shown: Bitmap, background: Background): number {
  const [before, after] = [differences(drawn, "light"), differences(shown, background)];
  let [edges, kept] = [0, 0];
  for (let i = 0; i < before.length; i++) {
    if (before[i] < EDGE) continue;
    edges++;
    if (after[i] >= VISIBLE_EDGE) kept++;
  }
  return edges > FEW_EDGES ? kept / edges : 1;
}

/** Whether next to nothing of a picture shows. An opaque one has a background of its own. */
export function vanishes(picture: Bitmap, background: Background): boolean {
  return hasTransparency(picture) &&
    visibleShare(reduced(picture), background) <= LEAST_VISIBLE_SHARE;
}

/**
 * Whether a picture that was drawn for a light background is hard to read as it is shown on a dark
 * one. Flat art consists of its edges. A shaded picture can lose its outline and still be fine.
 */
export function isHardToReadOnDark(drawn: Bitmap, shown: Bitmap): boolean {
  if (!hasTransparency(drawn) || edgesKept(drawn, shown, "dark") >= LEAST_EDGES_KEPT) return false;
  if (shadedShare(drawn) < LEAST_SHADED_SHARE) return true;
  return longerSide(drawn) <= LARGEST_SHADED_ICON &&
    visibleShare(reduced(shown), "dark") < LEAST_VISIBLE_BODY;
}

function reduced(picture: Bitmap): Bitmap {
  const { width, height } = fitWithin(picture, JUDGED_SIZE);
  return resize(picture, width, height);
}

/** Small shapes are seen by their lightness, and colour only adds to that: navy vanishes on dark grey. */
function distance(a: Rgb, b: Rgb): number {
  const lightness = Math.abs(a[0] - b[0]);
  const color = Math.sqrt((a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2) / 2;
  return Math.sqrt(lightness ** 2 + Math.min(color, lightness + 5) ** 2);
}

/** For each pixel, how far its left and right neighbours differ, and its upper and lower ones. */
function differences(picture: Bitmap, background: Background): Float32Array {
  const { width, height, data } = reduced(picture);
  const outside = labOn([0, 0, 0], 0, background);
  const colors = Array.from(
    { length: width * height },
    (_, i) => labOn([data[4 * i], data[4 * i + 1], data[4 * i + 2]], data[4 * i + 3], background),
  );
  const at = (x: number, y: number): Rgb =>
    x < 0 || y < 0 || x >= width || y >= height ? outside : colors[y * width + x];
  const all = new Float32Array(2 * width * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      all[i++] = distance(at(x - 1, y), at(x + 1, y));
      all[i++] = distance(at(x, y - 1), at(x, y + 1));
    }
  }
  return all;
}

/** The share of a picture that stands out by its lightness or its colour, each pixel counted by its alpha. */
function visibleShare({ data }: Bitmap, background: Background): number {
  const outside = labOn([0, 0, 0], 0, background);
  let [whole, visible] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const [color, alpha]: [Rgb, number] = [[data[at], data[at + 1], data[at + 2]], data[at + 3]];
    whole += alpha;
    const standsOut = contrast(color, alpha, background) >= LEAST_CONTRAST ||
      distance(labOn(color, alpha, background), outside) >= VISIBLE_EDGE;
    if (standsOut) visible += alpha;
  }
  return whole > 0 ? visible / whole : 1;
}

/** Of the opaque pixels that lie on no edge, the share that differs a little from a neighbour. */
function shadedShare({ width, height, data }: Bitmap): number {
  const stepTo = (at: number, other: number): number =>
    data[other + 3] < 250 ? Infinity : Math.max(
      Math.abs(data[at] - data[other]),
      Math.abs(data[at + 1] - data[other + 1]),
      Math.abs(data[at + 2] - data[other + 2]),
    );
  let [inner, shaded] = [0, 0];
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const at = 4 * (y * width + x);
      if (data[at + 3] < 250) continue;
      // In black and white, small steps are the noise of a lossy format.
      const isExtreme = Math.abs(luma(data[at], data[at + 1], data[at + 2]) - 128) > 116;
      for (const offset of [4, 4 * width]) {
        const steps = [stepTo(at, at - offset), stepTo(at, at + offset)];
        if (Math.max(...steps) > GRADIENT_STEP) continue;
        inner++;
        if (Math.max(...steps) > 0 && !isExtreme) shaded++;
      }
    }
  }
  // Thin lines have next to no inner pixels.
  return inner > 0.1 * width * height ? shaded / inner : 0;
}
