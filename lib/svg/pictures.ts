// Draws the pictures that a module holds of an SVG, and finds out what of them is ink.
import { checkImageSize } from "../base/limits.ts";
import { fitWithin, scaleSize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { type Bitmap, createBitmap, type Rgba, sameSize, type Size } from "../image.ts";
import type { Svg } from "./drawing.ts";
import { survivesEnlarging } from "./silhouette/detail.ts";
import { type Mask, maskOf, shrinkMask } from "./silhouette/mask.ts";
import {
  ownSize,
  type PlannedSize,
  plannedSizes,
  reducedSizes,
  sizesOfReduced,
  type SizeWishes,
} from "./sizes_to_store.ts";

const WHITE: Rgba = [255, 255, 255, 255];

/** Whether an all-black drawing is ink shows in a small one. */
const TRIAL = { width: 32, height: 32 };

/**
 * The renderer places edges to a quarter of a pixel, which shows below this size. There a
 * mask is both truer and quicker when it is shrunk from the largest drawing.
 */
const SMALLEST_DRAWN = 49;
/** Above this size a drawing packs smaller than a shrunk one, as its edges have fewer levels. */
const LARGEST_SHRUNK = 256;

/** One drawing, in black ink. */
export interface Drawn {
  variant: string;
  picture: Mask | Bitmap;
}

/** The drawings of an SVG. With `enlargedTo`, a module makes the main picture from the first. */
export interface Drawings {
  drawn: Drawn[];
  enlargedTo?: Size;
}

/** Draws what is to be stored, and nothing larger. */
export async function drawAll(svg: Svg, wishes: SizeWishes, mayReduce: boolean): Promise<Drawings> {
  const own = ownSize(svg.size, wishes);
  for (const size of mayReduce ? reducedSizes(svg.size, wishes) : []) {
    const picture = await svg.drawPicture(size);
    if ("data" in picture) break;
    if (!survivesEnlarging(picture)) continue;
    checkImageSize(own.width, own.height);
    const [{ variant }, ...others] = sizesOfReduced(svg.size, size, wishes);
    return { drawn: [{ variant, picture }, ...await drawSizes(svg, others)], enlargedTo: own };
  }
  return { drawn: await drawSizes(svg, plannedSizes(svg.size, wishes)) };
}

async function drawSizes(svg: Svg, sizes: readonly PlannedSize[]): Promise<Drawn[]> {
  const pictures: (Mask | Bitmap)[] = [];
  for (const size of sizes.toSorted((a, b) => longerSide(b) - longerSide(a))) {
    const [largest, side] = [pictures[0], longerSide(size)];
    const source = pictures.find((each) => sameSize(each, scaleSize(size, 2))) ?? largest;
    const shrinks = source && "alpha" in source && !svg.hasImage && side <= LARGEST_SHRUNK &&
      (side < SMALLEST_DRAWN || longerSide(largest) % side === 0);
    pictures.push(shrinks ? shrinkMask(source, size) : await svg.drawPicture(size));
  }
  return sizes.map((size) => (
    { variant: size.variant, picture: pictures.find((each) => sameSize(each, size))! }
  ));
}

/** Whether all of an SVG is ink, given its drawings. */
export async function isAllInk(svg: Svg, drawn: readonly Drawn[]): Promise<boolean> {
  const isLevel = (picture: Mask | Bitmap | undefined, level: number): boolean =>
    picture !== undefined && "color" in picture && picture.color.every((each) => each === level);
  if (!drawn.every(({ picture }) => isLevel(picture, 0))) return false;
  return svg.isAllInk ??
    isLevel(maskOf(await svg.draw(fitWithin(drawn[0].picture, TRIAL), { ink: WHITE })), 255);
}

/**
 * Each pixel's share of ink, as a grey, for each drawing; nothing if there is no ink.
 *
 * @param areItsOwn Whether the drawings stand for this SVG in black ink, which is then not drawn again.
 */
export async function inkShares(
  svg: Svg,
  drawn: readonly Drawn[],
  areItsOwn: boolean,
): Promise<Bitmap[] | undefined> {
  const all: Bitmap[] = [];
  let hasInk = false;
  for (const { picture } of drawn) {
    // A mask may have been shrunk, and would differ from any drawing at its edges.
    const black = (areItsOwn && "data" in picture ? picture : await svg.draw(picture)).data;
    const white = (await svg.draw(picture, { ink: WHITE })).data;
    const shares = createBitmap(picture.width, picture.height);
    for (let i = 0; i < black.length; i += 4) {
      // The least of the three, so that adding a share of any colour stays within 255.
      const share = Math.min(
        white[i] - black[i],
        white[i + 1] - black[i + 1],
        white[i + 2] - black[i + 2],
      );
      shares.data[i] = shares.data[i + 1] = shares.data[i + 2] = share;
      shares.data[i + 3] = 255;
      hasInk ||= share > 0;
    }
    all.push(shares);
  }
  return hasInk ? all : undefined;
}
