// A cel is the picture of one layer in one frame. All positions here are the canvas's.
import type { Bitmap, Size } from "../../lib/image.ts";
import { encloses, grow, type Point, type Rect, unite, wholeOf } from "./geometry.ts";
import { readArea } from "./pixels.ts";

/** A picture with a place of its own. It may cover a part of the canvas, or reach past it. */
export interface Cel extends Bitmap, Point {}

/** Puts a bitmap's corner at a position. The pixels are shared, not copied. */
export function celOf({ width, height, data }: Bitmap, { x, y }: Point = { x: 0, y: 0 }): Cel {
  return { x, y, width, height, data };
}

export function copyCel(cel: Cel): Cel {
  return { ...cel, data: cel.data.slice() };
}

export function movedCel(cel: Cel, by: Point): Cel {
  return celOf(cel, { x: cel.x + by.x, y: cel.y + by.y });
}

/** The same area, counted from the cel's own corner. */
export function inCel(cel: Cel, { x, y, width, height }: Rect): Rect {
  return { x: x - cel.x, y: y - cel.y, width, height };
}

/** The number of a pixel among the cel's, or -1 if the cel does not reach there. */
export function pixelIndex({ x, y, width, height }: Cel, column: number, row: number): number {
  column -= x;
  row -= y;
  return column >= 0 && row >= 0 && column < width && row < height ? row * width + column : -1;
}

/** A copy of an area. Where the cel does not reach, it is transparent. */
export function pixelsIn(cel: Cel, area: Rect): Bitmap {
  return readArea(cel, inCel(cel, area));
}

/** Whether the cel shows anything outside the canvas. */
export function overhangs(cel: Cel, canvas: Size): boolean {
  if (encloses(wholeOf(canvas), cel)) return false;
  for (let y = cel.y, alpha = 3; y < cel.y + cel.height; y++) {
    const isOff = y < 0 || y >= canvas.height;
    for (let x = cel.x; x < cel.x + cel.width; x++, alpha += 4) {
      if (cel.data[alpha] > 0 && (isOff || x < 0 || x >= canvas.width)) return true;
    }
  }
  return false;
}

/** The area that a change to whole cels works on: the canvas, and each cel that overhangs it. */
export function extentOf(cels: readonly Cel[], canvas: Size): Rect {
  return cels.filter((cel) => overhangs(cel, canvas)).reduce(unite, wholeOf(canvas));
}

/** `frame`, with the same margin on all sides, so that it holds the cel and keeps its centre. */
export function extentAbout(frame: Rect, cel: Cel, canvas: Size): Rect {
  const { x, y, width, height } = unite(frame, extentOf([cel], canvas));
  const [right, bottom] = [x + width - frame.x - frame.width, y + height - frame.y - frame.height];
  return grow(frame, Math.max(frame.x - x, frame.y - y, right, bottom));
}

/** The cel after a change that keeps each pixel in its place, such as recolouring. */
export function repaintedCel(cel: Cel, canvas: Size, change: (pixels: Bitmap) => Bitmap): Cel {
  const area = extentOf([cel], canvas);
  return celOf(change(pixelsIn(cel, area)), area);
}

/** The cel as it is when the canvas is stretched to fill `box`. */
export function scaledCel(
  cel: Cel,
  canvas: Size,
  box: Rect,
  resize: (pixels: Bitmap, size: Size) => Bitmap,
): Cel {
  const area = extentOf([cel], canvas);
  const across = (x: number) => box.x + Math.round(x * box.width / canvas.width);
  const down = (y: number) => box.y + Math.round(y * box.height / canvas.height);
  const [x, y] = [across(area.x), down(area.y)];
  const size = { width: across(area.x + area.width) - x, height: down(area.y + area.height) - y };
  return celOf(resize(pixelsIn(cel, area), size), { x, y });
}
