import { createBitmap, type Image, type Size } from "../image.ts";
import { mapFrames, wordsOf } from "./pixels.ts";

/** What makes a stored picture upright: first mirror it, then perhaps swap rows with columns. */
export interface Turn {
  mirrorX: boolean;
  mirrorY: boolean;
  swap: boolean;
}

export function turnOf(orientation: number): Turn {
  return {
    mirrorX: [2, 3, 7, 8].includes(orientation),
    mirrorY: [3, 4, 6, 7].includes(orientation),
    swap: orientation > 4,
  };
}

/** For a grid that is turned: the cell at (x, y) goes to `origin + x * right + y * down`. */
export function turnGrid({ width, height }: Size, { mirrorX, mirrorY, swap }: Turn) {
  const [across, along] = swap ? [height, 1] : [1, width];
  return {
    width: swap ? height : width,
    height: swap ? width : height,
    origin: (mirrorX ? (width - 1) * across : 0) + (mirrorY ? (height - 1) * along : 0),
    right: mirrorX ? -across : across,
    down: mirrorY ? -along : along,
  };
}

/** Applies an EXIF orientation. */
export function upright(image: Image, orientation: number): Image {
  if (orientation === 1) return image;
  const { width, height, origin, right, down } = turnGrid(image, turnOf(orientation));
  return mapFrames(image, (frame) => {
    const turned = createBitmap(width, height);
    const [from, to] = [wordsOf(frame), wordsOf(turned)];
    for (let y = 0, i = 0; y < frame.height; y++) {
      for (let x = 0; x < frame.width; x++) to[origin + x * right + y * down] = from[i++];
    }
    return turned;
  });
}
