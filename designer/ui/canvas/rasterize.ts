import type { Bitmap } from "../../../lib/image.ts";
import { checkImageSize } from "../../../lib/base/limits.ts";
import type { Font } from "../../editor/tools/tool.ts";

export const GENERIC_FONTS = ["sans-serif", "serif", "monospace", "system-ui"];

let sharedContext: CanvasRenderingContext2D | undefined;

function textContext(): CanvasRenderingContext2D {
  return sharedContext ??= document.createElement("canvas").getContext("2d", {
    willReadFrequently: true,
  })!;
}

function cssFont({ font, fontSize, bold, italic }: Font): string {
  const family = GENERIC_FONTS.includes(font) ? font : `"${CSS.escape(font)}"`;
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${fontSize}px ${family}, sans-serif`;
}

/** Sets text with the system's fonts, in a bitmap just large enough for it. */
export function rasterize(text: string, font: Font): Bitmap {
  const context = textContext();
  context.font = cssFont(font);
  const lines = text.split("\n");
  const metrics = lines.map((line) => context.measureText(line));
  const most = (measure: (line: TextMetrics) => number) =>
    Math.ceil(Math.max(0, ...metrics.map(measure)));
  // Italics and accents reach outside the font's own box.
  const left = most((line) => line.actualBoundingBoxLeft);
  const right = most((line) => Math.max(line.width, line.actualBoundingBoxRight, 1));
  const above = most((line) => Math.max(line.fontBoundingBoxAscent, line.actualBoundingBoxAscent));
  const below = most((line) =>
    Math.max(line.fontBoundingBoxDescent, line.actualBoundingBoxDescent)
  );
  const [width, height] = [left + right, Math.max(1, (above + below) * lines.length)];
  checkImageSize(width, height);
  Object.assign(context.canvas, { width, height });
  context.font = cssFont(font);
  lines.forEach((line, index) => context.fillText(line, left, above + index * (above + below)));
  return context.getImageData(0, 0, width, height);
}

/** A page cannot list the system's fonts, but it can tell whether one of them changes a measure. */
export function isInstalled(font: string): boolean {
  const context = textContext();
  const widthIn = (family: string) => {
    context.font = `40px ${family}`;
    return context.measureText("Sphinx of quartz, 0123").width;
  };
  return ["monospace", "serif"].some((other) => widthIn(`"${font}", ${other}`) !== widthIn(other));
}
