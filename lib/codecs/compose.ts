import { type Bitmap, createBitmap, type Frame, sameSize, type Size } from "../image.ts";

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** One step of a GIF, APNG or WebP animation: a picture that is drawn onto what came before. */
export interface Patch extends Bitmap, Rectangle {
  /** Whether what lies under it shows through, rather than being replaced. */
  blend: boolean;
  /** What becomes of its rectangle before the next patch is drawn. */
  dispose: "keep" | "clear" | "restore";
}

/** Turns patches into whole frames. */
export class Compositor {
  #canvas: Bitmap;
  #dispose = () => {};

  constructor({ width, height }: Size) {
    this.#canvas = createBitmap(width, height);
  }

  /** Draws the next patch. What lies outside the canvas is cut off. */
  draw(patch: Patch): void {
    this.#dispose();
    const { data, width, height } = this.#canvas;
    const length = 4 * Math.min(patch.width, width - patch.x);
    const rows = length > 0 ? Math.max(Math.min(patch.height, height - patch.y), 0) : 0;
    const starts = Array.from({ length: rows }, (_, y) => 4 * ((patch.y + y) * width + patch.x));
    const before = patch.dispose === "restore" && starts.map((at) => data.slice(at, at + length));
    this.#dispose = () => {
      if (before) starts.forEach((at, y) => data.set(before[y], at));
      else if (patch.dispose === "clear") starts.forEach((at) => data.fill(0, at, at + length));
    };
    starts.forEach((at, y) => {
      const row = patch.data.subarray(4 * y * patch.width, 4 * y * patch.width + length);
      if (patch.blend) blendRow(row, data, at);
      else data.set(row, at);
    });
  }

  /** A copy of what the canvas shows now. */
  frame(delay: number): Frame {
    return { ...this.#canvas, data: this.#canvas.data.slice(), delay };
  }
}

function blendRow(row: Uint8ClampedArray, canvas: Uint8ClampedArray, at: number): void {
  for (let i = 0; i < row.length; i += 4, at += 4) {
    const top = row[i + 3];
    if (top === 0) continue;
    if (top === 255) {
      for (let c = 0; c < 4; c++) canvas[at + c] = row[i + c];
      continue;
    }
    const under = canvas[at + 3] * (255 - top) / 255;
    for (let c = 0; c < 3; c++) {
      canvas[at + c] = (row[i + c] * top + canvas[at + c] * under) / (top + under);
    }
    canvas[at + 3] = top + under;
  }
}

/** The delay to show a frame of an animation for. Viewers take none to mean a tenth of a second. */
export function visibleDelay(milliseconds: number): number {
  return milliseconds > 0 ? milliseconds : 100;
}

/** A delay as a GIF holds it, in whole hundredths of a second. */
export function gifDelay(milliseconds: number): number {
  return 10 * Math.min(Math.max(Math.round(visibleDelay(milliseconds) / 10), 1), 65_535);
}

/** The whole frames of an APNG or WebP. A lone picture that fills the canvas is a still. */
export async function* composeFrames<Step extends Omit<Patch, "data"> & { delay: number }>(
  size: Size,
  steps: readonly Step[],
  pixelsOf: (step: Step) => Promise<Bitmap["data"]>,
): AsyncGenerator<Frame> {
  if (steps.length === 1 && sameSize(steps[0], size)) {
    return yield {
      width: size.width,
      height: size.height,
      data: await pixelsOf(steps[0]),
      delay: 0,
    };
  }
  const compositor = new Compositor(size);
  for (const step of steps) {
    compositor.draw({ ...step, data: await pixelsOf(step) });
    yield compositor.frame(visibleDelay(step.delay));
  }
}
