import { ImageError } from "../base/errors.ts";
import { checkImageSize } from "../base/limits.ts";
import { once } from "../base/once.ts";
import { scaleSize } from "../effects/resize.ts";
import type { Bitmap, Rgba, Size } from "../image.ts";
import { checkSize } from "../codecs/options.ts";
import { allowFor } from "./deadline.ts";
import { type Drawing, linkWarning, type Prepared, type Svg } from "./drawing.ts";
import { BLACK, hexColor } from "./ink.ts";
import { parseSvg } from "./parse.ts";
import { drawSilhouette } from "./silhouette/draw.ts";
import { bitmapOf, type Mask, maskOf } from "./silhouette/mask.ts";
import { readSilhouette, type Silhouette } from "./silhouette/read.ts";
import { simplify } from "./simple.ts";
import { setSize, statedSize } from "./size.ts";
import { svgText } from "./source.ts";
import { copy, type Element } from "./tree.ts";
import { write } from "./write.ts";

export type { Svg };

/** How much smaller an SVG of unknown size is drawn on trial. */
const TRIAL_SHRINK = 64;
/** How deep SVGs may be embedded in one another. */
const MAX_NESTING = 4;
const BLANK = "nothing in it is visible";

// A folder of silhouettes needs neither.
const loadRewriter = once(() => import("./prepare.ts"));
const loadRenderer = once(() => import("./renderer.ts"));

/** Prepares an SVG, or a gzipped one, for drawing. */
export async function openSvg(bytes: Uint8Array | string, nesting = 0): Promise<Svg> {
  if (nesting > MAX_NESTING) throw new ImageError("SVGs are nested too deep");
  const text = await svgText(bytes);
  return await openTree(parseSvg(text), text, nesting);
}

/** Draws an SVG: at its own size, or as large as fits in `box` with its proportions kept. */
export async function renderSvg(source: Uint8Array | string, box?: Size): Promise<Bitmap> {
  if (box) checkSize(box);
  const { size, draw } = await openSvg(source);
  const scale = box ? Math.min(box.width / size.width, box.height / size.height) : 1;
  return draw(scaleSize(size, scale));
}

/** The same for the tree of a text, which is left as it is but for its size. */
export async function openTree(root: Element, text: string, nesting = 0): Promise<Svg> {
  const own = statedSize(root.attributes) ?? await measure(await prepare(root, nesting));
  setSize(root.attributes, own);
  const prepared = await prepare(root, nesting);
  const { silhouette } = prepared;
  const [, sheet] = /<\?xml-stylesheet[^>]*?href\s*=\s*["']([^#"'][^"']*)/.exec(text) ?? [];
  const warnings = [...sheet ? [linkWarning(sheet)] : [], ...prepared.warnings];
  const omissions = warnings.length;
  let wasVisible = false;

  async function drawIn(ink: Rgba, { width, height }: Size): Promise<Mask | Bitmap> {
    const size = { width, height };
    checkSize(size);
    checkImageSize(width, height);
    const scale = Math.min(width / own.width, height / own.height);
    allowFor(size);
    const picture = silhouette && drawSilhouette(silhouette, size, ink) ||
      await render(prepared, { ink: hexColor(ink), scale, size });
    wasVisible ||= isVisible(picture);
    warnings.splice(omissions, 1, ...wasVisible ? [] : [BLANK]);
    return picture;
  }

  return {
    size: scaleSize(own, 1),
    warnings,
    isAllInk: silhouette?.isAllInk,
    hasImage: !silhouette && /<(\w+:)?(image|feImage)\s/.test(text),
    draw: async (size, { ink = BLACK } = {}) => bitmapOf(await drawIn(ink, size)),
    async drawPicture(size) {
      const picture = await drawIn(BLACK, size);
      return "data" in picture && maskOf(picture) || picture;
    },
  };
}

async function prepare(
  root: Element,
  nesting: number,
): Promise<Prepared & { silhouette?: Silhouette }> {
  const simple = simplify(root);
  if (!simple) {
    return await (await loadRewriter()).prepare(copy(root), (bytes) => openSvg(bytes, nesting + 1));
  }
  const text: Prepared["text"] = (drawing) => write(simple)(drawing);
  return { text, warnings: [], silhouette: readSilhouette(simple) };
}

async function render(prepared: Prepared, drawing: Required<Drawing>): Promise<Bitmap> {
  const { scale, size } = drawing;
  const factor = prepared.oversampling?.(drawing) ?? 1;
  const larger = { ...drawing, scale: scale * factor, size: scaleSize(size, factor) };
  const bitmap = await rasterize(await prepared.text(larger));
  return factor === 1 ? bitmap : (await import("./rewrite/patterns.ts")).averaged(bitmap, factor);
}

async function rasterize(text: string, scale?: number): Promise<Bitmap> {
  return (await loadRenderer()).rasterize(text, scale);
}

/** An SVG that states no size reaches as far as its shapes do, which only drawing it tells. */
async function measure(prepared: Prepared): Promise<Size> {
  const text = await prepared.text({ ink: hexColor(BLACK), scale: 1 });
  // The trial fails if it comes to less than a pixel; any other fault shows again after it.
  const trial = await rasterize(text, 1 / TRIAL_SHRINK).catch(() => undefined);
  const isLarge = trial && Math.max(trial.width, trial.height) > TRIAL_SHRINK;
  return isLarge ? scaleSize(trial, TRIAL_SHRINK) : scaleSize(await rasterize(text), 1);
}

function isVisible(picture: Mask | Bitmap): boolean {
  const [data, step] = "data" in picture ? [picture.data, 4] : [picture.alpha, 1];
  for (let i = step - 1; i < data.length; i += step) if (data[i] > 0) return true;
  return false;
}
