// How `get_icon` shows a picture on a dark and on a light background.
import { ImageError } from "../base/errors.ts";
import { encodeImage } from "../codecs/encode.ts";
import { frameAt } from "../codecs/lazy_image.ts";
import type { Rendition } from "../codecs/stored.ts";
import { openImage } from "../decode.ts";
import { type Bitmap, stillImage } from "../image.ts";
import type { Background } from "../ink/backgrounds.ts";
import { isHardToReadOnDark, vanishes } from "../ink/legibility.ts";
import { withInk } from "../ink/paint.ts";

/** The input of {@link judgePicture}. */
export interface VisibilityJob extends Pick<Rendition, "bytes" | "ink" | "isAsDrawn"> {
  background: Background;
  takesInk: boolean;
  keepsPicture: boolean;
}

/** A picture on one background. */
export interface Visibility {
  vanishes: boolean;
  /** Only on a dark background. */
  isHardToRead?: boolean;
  /** A PNG of it in the ink, if it takes that and a picture was asked for. */
  inked?: Uint8Array;
}

export async function judgePicture(job: VisibilityJob): Promise<Visibility> {
  try {
    const drawn = await firstFrame(job.bytes);
    const shown = await painted(drawn, job);
    const inked = job.takesInk && job.keepsPicture
      ? await encodeImage(stillImage(shown), "png")
      : undefined;
    const isHardToRead = job.background === "dark" && isHardToReadOnDark(drawn, shown);
    return { vanishes: vanishes(shown, job.background), isHardToRead, inked };
  } catch (error) {
    // A module can hold a file whose pixels we cannot decode.
    if (error instanceof ImageError) return { vanishes: false };
    throw error;
  }
}

/** The pixels that `get_icon` gives. */
export async function pictureOn(job: Omit<VisibilityJob, "keepsPicture">): Promise<Bitmap> {
  return await painted(await firstFrame(job.bytes), job);
}

async function painted(
  drawn: Bitmap,
  { takesInk, ink, isAsDrawn, background }: Omit<VisibilityJob, "keepsPicture">,
): Promise<Bitmap> {
  if (!takesInk) return drawn;
  const shares = ink instanceof Uint8Array ? await firstFrame(ink) : undefined;
  return withInk(drawn, background, shares, isAsDrawn);
}

async function firstFrame(file: Uint8Array): Promise<Bitmap> {
  return await frameAt(await openImage(file), 0);
}
