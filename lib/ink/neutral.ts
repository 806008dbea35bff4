// Tells by the pixels that a picture is a neutral one-colour icon: one grey or near grey, at any
// opacity, on transparency.
import { pngRows } from "../codecs/png/rows.ts";
import type { Rgb } from "../effects/pixels.ts";
import type { Bitmap, Size } from "../image.ts";
import { type Background, BACKGROUNDS, contrast, GREYS, LEAST_CONTRAST } from "./backgrounds.ts";

/** A larger picture is no icon, and is not looked at. */
const MOST_PIXELS = 2048 * 2048;
/** Below this alpha a pixel is clear, whatever its colour. */
const CLEAR = 16;
/**
 * How far an opaque pixel may be from the icon's grey. One at an edge often has some of the white that
 * the icon was cut from, so it may be as much further off as it is fainter than the icon's densest
 * pixel; and below `FAINT`, any.
 */
const SLACK = 16;
const FAINT = 128;
/** Darker greys look alike, so shading among them does not count. */
const NEAR_BLACK = 40;
/** The most standard deviation of all greys, each counted by its alpha. */
const MOST_SPREAD = 48;
/** The most by which the channels of a near grey differ, as in a slate #34495e. */
const MOST_CHROMA = 44;
/** An icon has an edge that rises by this share of its opacity from one pixel to the next. Neither a shadow nor an opaque picture has one. */
const LEAST_EDGE = 0.25;

/** Whether a picture is small enough to be an icon. */
export function mayBeIcon({ width, height }: Size): boolean {
  return width * height <= MOST_PIXELS;
}

/** Near black and white, less of a tint passes: #200000 is a dark red, and #ffe0e0 a pink. */
export function isNearGrey(color: Rgb): boolean {
  const [least, most] = [Math.min(...color), Math.max(...color)];
  return most - least <= Math.min(MOST_CHROMA, 8 + Math.min(most, 255 - least) / 2);
}

/** For a neutral one-colour icon, the backgrounds on which it vanishes and the ink would help. */
export function neutralBackgrounds({ width, height, data }: Bitmap): Background[] | undefined {
  if (!mayBeIcon({ width, height })) return undefined;
  const meter = new Meter();
  for (let at = 0; at < data.length; at += 4 * width) {
    if (!meter.add(data.subarray(at, at + 4 * width))) return undefined;
  }
  return meter.backgrounds();
}

/**
 * The same for a sound PNG that {@link mayBeIcon}. Most have a colour in their first rows, and are read
 * no further.
 */
export function neutralBackgroundsOfPng(png: Uint8Array): Background[] | undefined {
  const meter = new Meter();
  return pngRows(png, (row) => meter.add(row)) ? meter.backgrounds() : undefined;
}

/** The verdict on an image with several pictures: all must be such icons. */
export function commonBackgrounds(
  verdicts: readonly (readonly Background[] | undefined)[],
): Background[] | undefined {
  if (verdicts.includes(undefined)) return undefined;
  return BACKGROUNDS.filter((background) => verdicts.every((each) => each!.includes(background)));
}

/** Takes a picture's rows of RGBA, until one shows that it is no such icon. */
class Meter {
  /** The range in which the icon's grey must lie, for all pixels so far. */
  #least = 0;
  #most = 255;
  /** Red, green, blue and the square of green, each times alpha and summed; and the sum of alpha. */
  readonly #sums = new Float64Array(5);
  /** For each alpha: the most chroma, the most green, and how far the least green is below 255. */
  readonly #extremes = new Uint8Array(3 * 256);
  #above: Uint8Array = new Uint8Array();
  #peak = 0;
  #steepest = 0;

  add(row: Uint8Array | Uint8ClampedArray): boolean {
    const width = row.length >> 2;
    const hasAbove = this.#above.length === width;
    const above = this.#above = hasAbove ? this.#above : new Uint8Array(width);
    for (let x = 0, at = 0, left = row[3]; x < width; x++, at += 4) {
      const alpha = row[at + 3];
      if (alpha !== left) this.#noteStep(alpha - left);
      if (hasAbove && alpha !== above[x]) this.#noteStep(alpha - above[x]);
      left = above[x] = alpha;
      if (alpha >= CLEAR && !this.#addPixel(row[at], row[at + 1], row[at + 2], alpha)) return false;
    }
    return true;
  }

  #noteStep(step: number): void {
    this.#steepest = Math.max(this.#steepest, Math.abs(step));
  }

  #addPixel(red: number, green: number, blue: number, alpha: number): boolean {
    const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
    // What does not fit an opaque icon fits no fainter one either.
    if (!this.#fits(chroma, green, alpha)) return false;
    const sums = this.#sums, extremes = this.#extremes, at = 3 * alpha;
    if (chroma > extremes[at]) extremes[at] = chroma;
    if (green > extremes[at + 1]) extremes[at + 1] = green;
    if (255 - green > extremes[at + 2]) extremes[at + 2] = 255 - green;
    sums[0] += red * alpha;
    sums[1] += green * alpha;
    sums[2] += blue * alpha;
    sums[3] += green * green * alpha;
    sums[4] += alpha;
    if (alpha > this.#peak) this.#peak = alpha;
    return true;
  }

  /** Narrows the range of the icon's grey by a pixel, and tells whether any of it is left. */
  #fits(chroma: number, green: number, alpha: number): boolean {
    if (chroma * alpha > (MOST_CHROMA + 2) * 255) return false;
    if (alpha < FAINT) return true;
    const grey = Math.max(green, NEAR_BLACK);
    this.#least = Math.max(this.#least, grey - SLACK - (255 - alpha));
    this.#most = Math.min(this.#most, grey + SLACK + (255 - alpha));
    return this.#least <= this.#most;
  }

  /** Whether all pixels fit once the densest counts as opaque. */
  #fitsItsOpacity(): boolean {
    for (let alpha = CLEAR; alpha <= this.#peak; alpha++) {
      const [chroma, most, belowWhite] = this.#extremes.subarray(3 * alpha, 3 * alpha + 3);
      const share = 255 * alpha / this.#peak;
      if (most + belowWhite === 0) continue;
      if (!this.#fits(chroma, most, share) || !this.#fits(0, 255 - belowWhite, share)) return false;
    }
    return true;
  }

  backgrounds(): Background[] | undefined {
    const [red, green, blue, square] = this.#sums.map((sum) => sum / this.#sums[4]);
    const isIcon = square - green ** 2 <= MOST_SPREAD ** 2 &&
      hasEdge(this.#steepest, this.#peak) && (this.#peak === 255 || this.#fitsItsOpacity());
    return isIcon ? backgroundsOfColor([red, green, blue], this.#peak) : undefined;
  }
}

/** Whether the largest step in alpha between neighbours is an icon's edge. */
export function hasEdge(steepest: number, peak: number): boolean {
  return steepest >= LEAST_EDGE * peak;
}

/** For a near grey of this alpha, the backgrounds on which it vanishes and the ink would help. */
export function backgroundsOfColor(color: Rgb, alpha: number): Background[] | undefined {
  if (!isNearGrey(color)) return undefined;
  return BACKGROUNDS.filter((background) => {
    const { ink } = GREYS[background];
    const own = contrast(color, alpha, background);
    return own < LEAST_CONTRAST && contrast([ink, ink, ink], alpha, background) > own;
  });
}
