import type { Rgb } from "../../effects/pixels.ts";
import type { Rgba, Size } from "../../image.ts";
import { INK, readSimpleColor } from "../ink.ts";
import { type Matrix, multiply } from "../matrix.ts";
import { fill, roundStroke } from "./coverage.ts";
import { flatten, type Line } from "./flatten.ts";
import { createMask, type Mask } from "./mask.ts";
import type { Shape, Silhouette } from "./read.ts";
import { strokeOutlines } from "./stroke.ts";

/** Beyond these, the renderer is the better choice. */
const MAX_PIXELS = 1 << 24;
const MAX_COORDINATE = 1e5;
/** A thinner round stroke is not told right by each pixel's distance from its line. */
const MIN_ROUND_RADIUS = 0.75;
/** How far a curve may be off, in pixels. The ends of an outlined stroke show any error more. */
const TOLERANCE = { line: 0.04, outlined: 0.01 };

/** Undefined if the renderer must draw it at this size, or in this ink. */
export function drawSilhouette(icon: Silhouette, size: Size, ink: Rgba): Mask | undefined {
  const color = colorOf(icon, ink);
  if (!color || size.width * size.height > MAX_PIXELS) return undefined;
  const [left, top, width, height] = icon.viewBox;
  const scale = Math.min(size.width / width, size.height / height);
  const dx = (size.width - width * scale) / 2 - left * scale;
  const dy = (size.height - height * scale) / 2 - top * scale;
  const page = [scale, 0, 0, scale, dx, dy];
  const mask = createMask(size, color);
  const isDrawn = icon.shapes.every((shape) =>
    drawShape(mask, shape, multiply(page, shape.matrix))
  );
  return isDrawn ? mask : undefined;
}

/** The one colour that all paints come to, if there is one. */
function colorOf({ paints }: Silhouette, ink: Rgba): Rgb | undefined {
  const opaqueInk = ink[3] === 255 ? [ink[0], ink[1], ink[2]] as const : undefined;
  const [first = opaqueInk, ...others] = [...paints].map((paint) =>
    paint === INK ? opaqueInk ?? null : readSimpleColor(paint) ?? null
  );
  return first && others.every((color) => `${color}` === `${first}`) ? first : undefined;
}

function drawShape(mask: Mask, shape: Shape, matrix: Matrix): boolean {
  const [a, b, c, d] = matrix;
  const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)];
  const scale = Math.max(across, down);
  if (scale === 0) return true;
  const pen = shape.stroke;
  const isEven = Math.abs(across - down) + Math.abs(a * c + b * d) / scale < 1e-4 * scale;
  const radius = (pen?.radius ?? 0) * scale;
  const isRound = pen?.cap === "round" && pen.join === "round" && isEven &&
    radius >= MIN_ROUND_RADIUS;
  const tolerance = (pen && !isRound ? TOLERANCE.outlined : TOLERANCE.line) / scale;
  const lines = flatten(shape.data, tolerance);
  if (!lines || !(radius < MAX_COORDINATE)) return false;
  const outlines = pen && !isRound ? strokeOutlines(lines, pen, tolerance) : [];
  if (!toPixels(lines, matrix) || !toPixels(outlines, matrix)) return false;

  if (shape.fill) fill(mask, lines, shape.fill.isEvenOdd, shape.fill.opacity);
  if (isRound) roundStroke(mask, lines, radius, pen.opacity);
  else if (pen) fill(mask, outlines, false, pen.opacity);
  return true;
}

/** Transforms the lines in place, and tells whether all points are within reach. */
function toPixels(lines: Line[], [a, b, c, d, e, f]: Matrix): boolean {
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      const x = line[i], y = line[i + 1];
      line[i] = a * x + c * y + e;
      line[i + 1] = b * x + d * y + f;
      if (!(Math.abs(line[i]) + Math.abs(line[i + 1]) < MAX_COORDINATE)) return false;
    }
  }
  return true;
}
