import type { Size } from "../../../lib/image.ts";
import { clamp, type Point } from "../geometry.ts";

/** Where the image's corner is on the screen, and how many screen pixels one of its pixels takes. */
export interface Viewport extends Point {
  readonly zoom: number;
}

const ZOOMS = [
  0.1,
  0.125,
  1 / 6,
  0.25,
  1 / 3,
  0.5,
  2 / 3,
  1,
  2,
  3,
  4,
  5,
  6,
  8,
  10,
  12,
  16,
  20,
  24,
  32,
  48,
  64,
];
export const MIN_ZOOM = ZOOMS[0];
export const MAX_ZOOM = ZOOMS.at(-1)!;
// In screen pixels: the room left round a fitted image, and how much of it a pan must leave in view.
const MARGIN = 28;

export function toImage({ x, y, zoom }: Viewport, screen: Point): Point {
  return { x: (screen.x - x) / zoom, y: (screen.y - y) / zoom };
}

export function toScreen({ x, y, zoom }: Viewport, image: Point): Point {
  return { x: x + image.x * zoom, y: y + image.y * zoom };
}

/** The next of the usual zoom levels, up or down. */
export function stepZoom(zoom: number, direction: 1 | -1): number {
  return direction > 0
    ? ZOOMS.find((level) => level > zoom * 1.01) ?? MAX_ZOOM
    : ZOOMS.findLast((level) => level < zoom / 1.01) ?? MIN_ZOOM;
}

/** Zooms so that what is at `anchor` on the screen stays there. */
export function zoomAt(view: Viewport, wanted: number, anchor: Point): Viewport {
  const zoom = clamp(wanted, MIN_ZOOM, MAX_ZOOM);
  const { x, y } = toImage(view, anchor);
  return { zoom, x: anchor.x - x * zoom, y: anchor.y - y * zoom };
}

/** The whole image, centred. It is enlarged by whole numbers only, so that pixels stay square. */
export function fitView(image: Size, screen: Size): Viewport {
  const most = Math.min(
    (screen.width - 2 * MARGIN) / image.width,
    (screen.height - 2 * MARGIN) / image.height,
  );
  const zoom = clamp(most > 1 ? Math.floor(most) : most, MIN_ZOOM, MAX_ZOOM);
  return {
    zoom,
    x: (screen.width - image.width * zoom) / 2,
    y: (screen.height - image.height * zoom) / 2,
  };
}

/** The view, held back where the image would leave the screen. */
export function keepInSight({ x, y, zoom }: Viewport, image: Size, screen: Size): Viewport {
  const hold = (start: number, length: number, screenLength: number) =>
    clamp(start, Math.min(MARGIN - length, 0), screenLength - Math.min(MARGIN, length));
  return {
    zoom,
    x: hold(x, image.width * zoom, screen.width),
    y: hold(y, image.height * zoom, screen.height),
  };
}
