import { LIMITS } from "../base/limits.ts";
import { fitWithin, scaleSize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { sameSize, type Size } from "../image.ts";
import type { Packing } from "./packed.ts";

/** A picture to store of an SVG. */
export interface PlannedSize extends Size {
  variant: string;
}

/** From a picture with this longer side, a module makes any smaller size as if it were drawn. */
const AMPLE_SIDE = 96;

/**
 * The pictures to store of an SVG: each size that is asked for, or else its own, and the double of
 * each; and one that is ample for icons of other sizes, yet small enough to resize quickly.
 */
export function plannedSizes(natural: Size, { sizes, maxSize }: Packing): PlannedSize[] {
  const withSide = (side: number): Size => scaleSize(natural, side / longerSide(natural));
  const shown = (sizes?.length ? sizes.map(withSide) : [natural])
    .map((size) => maxSize ? fitWithin(size, maxSize) : size);
  const [own] = shown;
  const planned = [{ ...own, variant: "" }];
  const add = (size: Size, variant = `${size.width}x${size.height}`): void => {
    const isNew = !planned.some((other) => sameSize(other, size));
    if (isNew && size.width * size.height <= LIMITS.framePixels) planned.push({ ...size, variant });
  };
  add(scaleSize(own, 2), "@2x");
  for (const size of shown.slice(1)) {
    add(size);
    add(scaleSize(size, 2));
  }

  if (
    !planned.some((size) => longerSide(size) >= AMPLE_SIDE && longerSide(size) <= 2 * AMPLE_SIDE)
  ) {
    // A whole multiple keeps edges that lie on the icon's grid crisp.
    const multiple = 2 * Math.ceil(AMPLE_SIDE / 2 / longerSide(own));
    const ample = longerSide(own) < AMPLE_SIDE ? scaleSize(own, multiple) : withSide(AMPLE_SIDE);
    add(maxSize ? fitWithin(ample, scaleSize(maxSize, 2)) : ample);
  }
  return planned;
}
