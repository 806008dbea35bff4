import { once } from "../base/once.ts";
import { openSvg, type Svg } from "../codecs/svg/render.ts";
import { svgText } from "../codecs/svg/source.ts";
import { fitWithin, scaleSize } from "../effects/resize.ts";
import { longerSide } from "../effects/square.ts";
import { type Bitmap, hasTransparency, type Rgba, sameSize } from "../image.ts";
import { inkShares, isAllGrey, shrinkSilhouette } from "./ink.ts";
import { silhouettePng } from "./ink_png.ts";
import type { Packed, Packing, Rendition } from "./packed.ts";
import { type PlannedSize, plannedSizes } from "./vector_sizes.ts";

const WHITE: Rgba = [255, 255, 255, 255];

/** Whether an all-black drawing is ink shows in a small one. */
const TRIAL = { width: 32, height: 32 };

/**
 * The renderer places edges to a quarter of a pixel, which shows below this size. There a
 * silhouette is both truer and quicker when it is shrunk from the largest drawing.
 */
const SMALLEST_DRAWN = 49;
/** Above this size a drawing packs smaller than a shrunk one, as its edges have fewer levels. */
const LARGEST_SHRUNK = 256;

/** An editor's notes of where the file lay. */
const NOTES = /\s(?:sodipodi:(?:docname|docbase|absref)|inkscape:export-filename)="[^"]*"/gi;
/** An encoding that the text no longer has. */
const ENCODING = /^(<\?xml[^>]*)\sencoding=(["'])(?!utf-8)[^>]*?\2/i;

const loadColors = once(() => import("./vector_colors.ts"));

interface Picture {
  variant: string;
  bitmap: Bitmap;
  ink?: Rendition["ink"];
}

/** Packs an SVG as the pictures that a module holds of it. None is drawn larger than it is stored. */
export async function packVector(source: Uint8Array, packing: Packing): Promise<Packed> {
  const text = await svgText(source);
  const svg = await openSvg(text);
  const pictures = await drawAll(svg, plannedSizes(svg.size, packing), /currentcolor/i.test(text));
  const renditions: Rendition[] = [];
  for (const picture of pictures) renditions.push(await encode(picture, packing));

  const warnings = [...svg.warnings];
  if (packing.convert === "jpg" && hasTransparency(pictures[0].bitmap)) {
    warnings.push("JPEG has no transparency, so it was put on white");
  }
  return {
    renditions,
    source: text.replace(NOTES, "").replace(ENCODING, "$1"),
    sourceFormat: "svg",
    sourceBytes: source.length,
    action: longerSide(renditions[0]) < longerSide(svg.size) ? "shrunk" : "converted",
    warning: warnings.join("; ") || undefined,
  };
}

/**
 * Draws in black ink, and finds out what is ink. Beside colours of its own, only `currentColor` makes
 * an SVG symbolic: in an illustration, a shape with no fill is meant to be black.
 */
async function drawAll(svg: Svg, sizes: PlannedSize[], namesInk: boolean): Promise<Picture[]> {
  const [largestSize, ...smaller] = sizes.toSorted((a, b) => longerSide(b) - longerSide(a));
  const largest = await svg.draw(largestSize);
  const isAllInk = svg.hasOnlyInk || isAllGrey(largest, 0) &&
      isAllGrey(await svg.draw(fitWithin(largest, TRIAL), { ink: WHITE }), 255);

  const drawn = [largest];
  for (const size of smaller) {
    const shrinks = isAllInk && longerSide(size) <= LARGEST_SHRUNK &&
      (longerSide(size) < SMALLEST_DRAWN || longerSide(largest) % longerSide(size) === 0);
    const double = drawn.find((each) => sameSize(each, scaleSize(size, 2)));
    drawn.push(shrinks ? shrinkSilhouette(double ?? largest, size) : await svg.draw(size));
  }
  const pictures = sizes.map((size): Picture => ({
    variant: size.variant,
    bitmap: drawn.find((each) => sameSize(each, size))!,
    ink: isAllInk ? "all" : undefined,
  }));
  if (isAllInk || !namesInk) return pictures;

  const shares: Bitmap[] = [];
  for (const { bitmap } of pictures) {
    shares.push(inkShares(bitmap, await svg.draw(bitmap, { ink: WHITE })));
  }
  if (shares.every((bitmap) => isAllGrey(bitmap, 0))) return pictures;
  const { unfilteredPng } = await loadColors();
  return pictures.map((picture, i) => (
    { ...picture, ink: unfilteredPng(shares[i], { grey: true, alpha: false }) }
  ));
}

async function encode({ variant, bitmap, ink }: Picture, packing: Packing): Promise<Rendition> {
  const { convert: format = "png" } = packing;
  const { width, height } = bitmap;
  let bytes: Uint8Array;
  if (!ink || format !== "png") bytes = await (await loadColors()).encodeDrawing(bitmap, packing);
  else if (ink === "all") bytes = silhouettePng(bitmap);
  else bytes = (await loadColors()).unfilteredPng(bitmap, { grey: false, alpha: true });
  return { variant, format, width, height, bytes, ink: format === "jpg" ? undefined : ink };
}
