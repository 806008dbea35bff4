import type { Rgb } from "../../../lib/effects/pixels.ts";
import type { Bitmap, Size } from "../../../lib/image.ts";
import { type Cel, pixelIndex } from "../cel.ts";
import { clamp, type Rect } from "../geometry.ts";
import { wordsOf } from "../pixels.ts";
import type { Project } from "../project.ts";
import type { Viewport } from "./viewport.ts";

/** One cel of the stack that is shown. */
export interface Sheet {
  cel: Cel;
  opacity: number;
  /** Mixed half and half into its colours. */
  tint?: Rgb;
  /** Its pixels are left out where this cel has the same. */
  unlike?: Cel;
}

const ONION = [{ offset: -1, tint: [255, 70, 70] }, { offset: 1, tint: [60, 130, 255] }] as const;
const ONION_OPACITY = 0.35;
const MOST_SAMPLES = 4;

export function sheetsOf({ layers }: Project, frame: number): Sheet[] {
  return layers
    .filter((layer) => layer.visible)
    .map(({ cels, opacity }) => ({ cel: cels[frame], opacity }));
}

/**
 * A frame with ghosts of the active layer's neighbouring frames, which wrap round as the animation
 * does. They lie just over that layer and show only what differs, so an opaque one has them too.
 */
export function onionSheets(project: Project, frame: number, layer: number): Sheet[] {
  const { cels, visible } = project.layers[layer];
  const ghosts = ONION.slice(0, visible ? cels.length - 1 : 0).map(({ offset, tint }) => {
    const cel = cels[(frame + offset + cels.length) % cels.length];
    return { cel, opacity: ONION_OPACITY, tint, unlike: cels[frame] };
  });
  const upToIt = project.layers.slice(0, layer + 1).filter((each) => each.visible).length;
  return sheetsOf(project, frame).toSpliced(upToIt, 0, ...ghosts);
}

/**
 * Draws an area of the screen, which must lie on the image, into the same area of `screen`. Only
 * what is seen is composited, so time and memory depend on the screen and not on the zoom. A reduced
 * image is averaged, unless `quick`.
 */
export function renderView(
  screen: Bitmap,
  area: Rect,
  { width, height }: Size,
  sheets: readonly Sheet[],
  view: Viewport,
  quick = false,
): void {
  const samples = quick ? 1 : Math.min(Math.ceil(1 / view.zoom), MOST_SAMPLES);
  // For each screen pixel along one axis, the image coordinates of its samples.
  const grid = (from: number, count: number, limit: number) =>
    new Int32Array(count * samples).map((_, i) =>
      clamp((from + (i + 0.5) / samples) / view.zoom, 0, limit - 1)
    );
  const columns = grid(area.x - view.x, area.width, width);
  const rows = grid(area.y - view.y, area.height, height);
  const out = screen.data;
  const words = wordsOf(screen);
  const sources = sheets.map(({ cel }) => wordsOf(cel));
  const others = sheets.map((sheet) => sheet.unlike && wordsOf(sheet.unlike));
  // Most pixels show one opaque sheet through empty ones, and are simply copied.
  const copyTop = (column: number, row: number, to: number) => {
    for (let index = sheets.length - 1; index >= 0; index--) {
      const sheet = sheets[index], pixel = pixelIndex(sheet.cel, column, row);
      const alpha = pixel < 0 ? 0 : sheet.cel.data[pixel * 4 + 3];
      if (alpha === 0) continue;
      words[to] = sources[index][pixel];
      return alpha === 255 && sheet.opacity === 1;
    }
    words[to] = 0;
    return true;
  };
  for (let y = 0; y < area.height; y++) {
    const start = (area.y + y) * screen.width + area.x;
    if (samples === 1 && y > 0 && rows[y] === rows[y - 1]) {
      words.copyWithin(start, start - screen.width, start - screen.width + area.width);
      continue;
    }
    for (let x = 0; x < area.width; x++) {
      if (samples === 1 && x > 0 && columns[x] === columns[x - 1]) {
        words[start + x] = words[start + x - 1];
        continue;
      }
      if (samples === 1 && copyTop(columns[x], rows[y], start + x)) continue;
      // Premultiplied while stacking, with alpha from 0 to 1.
      let red = 0, green = 0, blue = 0, alpha = 0;
      for (let j = y * samples; j < (y + 1) * samples; j++) {
        for (let i = x * samples; i < (x + 1) * samples; i++) {
          const column = columns[i], row = rows[j];
          // From the top down, so that an opaque pixel ends the search.
          for (let index = sheets.length - 1, open = 1; index >= 0 && open > 0; index--) {
            const { cel, cel: { data }, opacity, tint, unlike } = sheets[index];
            const pixel = pixelIndex(cel, column, row), at = pixel * 4;
            if (pixel < 0 || data[at + 3] === 0) continue;
            if (
              unlike && sources[index][pixel] === others[index]![pixelIndex(unlike, column, row)]
            ) {
              continue;
            }
            const share = data[at + 3] / 255 * opacity * open;
            red += share * (tint ? (data[at] + tint[0]) / 2 : data[at]);
            green += share * (tint ? (data[at + 1] + tint[1]) / 2 : data[at + 1]);
            blue += share * (tint ? (data[at + 2] + tint[2]) / 2 : data[at + 2]);
            alpha += share;
            open -= share;
          }
        }
      }
      const to = (start + x) * 4;
      const scale = alpha && 1 / alpha;
      out[to] = red * scale;
      out[to + 1] = green * scale;
      out[to + 2] = blue * scale;
      out[to + 3] = alpha * 255 / (samples * samples);
    }
  }
}
