import * as resvg from "npm:@resvg/resvg-wasm@2.6.2";
import { ImageError } from "../../errors.ts";
import type { Bitmap, Size } from "../../image.ts";
import { checkImageSize } from "../../limits.ts";
import { readPackageFile } from "../../runtime/package_file.ts";
import { damaged } from "../bytes.ts";
import { checkSize } from "../options.ts";
import { unpremultiply } from "../pixels.ts";
import { freshScript, wasmCodec } from "../wasm.ts";
import { svgSource } from "./source.ts";

const WASM = "npm:@resvg/resvg-wasm@2.6.2/index_bg.wasm";

const withRenderer = wasmCodec(async (restarts) => {
  const script = await freshScript(resvg, restarts, WASM, "index.mjs");
  await script.initWasm(readPackageFile(WASM));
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
  const source = svgSource(svg);
  const font = /<([\w.-]+:)?text\b/.test(source)
    ? await (await import("./font.ts")).fontOptions()
    : { fontBuffers: [] };
  return withRenderer("the SVG is too large or too intricate to draw", ({ Resvg }) => {
    const parse = (fitTo?: resvg.ResvgRenderOptions["fitTo"]) => {
      try {
        return new Resvg(source, { font, fitTo, dpi: 96 });
      } catch (error) {
        throw isTrap(error) ? error : parseError(error);
      }
    };
    let tree = parse();
    if (box) {
      const isWider = tree.width * box.height >= tree.height * box.width;
      tree.free();
      tree = parse({ mode: isWider ? "width" : "height", value: isWider ? box.width : box.height });
    }
    try {
      const scale = box ? Math.min(box.width / tree.width, box.height / tree.height) : 1;
      checkImageSize(Math.round(tree.width * scale), Math.round(tree.height * scale));
    } catch (error) {
      tree.free();
      throw error;
    }
    const rendered = tree.render();
    const { width, height, pixels } = rendered;
    rendered.free();
    tree.free();
    return unpremultiply({
      width,
      height,
      data: new Uint8ClampedArray(pixels.buffer as ArrayBuffer),
    });
  });
}

const isTrap = (error: unknown) =>
  error instanceof WebAssembly.RuntimeError || error instanceof RangeError;

function parseError(error: unknown): ImageError {
  const message = error instanceof Error ? error.message : String(error);
  return damaged("SVG", message.replace(/^SVG (data parsing failed cause )?/, ""));
}
