import { checkImageSize } from "../base/limits.ts";
import type { Frame, Image } from "../image.ts";

const HELD_PIXELS = 16_000_000;

/** An image whose frames are made one at a time, so that a long animation need not fit in memory. */
export interface LazyImage extends Omit<Image, "frames"> {
  count: number;
  /** Makes the frames anew at each call. */
  frames(): Iterable<Frame> | AsyncIterable<Frame>;
}

/** An image that is in memory already, in the lazy form. */
export function asLazy(image: Image): LazyImage {
  return { ...image, count: image.frames.length, frames: () => image.frames };
}

/** Makes and holds all frames. */
export async function allFrames({ count, frames, ...rest }: LazyImage): Promise<Image> {
  checkImageSize(rest.width, rest.height, count);
  const held = [];
  for await (const frame of frames()) held.push(frame);
  return { ...rest, frames: held };
}

/** The frame at `index`, counted from 0. No later one is made. */
export async function frameAt(image: LazyImage, index: number): Promise<Frame> {
  for await (const frame of image.frames()) if (index-- === 0) return frame;
  throw new RangeError("there is no such frame");
}

/** The image with each frame passed through `change`. A change of size is the caller's to state. */
export function mapFrames(image: LazyImage, change: (frame: Frame) => Frame): LazyImage {
  return {
    ...image,
    async *frames() {
      for await (const frame of image.frames()) yield change(frame);
    },
  };
}

/** An image's frames in memory if they are few, which saves making them twice; else the image itself. */
export async function heldIfSmall(image: LazyImage): Promise<LazyImage> {
  const isSmall = image.count === 1 || image.width * image.height * image.count <= HELD_PIXELS;
  return isSmall ? asLazy(await allFrames(image)) : image;
}
