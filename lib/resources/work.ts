// The one place that decides what packing does to a file, and so whether it needs a codec.
import { BOUNDLESS } from "../base/limits.ts";
import type { Cleaned } from "../codecs/clean.ts";
import type { FormatName } from "../codecs/formats.ts";
import type { Size } from "../image.ts";
import { isStored, type Packing, type StoredFormat } from "./packed.ts";

/** What is done to a file of a format that modules hold. All but `passthrough` need a codec. */
export type Work = "passthrough" | "optimize" | "recompress" | "repack";

/** What a file's headers say. */
export type Headers = Omit<Cleaned, "bytes" | "alpha">;

/** The least work that gives what the options ask for. */
export function chooseWork(format: StoredFormat, headers: Headers, packing: Packing): Work {
  const isStill = headers.frames === 1;
  const isTurned = headers.orientation !== 1;
  const converts = isStill && (packing.convert ?? format) !== format;
  if (converts || isTooLarge(uprightSize(headers), packing)) return "repack";
  if (format === "jpg") {
    return isTurned || (headers.quality ?? Infinity) > packing.quality
      ? "recompress"
      : "passthrough";
  }
  if (isTurned) return "repack";
  if (format === "png" && packing.optimize) return "optimize";
  const isLossyStill = format === "webp" && headers.lossy && isStill;
  return isLossyStill && packing.quality < 100 ? "recompress" : "passthrough";
}

/** The headers of the most work that an upright file can be. */
const WORST: Headers = {
  ...BOUNDLESS,
  frames: 1,
  lossy: true,
  orientation: 1,
};

/** Whether a file that is not yet read is likely to need a codec. */
export function mayNeedCodec(format: FormatName, packing: Packing): boolean {
  return !isStored(format) || chooseWork(format, WORST, packing) !== "passthrough";
}

/** A file's size once it is turned as its EXIF data says. */
export function uprightSize({ width, height, orientation }: Headers): Size {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

/** Whether a picture has to be shrunk. */
export function isTooLarge({ width, height }: Size, { maxSize }: Packing): boolean {
  return maxSize !== undefined && (width > maxSize.width || height > maxSize.height);
}
