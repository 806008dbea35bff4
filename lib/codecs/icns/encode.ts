import { OptionError } from "../../base/errors.ts";
import { inSquare, longerSide } from "../../effects/square.ts";
import { type Bitmap, type Image, type Size, stillImage } from "../../image.ts";
import { bigEndian, type Bytes, concat, latin1 } from "../bytes.ts";
import { checkBitmap } from "../options.ts";
import { writePng } from "../png/encode.ts";
import { directLayout } from "../png/layout.ts";
import { packRuns } from "./runs.ts";
import { ICNS_SIDES, PICTURE_TYPES, WRITTEN_TYPES } from "./types.ts";

export function encode({ frames: [bitmap] }: Image): Bytes {
  return writeIcns(icnsSides(bitmap).map((side) => inSquare([bitmap], side)));
}

/** The usual sides up to a picture's own, and at least the smallest. */
export function icnsSides(size: Size): number[] {
  return ICNS_SIDES.filter((side, i) => i === 0 || side <= longerSide(size));
}

export function writeIcns(bitmaps: readonly Bitmap[]): Bytes {
  if (bitmaps.length === 0 || new Set(bitmaps.map(longerSide)).size < bitmaps.length) {
    throw new OptionError("an ICNS holds at least one picture, and one of each size");
  }
  return element("icns", bitmaps.toSorted((a, b) => a.width - b.width).flatMap(elementsOf));
}

function elementsOf(bitmap: Bitmap): Bytes[] {
  checkBitmap(bitmap);
  const { width, height, data } = bitmap;
  const types = width === height && WRITTEN_TYPES.get(width);
  if (!types) {
    const sides = [...WRITTEN_TYPES.keys()].join(", ");
    throw new OptionError(`an ICNS holds squares of ${sides} pixels, not ${width}x${height}`);
  }
  const plane = (channel: number) =>
    new Uint8Array(width * height).map((_, i) => data[4 * i + channel]);
  let png: Bytes | undefined;
  return types.flatMap((type) => {
    const { mask } = PICTURE_TYPES.get(type)!;
    if (!mask) {
      png ??= writePng(stillImage(bitmap), directLayout({ grey: false, alpha: true }));
      return element(type, [png]);
    }
    const runs = [0, 1, 2].flatMap((channel) => packRuns(plane(channel)));
    // Some of Apple's readers miss the last byte, and Pillow takes three bytes a pixel as unpacked.
    const padding = runs.length + 1 === 3 * width * height ? [0, 0] : [0];
    return [element(type, [runs, padding]), element(mask, [plane(3)])];
  });
}

function element(type: string, parts: readonly ArrayLike<number>[]): Bytes {
  const data = concat(parts);
  return concat([latin1(type), bigEndian("4", 8 + data.length), data]);
}
