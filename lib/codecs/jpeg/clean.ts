import { hasText, keepSpans } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { estimateQuality } from "./quality.ts";
import { type Jpeg, MARKER, PROFILE_NAME, readJpeg, type Segment } from "./segments.ts";

export function cleanJpeg(file: Uint8Array): Cleaned {
  const jpeg = readJpeg(file);
  const { width, height, orientation } = jpeg;
  const bytes = withoutMetadata(file, jpeg);
  const quality = estimateQuality(jpeg.components);
  return { bytes, width, height, frames: 1, alpha: false, lossy: true, orientation, quality };
}

export function withoutMetadata(file: Uint8Array, { segments, profile }: Jpeg): Uint8Array {
  const matters = ({ marker, data }: Segment) =>
    marker < MARKER.jfif ||
    // These two say how to read the channels. A JFIF segment of more than 14 bytes is a thumbnail.
    marker === MARKER.jfif && hasText(data, 0, "JFIF\0") && data.length <= 14 ||
    marker === MARKER.adobe && hasText(data, 0, "Adobe") ||
    marker === MARKER.profile && hasText(data, 0, PROFILE_NAME) && profile !== undefined;
  return keepSpans(file, [{ start: 0, end: 2 }, ...segments.filter(matters)]);
}
