// This build of resvg, unlike the better known @resvg/resvg-wasm, survives a translucent shape that
// lies off the page, which icons drawn on one large sheet often have.
import * as resvg from "npm:svg2png-wasm@1.4.1";
import { scaleSize } from "../../effects/resize.ts";
import type { Bitmap, Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { readPackageFile } from "../../runtime/read_package_file.ts";
import { damaged } from "../bytes.ts";
import { checkSize } from "../options.ts";
import { decode as decodePng } from "../png/decode.ts";
import { freshScript, wasmCodec } from "../wasm.ts";
import { readSource } from "./source.ts";

/** How much smaller an SVG of unknown size is drawn on trial. */
const TRIAL_SHRINK = 64;

const withRenderer = wasmCodec(async (restarts) => {
  const script = await freshScript(resvg, restarts, "resvg.js.txt");
  await script.initialize(readPackageFile("resvg.wasm"));
  return script;
});

/**
 * Draws an SVG: at its own size, or as large as fits in `box` with its proportions kept.
 *
 * All text is set in the font that we ship. The renderer is wasm with no way to reach a file or the
 * network, so a linked image is left out, as a browser leaves it out of an `<img>`.
 */
export async function renderSvg(svg: Uint8Array | string, box?: Size): Promise<Bitmap> {
  if (box) checkSize(box);
  const { text, size } = readSource(svg);
  const own = size ?? await measure(text);
  const scale = box ? Math.min(box.width / own.width, box.height / own.height) : 1;
  return drawAt(text, scaleSize(own, scale));
}

/** Draws an SVG at exactly this size, centred if its proportions are not quite the same. */
export function drawAt(source: string, { width, height }: Size): Promise<Bitmap> {
  checkImageSize(width, height);
  return draw(source, { width, height });
}

/** An SVG that states no size reaches as far as its shapes do, which only drawing it tells. */
async function measure(source: string): Promise<Size> {
  // The trial fails if it comes to less than a pixel; any other fault shows again after it.
  const trial = await draw(source, { scale: 1 / TRIAL_SHRINK }).catch(() => undefined);
  if (trial) checkImageSize(trial.width * TRIAL_SHRINK, trial.height * TRIAL_SHRINK);
  return draw(source, {});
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
