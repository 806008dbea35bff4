import { cutShort, damaged, hasText, viewOf } from "../bytes.ts";

/** The tags that we read or write. */
export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  faxOptions: 292,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  ycbcrSubsampling: 530,
  profile: 34675,
  photoshopLayers: 37724,
} as const;

/** The tags of one page. */
export interface Directory {
  littleEndian: boolean;
  /** A tag's whole numbers; none if it is absent. */
  numbers(tag: number): number[];
  /** A tag's content as it is stored. */
  bytes(tag: number): Uint8Array | undefined;
  /** Where the next page's directory is; 0 after the last. */
  next(): number;
}

/** Bytes a value, for the field types that hold whole numbers or plain bytes. */
const TYPE_SIZES: Record<number, number> = {
  1: 1,
  3: 2,
  4: 4,
  6: 1,
  7: 1,
  8: 2,
  9: 4,
  13: 4,
  16: 8,
};

/** A page of a TIFF or BigTIFF, by default the first. EXIF data has the same form. */
export function readDirectory(file: Uint8Array, offset?: number): Directory {
  const littleEndian = hasText(file, 0, "II");
  if (!littleEndian && !hasText(file, 0, "MM")) throw damaged("TIFF", "its signature is wrong");
  const view = viewOf(file);
  const read = (at: number, size: number): number => {
    if (at + size > file.length) throw cutShort("TIFF");
    if (size === 1) return file[at];
    if (size === 2) return view.getUint16(at, littleEndian);
    if (size === 4) return view.getUint32(at, littleEndian);
    return Number(view.getBigUint64(at, littleEndian));
  };
  const word = read(2, 2) === 43 ? 8 : 4;
  const countSize = word === 8 ? 8 : 2;
  const start = offset ?? read(word, word);
  const end = start + countSize + read(start, countSize) * (4 + 2 * word);
  const entries = new Map<number, number>();
  for (let at = start + countSize; at < end; at += 4 + 2 * word) entries.set(read(at, 2), at);

  function field(tag: number) {
    const at = entries.get(tag);
    const size = at && TYPE_SIZES[read(at + 2, 2)];
    if (!at || !size) return undefined;
    const count = read(at + 4, word);
    const start = count * size <= word ? at + 4 + word : read(at + 4 + word, word);
    if (start + count * size > file.length) throw cutShort("TIFF");
    return { start, count, size };
  }
  return {
    littleEndian,
    next: () => read(end, word),
    numbers(tag) {
      const { start = 0, count = 0, size = 0 } = field(tag) ?? {};
      return Array.from({ length: count }, (_, i) => read(start + i * size, size));
    },
    bytes(tag) {
      const found = field(tag);
      return found && file.subarray(found.start, found.start + found.count * found.size);
    },
  };
}
