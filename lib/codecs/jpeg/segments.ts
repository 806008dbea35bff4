import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { concat, cutShort, damaged, hasText, type Span, unsupported } from "../bytes.ts";
import { exifOrientation } from "../exif.ts";
import { profileToKeep } from "../icc.ts";

export const MARKER = {
  baseline: 0xc0,
  extended: 0xc1,
  progressive: 0xc2,
  huffmanTables: 0xc4,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  quantTables: 0xdb,
  restartInterval: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  profile: 0xe2,
  adobe: 0xee,
} as const;

export const PROFILE_NAME = "ICC_PROFILE\0";

/** A segment from its marker on. That of a scan reaches to the end of the coded data. */
export interface Segment extends Span {
  marker: number;
  /** What follows the length field; of a scan, only its header. */
  data: Uint8Array;
}

/** One colour channel. */
export interface Component {
  id: number;
  /** Blocks across and down in each unit of coding. */
  across: number;
  down: number;
  /** The 64 step sizes, in zigzag order. */
  steps: Uint16Array;
}

export interface Jpeg extends Size {
  segments: Segment[];
  components: Component[];
  progressive: boolean;
  orientation: number;
  /** Only if it is worth keeping. */
  profile?: Uint8Array;
  /** The colour transform that an Adobe segment names. */
  transform?: number;
}

/** Splits a JPEG into segments and reads its headers, without unpacking any pixels. */
export function readJpeg(bytes: Uint8Array): Jpeg {
  const segments = [...readSegments(bytes)];
  const named = (marker: number, name: string) =>
    segments.filter((each) => each.marker === marker && hasText(each.data, 0, name));
  const frame = readFrame(segments);
  const [exif] = named(MARKER.exif, "Exif\0");
  const pieces = named(MARKER.profile, PROFILE_NAME).sort((a, b) => a.data[12] - b.data[12]);
  const count = frame.components.length;
  return {
    ...frame,
    segments,
    orientation: exif ? exifOrientation(exif.data) : 1,
    profile: profileToKeep(
      concat(pieces.map(({ data }) => data.subarray(14))),
      count === 1 ? "GRAY" : count === 3 ? "RGB " : "CMYK",
    ),
    transform: named(MARKER.adobe, "Adobe")[0]?.data[11],
  };
}

const isRestart = (marker: number) => marker >= 0xd0 && marker <= 0xd7;

/** The next marker. Coded data, and stray bytes between segments, are passed over. */
function findMarker(bytes: Uint8Array, at: number): number {
  for (;; at++) {
    at = bytes.indexOf(0xff, at);
    if (at < 0 || at + 1 >= bytes.length) throw cutShort("JPEG");
    const next = bytes[at + 1];
    if (next !== 0 && next !== 0xff && !isRestart(next)) return at;
  }
}

/** The segments up to the end marker. A fault throws only when it is reached. */
export function* readSegments(bytes: Uint8Array): Generator<Segment> {
  for (let end = 2;;) {
    const start = findMarker(bytes, end);
    const marker = bytes[start + 1];
    const isLast = marker === MARKER.end;
    end = start + 2 + (isLast ? 0 : bytes[start + 2] << 8 | bytes[start + 3]);
    if (end > bytes.length || !isLast && start + 4 > bytes.length) throw cutShort("JPEG");
    if (marker < 0xc0 || marker === MARKER.start || !isLast && end < start + 4) {
      throw damaged("JPEG", `there is a false marker at byte ${start}`);
    }
    const data = bytes.subarray(start + 4, end);
    if (marker === MARKER.scan) end = findMarker(bytes, end);
    yield { marker, start, end, data };
    if (isLast) return;
  }
}

function readFrame(segments: Segment[]) {
  const frames = segments.filter(({ marker }) => marker < 0xd0 && (marker & 3 || marker === 0xc0));
  if (frames.length === 0 || !segments.some(({ marker }) => marker === MARKER.scan)) {
    throw damaged("JPEG", "it has no image data");
  }
  const { marker, data } = frames[0];
  if (marker > 0xc8) throw unsupported("a JPEG with arithmetic coding");
  if (marker > MARKER.progressive) throw unsupported("a lossless or hierarchical JPEG");
  const count = data[5];
  if (frames.length > 1 || data.length !== 6 + 3 * count) {
    throw damaged("JPEG", "its header is not valid");
  }
  if (data[0] !== 8) throw unsupported(`a JPEG with ${data[0]} bits a sample`);
  if (![1, 3, 4].includes(count)) throw unsupported(`a JPEG with ${count} channels`);
  const height = data[1] << 8 | data[2];
  const width = data[3] << 8 | data[4];
  if (height === 0) throw unsupported("a JPEG that gives its height only at the end (DNL)");
  if (width === 0) throw damaged("JPEG", "its width is 0");
  checkImageSize(width, height);
  // Each block of 64 pixels takes at least a bit.
  if (segments.at(-1)!.end * 8 * 64 < width * height) throw cutShort("JPEG");

  const tables = readQuantTables(segments);
  const components = Array.from({ length: count }, (_, i): Component => {
    const [id, sampling, table] = data.subarray(6 + 3 * i);
    const [across, down] = [sampling >> 4, sampling & 15];
    if (!across || !down || across > 4 || down > 4 || !tables[table]) {
      throw damaged("JPEG", "its header is not valid");
    }
    // The sampling of a lone channel means nothing.
    return { id, steps: tables[table], ...count === 1 ? { across: 1, down: 1 } : { across, down } };
  });
  return { width, height, components, progressive: marker === MARKER.progressive };
}

function readQuantTables(segments: Segment[]): Uint16Array[] {
  const tables: Uint16Array[] = [];
  for (const { marker, data } of segments) {
    if (marker !== MARKER.quantTables) continue;
    for (let at = 0; at < data.length;) {
      const wide = data[at] >> 4;
      const steps = tables[data[at++] & 15] = new Uint16Array(64);
      for (let i = 0; i < 64; i++) steps[i] = (wide ? data[at++] << 8 : 0) | data[at++];
      if (at > data.length) throw damaged("JPEG", "a quantisation table is not whole");
    }
  }
  return tables;
}
