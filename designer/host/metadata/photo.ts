// The resolution, EXIF, XMP, IPTC and comments of JPEG and WebP files.
import { type Bytes, concat, hasText } from "../../../lib/codecs/bytes.ts";
import { MARKER, readSegments, type Segment } from "../../../lib/codecs/jpeg/segments.ts";
import { FEATURE, headerChunk, readWebp, writeWebp } from "../../../lib/codecs/webp/chunks.ts";
import { uprightExif } from "./tiff.ts";

const [IPTC, COMMENT] = [0xed, 0xfe];
const SEGMENT_HEAD = 4;

export function copyJpegSegments(fresh: Bytes, earlier: Uint8Array): Bytes {
  const segments = headOf(earlier);
  const kept = segments.flatMap(({ marker, start, end, data }) => {
    const head = earlier.subarray(start, start + SEGMENT_HEAD);
    if (marker === MARKER.exif) {
      return [head, hasText(data, 0, "Exif\0") ? uprightExif(data) : uprightXmp(data)];
    }
    return marker === IPTC || marker === COMMENT ? [earlier.subarray(start, end)] : [];
  });
  // JFIF has to come first. Its thumbnail, if any, shows the old picture.
  const jfif = segments.find(({ marker, data }) =>
    marker === MARKER.jfif && hasText(data, 0, "JFIF\0") && data.length >= 12
  );
  const [first] = headOf(fresh);
  const rest = first.marker === MARKER.jfif ? first.end : first.start;
  const start = jfif
    ? [[0xff, MARKER.start, 0xff, MARKER.jfif, 0, 16], jfif.data.subarray(0, 12), [0, 0]]
    : [fresh.subarray(0, rest)];
  return concat([...start, ...kept, fresh.subarray(rest)]);
}

/** The segments before the picture. What follows them may be faulty in a file that still opens. */
function headOf(jpeg: Uint8Array): Segment[] {
  const segments = [];
  for (const segment of readSegments(jpeg)) {
    if (segment.marker === MARKER.scan) break;
    segments.push(segment);
  }
  return segments;
}

export function copyWebpChunks(fresh: Bytes, earlier: Uint8Array): Bytes {
  const kept = readWebp(earlier).chunks.flatMap(({ type, data }) =>
    type === "EXIF"
      ? { type, data: uprightExif(data) }
      : type === "XMP "
      ? { type, data: uprightXmp(data) }
      : []
  );
  if (kept.length === 0) return fresh;
  const webp = readWebp(fresh);
  const header = webp.chunks.find(({ type }) => type === "VP8X");
  const features = kept.reduce(
    (bits, { type }) => bits | (type === "EXIF" ? FEATURE.exif : FEATURE.xmp),
    header?.data[0] ?? (webp.frames[0].alpha ? FEATURE.alpha : 0),
  );
  return writeWebp([
    headerChunk(webp, features),
    ...webp.chunks.filter((chunk) => chunk !== header),
    ...kept,
  ]);
}

function uprightXmp(xmp: Uint8Array): Uint8Array {
  const copy = xmp.slice();
  // One character for each byte, so that a match's index is its offset.
  const text = Array.from(xmp, (byte) => String.fromCharCode(byte)).join("");
  for (const { index } of text.matchAll(/(?<=tiff:Orientation(=["']|>))[2-8]/g)) copy[index] = 0x31;
  return copy;
}
