import { flip, rotateQuarters } from "../effects/orient.ts";
import type { Frame, Image } from "../image.ts";
import { type LazyImage, mapFrames } from "./lazy_image.ts";

/** Applies an EXIF orientation. */
export function upright(image: Image, orientation: number): Image {
  const frames = image.frames.map((frame) => turn(frame, orientation));
  return { ...image, width: frames[0].width, height: frames[0].height, frames };
}

/** {@link upright} for frames that are yet to be made. */
export function lazyUpright(image: LazyImage, orientation: number): LazyImage {
  const turned = mapFrames(image, (frame) => turn(frame, orientation));
  return orientation >= 5 ? { ...turned, width: image.height, height: image.width } : turned;
}

function turn(frame: Frame, orientation: number): Frame {
  const mirrored = [2, 4, 5, 7].includes(orientation) ? flip(frame, "horizontal") : frame;
  const quarters = [0, 0, 2, 2, 3, 1, 1, 3][orientation - 1];
  return { ...frame, ...quarters ? rotateQuarters(mirrored, quarters) : mirrored };
}
