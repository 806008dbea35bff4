import { ImageError } from "../../base/errors.ts";
import { checkImageSize } from "../../base/limits.ts";
import { once } from "../../base/once.ts";
import { scaleSize } from "../../effects/resize.ts";
import type { Bitmap, Size } from "../../image.ts";
import { checkSize } from "../options.ts";
import type { Prepared, Svg } from "./drawing.ts";
import { BLACK, hexColor } from "./ink.ts";
import { asPlain } from "./plain.ts";
import { drawSilhouette, readSilhouette } from "./silhouette/draw.ts";
import { readSource, svgText, withSize } from "./source.ts";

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
export function openSvg(bytes: Uint8Array | string): Promise<Svg> {
  return open(bytes, 0);
}

/** Draws an SVG: at its own size, or as large as fits in `box` with its proportions kept. */
export async function renderSvg(source: Uint8Array | string, box?: Size): Promise<Bitmap> {
  if (box) checkSize(box);
  const { size, draw } = await openSvg(source);
  const scale = box ? Math.min(box.width / size.width, box.height / size.height) : 1;
  return draw(scaleSize(size, scale));
}

async function open(bytes: Uint8Array | string, nesting: number): Promise<Svg> {
  if (nesting > MAX_NESTING) throw new ImageError("SVGs are nested too deep");
  const original = await svgText(bytes);
  const source = readSource(original);
  const own = source.size ?? await measure(await prepare(source.text, nesting));
  const { text, warnings, hasOnlyInk } = await prepare(
    (source.size ? source : readSource(original, own)).text,
    nesting,
  );
  const silhouette = hasOnlyInk && source.size && readSilhouette(source.text);
  const omissions = warnings.length;
  let wasVisible = false;
  return {
    size: scaleSize(own, 1),
    warnings,
    hasOnlyInk,
    async draw({ width, height }, { ink = BLACK } = {}) {
      checkSize({ width, height });
      checkImageSize(width, height);
      const scale = Math.min(width / own.width, height / own.height);
      const bitmap = silhouette && drawSilhouette(silhouette, { width, height }, ink) ||
        await rasterize(withSize(await text({ ink: hexColor(ink), scale }), { width, height }));
      wasVisible ||= isVisible(bitmap);
      warnings.splice(omissions, 1, ...wasVisible ? [] : [BLANK]);
      return bitmap;
    },
  };
}

async function prepare(text: string, nesting: number): Promise<Prepared> {
  return asPlain(text) ?? (await loadRewriter()).prepare(text, (bytes) => open(bytes, nesting + 1));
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

function isVisible({ data }: Bitmap): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] > 0) return true;
  return false;
}
