import type { Rectangle } from "../compose.ts";
import type { Gif, GifImage } from "./blocks.ts";

/**
 * Groups a GIF's images into the frames that one sees.
 *
 * By the standard, an image without a delay is shown together with the next, which is how a frame
 * gets more than 256 colours. But many animations have no delays and count on the browser to add
 * one. So images are joined only where they look like the pieces of one picture.
 */
export function groupFrames(gif: Gif): GifImage[][] {
  const { images } = gif;
  const isWhole = ({ width, height }: GifImage) => width >= gif.width && height >= gif.height;
  if (gif.plays !== undefined && !images.some(({ delay }) => delay)) {
    return images.map((image) => [image]);
  }
  // A background and something on it, with nothing that speaks of time.
  if (images.length === 2 && images.every(({ delay }) => delay === undefined)) return [images];
  const frames: GifImage[][] = [];
  let pieces: GifImage[] = [];
  for (const image of images) {
    const endsFrame = image.delay || image.delay === 0 && isWhole(image);
    if (!endsFrame) pieces.push(image);
    if (!endsFrame && image !== images.at(-1)) continue;
    const run = endsFrame ? [...pieces, image] : pieces;
    frames.push(...areTiles(run) ? [run] : run.map((each) => [each]));
    pieces = [];
  }
  return frames;
}

function areTiles(pieces: GifImage[]): boolean {
  return pieces.slice(0, -1).every(({ disposal }) => disposal < 2) &&
    pieces.every((a, i) => pieces.slice(0, i).every((b) => !overlap(a, b) || isBackground(b, a)));
}

/** An image that states no time at all may lie under one that has a delay. */
function isBackground(below: GifImage, above: GifImage): boolean {
  return below.delay === undefined && Boolean(above.delay);
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
