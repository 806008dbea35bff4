// Which pictures of an SVG a module holds. This is settled before any is drawn.
import { LIMITS } from "../base/limits.ts";
import { fitWithin, scaleSize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { sameSize, type Size } from "../image.ts";

/** The options that decide it. */
export interface SizeWishes {
  /** For a file such as `save@2x.png`, the option's value times the file's factor. */
  maxSize?: Size;
  /** The longer sides at which it will be shown. The first becomes its own. */
  sizes?: readonly (number | "own")[];
  /** More such sides, which the program's code states. */
  statedSizes?: readonly number[];
  /** Whether the module's code can paint and enlarge an icon, as Python's can. */
  drawsIcons?: boolean;
}

/** A picture to store of an SVG. */
export interface PlannedSize extends Size {
  variant: string;
}

/** From a picture with this longer side, a module makes any smaller size as if it were drawn. */
const AMPLE_SIDE = 96;
/** A larger own size is only the grid that it was drawn on. An intricate icon gets the second. */
const REDUCED_SIDES = [256, 512];
/** Past this own size, a picture of twice the size is stored only if `sizes` asks for it. */
const LARGEST_DOUBLED = 512;

/** The size that the module gives as the SVG's own. */
export function ownSize(natural: Size, wishes: SizeWishes): Size {
  return shownAt(natural, wishes.sizes?.[0] ?? "own", wishes);
}

/**
 * Each size that is asked for, or else its own, and the double of each; and one that is ample for
 * icons of other sizes, yet small enough to resize quickly.
 */
export function plannedSizes(natural: Size, wishes: SizeWishes): PlannedSize[] {
  const { sizes = [], maxSize, drawsIcons } = wishes;
  const own = ownSize(natural, wishes);
  const planned = [{ ...own, variant: "" }];
  if (!drawsIcons || sizes.length > 0 || longerSide(own) <= LARGEST_DOUBLED) {
    add(planned, scaleSize(own, 2), "@2x");
  }
  for (const side of sizes.slice(1)) addWithDouble(planned, shownAt(natural, side, wishes));
  addStated(planned, natural, wishes, AMPLE_SIDE);

  const isAmple = (size: Size) =>
    longerSide(size) >= AMPLE_SIDE && longerSide(size) <= 2 * AMPLE_SIDE;
  if (!planned.some(isAmple)) {
    // A whole multiple keeps edges that lie on the icon's grid crisp.
    const multiple = 2 * Math.ceil(AMPLE_SIDE / 2 / longerSide(own));
    const ample = longerSide(own) < AMPLE_SIDE
      ? scaleSize(own, multiple)
      : withSide(natural, AMPLE_SIDE);
    add(planned, maxSize ? fitWithin(ample, scaleSize(maxSize, 2)) : ample);
  }
  return planned;
}

/** The sizes from which a module may enlarge a large one-colour icon, the smallest first. */
export function reducedSizes(natural: Size, wishes: SizeWishes): Size[] {
  const own = ownSize(natural, wishes);
  if (!wishes.drawsIcons || wishes.sizes?.length || wishes.statedSizes?.includes(longerSide(own))) {
    return [];
  }
  // A long, low picture gets as many pixels as a square one, so that its lines are no thinner.
  const stretch = Math.max(1, Math.sqrt(longerSide(own) / Math.min(own.width, own.height) / 2));
  return REDUCED_SIDES.map((side) => side * stretch).filter((side) => side < longerSide(own))
    .map((side) => withSide(natural, side));
}

/** All pictures of an icon that is stored at one of its {@link reducedSizes}, that one first. */
export function sizesOfReduced(natural: Size, reduced: Size, wishes: SizeWishes): PlannedSize[] {
  const planned: PlannedSize[] = [];
  add(planned, reduced);
  addStated(planned, natural, wishes, longerSide(reduced));
  return planned;
}

/** Adds the sizes of the code, and their doubles, as far as a picture with the side `served` is too small. */
function addStated(
  planned: PlannedSize[],
  natural: Size,
  wishes: SizeWishes,
  served: number,
): void {
  for (const side of wishes.statedSizes ?? []) {
    const size = shownAt(natural, side, wishes);
    for (const each of [size, scaleSize(size, 2)]) {
      if (longerSide(each) > served) add(planned, each);
    }
  }
}

function shownAt(natural: Size, side: number | "own", { maxSize }: SizeWishes): Size {
  const size = side === "own" ? natural : withSide(natural, side);
  return maxSize ? fitWithin(size, maxSize) : size;
}

function withSide(natural: Size, side: number): Size {
  return scaleSize(natural, side / longerSide(natural));
}

function addWithDouble(planned: PlannedSize[], size: Size): void {
  add(planned, size);
  add(planned, scaleSize(size, 2));
}

function add(planned: PlannedSize[], size: Size, variant = `${size.width}x${size.height}`): void {
  const isNew = !planned.some((other) => sameSize(other, size));
  if (isNew && size.width * size.height <= LIMITS.framePixels) planned.push({ ...size, variant });
}
