import { hasText, keepSpans } from "../bytes.ts";
import type { Cleaned } from "../clean.ts";
import { openJpeg } from "./open.ts";
import { estimateQuality } from "./quality.ts";
import { type Jpeg, MARKER, PROFILE_NAME, type Segment } from "./segments.ts";

export async function cleanJpeg(file: Uint8Array): Promise<Cleaned> {
  const { bytes: whole, jpeg } = await openJpeg(file);
  const { width, height, orientation } = jpeg;
  const bytes = withoutMetadata(whole, jpeg);
  const quality = estimateQuality(jpeg.components);
  return { bytes, width, height, frames: 1, alpha: false, lossy: true, orientation, quality };
}

export function withoutMetadata(file: Uint8Array, jpeg: Jpeg): Uint8Array {
  const kept = jpeg.segments.filter((each) =>
    each.marker < MARKER.jfif || describesColor(each, jpeg)
  );
  return keepSpans(file, [{ start: 0, end: 2 }, ...kept]);
}

/** Whether a segment says how to read the channels. A longer JFIF one holds a thumbnail. */
export function describesColor({ marker, data }: Segment, { profile }: Jpeg): boolean {
  return marker === MARKER.jfif && hasText(data, 0, "JFIF\0") && data.length <= 14 ||
    marker === MARKER.adobe && hasText(data, 0, "Adobe") ||
    marker === MARKER.profile && hasText(data, 0, PROFILE_NAME) && profile !== undefined;
}
