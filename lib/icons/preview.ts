import { ImageError } from "../base/errors.ts";
import { openSvg } from "../svg/render.ts";
import { fitWithin } from "../effects/resize.ts";
import { type Bitmap, createBitmap } from "../image.ts";
import { runStoppable } from "../runtime/pool.ts";

/** Some icons' SVGs, and the side of the square that each is to fit. */
export interface PreviewJob {
  svgs: readonly string[];
  side: number;
}

/** Draws icons for a look at them. A broken one, which `generate` would name, is blank. */
export function previews(job: PreviewJob, signal?: AbortSignal): Promise<Bitmap[]> {
  const entry = new URL("./preview_worker.ts", import.meta.url);
  return runStoppable({ task: drawPreviews, entry, signal }, job);
}

/** {@link previews} on this thread. */
export function drawPreviews({ svgs, side }: PreviewJob): Promise<Bitmap[]> {
  return Promise.all(svgs.map(async (source) => {
    try {
      const svg = await openSvg(source);
      const large = { width: svg.size.width * side, height: svg.size.height * side };
      return await svg.draw(fitWithin(large, { width: side, height: side }));
    } catch (error) {
      if (error instanceof ImageError) return createBitmap(1, 1);
      throw error;
    }
  }));
}
