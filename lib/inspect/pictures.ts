// How `get_icon` shows a picture on a dark and on a light background.
import { ImageError } from "../base/errors.ts";
import { encodeImage } from "../codecs/encode.ts";
import { frameAt } from "../codecs/lazy_image.ts";
import type { Rendition } from "../codecs/stored.ts";
import { openImage } from "../decode.ts";
import { type Bitmap, hasTransparency, stillImage } from "../image.ts";
import { type Background, contrast, GREYS, LEAST_CONTRAST } from "../ink/backgrounds.ts";

/** A picture vanishes if no more than this share of it stands out, each pixel counted by its alpha. */
const LEAST_VISIBLE_SHARE = 0.1;

/** The input of {@link judgePicture}. */
export interface VisibilityJob extends Pick<Rendition, "bytes" | "ink" | "isAsDrawn"> {
  background: Background;
  takesInk: boolean;
  keepsPicture: boolean;
}

/** A picture on one background. */
export interface Visibility {
  vanishes: boolean;
  /** A PNG of it in the ink, if it takes that and a picture was asked for. */
  inked?: Uint8Array;
}

export async function judgePicture(job: VisibilityJob): Promise<Visibility> {
  try {
    const shown = await pictureOn(job);
    const inked = job.takesInk && job.keepsPicture
      ? await encodeImage(stillImage(shown), "png")
      : undefined;
    return { vanishes: vanishes(shown, job.background), inked };
  } catch (error) {
    // A module can hold a file whose pixels we cannot decode.
    if (error instanceof ImageError) return { vanishes: false };
    throw error;
  }
}

/** The pixels that `get_icon` gives. */
export async function pictureOn(job: Omit<VisibilityJob, "keepsPicture">): Promise<Bitmap> {
  const drawn = await firstFrame(job.bytes);
  return job.takesInk ? await withInk(drawn, job) : drawn;
}

async function firstFrame(file: Uint8Array): Promise<Bitmap> {
  return await frameAt(await openImage(file), 0);
}

/** As the module's own code paints it. */
async function withInk(
  drawn: Bitmap,
  { ink, isAsDrawn, background }: Omit<VisibilityJob, "keepsPicture">,
): Promise<Bitmap> {
  const shares = ink instanceof Uint8Array ? (await firstFrame(ink)).data : undefined;
  const data = drawn.data.map((level, i) => {
    if (i % 4 === 3) return level;
    const share = shares ? shares[i] / 255 : 1;
    return level * (shares && !isAsDrawn ? 1 : 1 - share) + GREYS[background].ink * share;
  });
  return { width: drawn.width, height: drawn.height, data };
}

/** An opaque picture has a background of its own, and a blank one nothing to show. */
function vanishes(bitmap: Bitmap, background: Background): boolean {
  if (!hasTransparency(bitmap)) return false;
  const { data } = bitmap;
  let whole = 0;
  for (let i = 3; i < data.length; i += 4) whole += data[i];
  for (let i = 0, visible = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (
      alpha === 0 ||
      contrast([data[i], data[i + 1], data[i + 2]], alpha, background) < LEAST_CONTRAST
    ) continue;
    if ((visible += alpha) > LEAST_VISIBLE_SHARE * whole) return false;
  }
  return whole > 0;
}
