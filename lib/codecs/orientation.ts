import { flip, rotateQuarters } from "../effects/orient.ts";
import type { Image } from "../image.ts";

/** Applies an EXIF orientation. */
export function upright(image: Image, orientation: number): Image {
  if (orientation === 1) return image;
  const frames = image.frames.map((frame) => {
    const mirrored = [2, 4, 5, 7].includes(orientation) ? flip(frame, "horizontal") : frame;
    const quarters = [0, 0, 2, 2, 3, 1, 1, 3][orientation - 1];
    return { ...frame, ...quarters ? rotateQuarters(mirrored, quarters) : mirrored };
  });
  return { ...image, width: frames[0].width, height: frames[0].height, frames };
}
