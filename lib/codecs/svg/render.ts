// This build of resvg, unlike the better known @resvg/resvg-wasm, survives a translucent shape that
// lies off the page, which icons drawn on one large sheet often have.
import * as resvg from "npm:svg2png-wasm@1.4.1";
import { scaleSize } from "../../effects/resize.ts";
import type { Bitmap, Rgba, Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { readPackageFile } from "../../runtime/read_package_file.ts";
import { damaged } from "../bytes.ts";
import { checkSize } from "../options.ts";
import { decode as decodePng } from "../png/decode.ts";
import { freshScript, wasmCodec } from "../wasm.ts";
import { readSource, withInk } from "./source.ts";

/** How much smaller an SVG of unknown size is drawn on trial. */
const TRIAL_SHRINK = 64;

const withRenderer = wasmCodec(async (restarts) => {
  const script = await freshScript(resvg, restarts, "resvg.js.txt");
  await script.initialize(readPackageFile("resvg.wasm"));
  return script;
});

/** An SVG that is ready to be drawn any number of times. */
export interface Svg {
  /** Its own size in whole pixels, however large. */
  size: Size;
  /**
   * What a drawing of it lacks, without the file's name. Read it after drawing: it also tells if
   * nothing was visible in any drawing so far.
   */
  warnings: string[];
  /**
   * Draws at exactly this size, centred if its proportions are not quite the same. `ink` is what
   * `currentColor` and an unset fill come to where the file sets no colour; black by default.
   */
  draw(size: Size, options?: { ink?: Rgba }): Promise<Bitmap>;
}

/**
 * Prepares an SVG for drawing.
 *
 * All text is set in the font that we ship. The renderer is wasm with no way to reach a file or the
 * network, so a linked image is left out, as a browser leaves it out of an `<img>`.
 */
export async function openSvg(bytes: Uint8Array | string): Promise<Svg> {
  const source = readSource(bytes);
  const warnings: string[] = [];
  let wasVisible = false;
  return {
    size: scaleSize(source.size ?? await measure(source.text), 1),
    warnings,
    async draw({ width, height }, { ink } = {}) {
      checkSize({ width, height });
      checkImageSize(width, height);
      const bitmap = await draw(ink ? withInk(source.text, ink) : source.text, { width, height });
      wasVisible ||= bitmap.data.some((value, i) => i % 4 === 3 && value > 0);
      warnings.splice(0, 1, ...wasVisible ? [] : ["nothing in it is visible"]);
      return bitmap;
    },
  };
}

/** Draws an SVG: at its own size, or as large as fits in `box` with its proportions kept. */
export async function renderSvg(source: Uint8Array | string, box?: Size): Promise<Bitmap> {
  if (box) checkSize(box);
  const { size, draw } = await openSvg(source);
  const scale = box ? Math.min(box.width / size.width, box.height / size.height) : 1;
  return draw(scaleSize(size, scale));
}

/** An SVG that states no size reaches as far as its shapes do, which only drawing it tells. */
async function measure(source: string): Promise<Size> {
  // The trial fails if it comes to less than a pixel; any other fault shows again after it.
  const trial = await draw(source, { scale: 1 / TRIAL_SHRINK }).catch(() => undefined);
  const isLarge = trial && Math.max(trial.width, trial.height) > TRIAL_SHRINK;
  return isLarge ? scaleSize(trial, TRIAL_SHRINK) : draw(source, {});
}

async function draw(source: string, options: resvg.ConvertOptions): Promise<Bitmap> {
  const hasText = /<([\w.-]+:)?text\b/.test(source);
  const fonts = hasText ? await (await import("./font.ts")).fontOptions() : {};
  const png = await withRenderer(
    "the SVG is too large or too intricate to draw",
    async (script) => {
      const convert = script.createSvg2png(fonts);
      const result = await convert(source, options).catch((error: Error) => error);
      // A plain Error is a verdict on the file. Any other is a trap, after which nothing can be freed.
      if (result instanceof Error && result.name !== "Error") throw result;
      convert.dispose();
      if (!(result instanceof Error)) return result;
      throw damaged("SVG", result.message.replace(/^SVG (data parsing failed cause )?/, ""));
    },
  );
  const { width, height, frames: [{ data }] } = await decodePng(png);
  return { width, height, data };
}
