// Fields of TIFF files, and of EXIF data, which has the same form.
import { viewOf } from "../../../lib/base/bytes.ts";
import { type Bytes, concat, hasText, littleEndian } from "../../../lib/codecs/bytes.ts";
import { TAG } from "../../../lib/codecs/tiff/directory.ts";

/** Bytes a value, by field type: bytes, text, shorts, longs and fractions. */
const TYPE_SIZES: Record<number, number | undefined> = { 1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 7: 1 };
/** Document name, description, make, model, resolution and its unit, date, artist, XMP, copyright. */
const KEPT = [269, 270, 271, 272, 282, 283, 296, 306, 315, 700, 33432];
const [THUMBNAIL_START, THUMBNAIL_LENGTH] = [513, 514];
const ENTRY = 12;

/** The entries of a classic TIFF's first directory, or of the one at an offset. */
function directoryOf(file: Uint8Array, offset?: number) {
  const view = viewOf(file);
  const little = hasText(file, 0, "II");
  const start = offset ?? view.getUint32(4, little);
  const entries = Array.from({ length: view.getUint16(start, little) }, (_, index) => {
    const at = start + 2 + ENTRY * index;
    const [tag, type] = [view.getUint16(at, little), view.getUint16(at + 2, little)];
    return {
      at,
      tag,
      type,
      count: view.getUint32(at + 4, little),
      value: view.getUint32(at + 8, little),
    };
  });
  return { view, little, entries, end: start + 2 + ENTRY * entries.length };
}

/** A copy for pixels that were turned upright and edited: no orientation, and no old thumbnail. */
export function uprightExif(exif: Uint8Array): Uint8Array {
  const copy = exif.slice();
  const tiff = copy.subarray(hasText(copy, 0, "Exif\0") ? 6 : 0);
  try {
    const { view, little, entries, end } = directoryOf(tiff);
    const orientation = entries.find(({ tag }) => tag === TAG.orientation);
    if (orientation?.type === 4) view.setUint32(orientation.at + 8, 1, little);
    else if (orientation) view.setUint16(orientation.at + 8, 1, little);
    const next = view.getUint32(end, little);
    if (next === 0) return copy;
    view.setUint32(end, 0);
    const thumbnail = directoryOf(tiff, next).entries;
    const valueOf = (wanted: number) => thumbnail.find(({ tag }) => tag === wanted)?.value ?? 0;
    tiff.fill(0, valueOf(THUMBNAIL_START), valueOf(THUMBNAIL_START) + valueOf(THUMBNAIL_LENGTH));
  } catch (error) {
    // Faulty data is kept as it is; no reader turns a picture by it.
    if (!(error instanceof RangeError)) throw error;
  }
  return copy;
}

/** Appends a new directory to our little-endian file, with the earlier one's text and resolution. */
export function copyTiffFields(fresh: Bytes, earlier: Uint8Array): Bytes {
  const isBigTiff = earlier[2] + earlier[3] !== 42;
  if (isBigTiff) return fresh;
  const { little, entries } = directoryOf(earlier);
  const rows = new Map<number, ArrayLike<number>>(
    directoryOf(fresh).entries.map(({ tag, at }) => [tag, fresh.subarray(at, at + ENTRY)]),
  );
  const parts: Uint8Array[] = [];
  let end = 0;
  const append = (part: Uint8Array) => {
    parts.push(part, new Uint8Array(part.length & 1));
    end += part.length + (part.length & 1);
  };
  append(fresh);
  for (const { at, tag, type, count, value } of entries) {
    const size = TYPE_SIZES[type];
    if (!size || !KEPT.includes(tag)) continue;
    const start = size * count > 4 ? value : at + 8;
    const data = earlier.slice(start, start + size * count);
    if (data.length < size * count) continue;
    const word = Math.min(size, 4);
    for (let i = 0; !little && i < data.length; i += word) data.subarray(i, i + word).reverse();
    const place = data.length > 4 ? littleEndian("4", end) : [...data, 0, 0, 0, 0].slice(0, 4);
    rows.set(tag, [...littleEndian("224", tag, type, count), ...place]);
    if (data.length > 4) append(data);
  }
  const sorted = [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
  const file = concat([...parts, littleEndian("2", sorted.length), ...sorted, [0, 0, 0, 0]]);
  viewOf(file).setUint32(4, end, true);
  return file;
}
