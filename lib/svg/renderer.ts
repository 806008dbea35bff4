// This build of resvg, unlike the better known @resvg/resvg-wasm, survives a translucent shape that
// lies off the page, which icons drawn on one large sheet often have. The newer resvg in the package
// resvg-wasm is built without embedded images, and gives no reason when it refuses a file.
import * as resvg from "npm:svg2png-wasm@1.4.1";
import svgpath from "npm:svgpath@2.7.0";
import type { Bitmap } from "../image.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";
import { damaged, viewOf } from "../codecs/bytes.ts";
import { unpackPixels } from "../codecs/png/pixels.ts";
import { freshScript, wasmCodec } from "../codecs/wasm.ts";

/** Where a PNG has its width, which its height follows. */
const PNG_WIDTH_AT = 16;

const withRenderer = wasmCodec(async (restarts) => {
  const script = await freshScript(resvg, restarts, "resvg.js.txt");
  await script.initialize(readPackageFile("resvg.wasm"));
  // A converter copies its fonts for each drawing, so only text gets one that has any.
  return {
    script,
    withoutFont: script.createSvg2png(),
    withFonts: undefined as resvg.Svg2png | undefined,
  };
});

/** Has resvg draw this text. It is wasm, with no way to reach a file or the network. */
export async function rasterize(text: string, scale = 1): Promise<Bitmap> {
  const fonts = text.includes("<text") && await (await import("./font.ts")).fontOptions();
  const png = await withRenderer(
    "the SVG is too large or too complex to draw",
    async (renderer) => {
      const convert = fonts
        ? renderer.withFonts ??= renderer.script.createSvg2png(fonts)
        : renderer.withoutFont;
      return await quietly(() => convert(withArcsMended(text), { scale })).catch((error: Error) => {
        // An Error of no subclass is a verdict on the file. Any other is a trap.
        if (error.name !== "Error") throw error;
        throw damaged("SVG", error.message.replace(/^SVG (data parsing failed cause )?/, ""));
      });
    },
  );
  const [width, height] = [0, 4].map((at) => viewOf(png).getUint32(PNG_WIDTH_AT + at));
  return { width, height, data: await unpackPixels(png) };
}

/** A number so large or so small that an arc with it may have a radius of 1e18. */
const EXTREME = /e[+-]?(?:[6-9]|\d\d)|(?<![\d.])\d{7}|\.0{6}/i;
const HUGE_RADIUS = /(?<=\sr[xy]?=")(?:[\d.]+e\+?\d{2,}|\d{12,})[\d.]*/gi;

/**
 * The renderer would continue an arc's bend in a smooth curve after it, as minified paths often
 * have. A line of no length between the two prevents that. And it would make millions of curves of an
 * arc with a vast radius.
 */
function withArcsMended(text: string): string {
  return text.replace(/(\sd=")([^"]*a[^"]*)/gi, (_, start, data: string) => {
    const ended = data.replace(/a[^a-df-z]*(?=s)/gi, "$&l0 0");
    // The library makes nothing of a path with an error.
    return start +
      (EXTREME.test(ended)
        ? svgpath(ended).unarc().toString() || ended.replace(/a.*/is, "")
        : ended);
  }).replace(HUGE_RADIUS, (radius) => `${Math.min(Number(radius), 1e12)}`);
}

/** Before a trap the renderer's script prints a Rust stack trace, which is of no use to anyone. */
function quietly<T>(work: () => T): T {
  const { error } = console;
  console.error = () => {};
  try {
    return work();
  } finally {
    console.error = error;
  }
}
