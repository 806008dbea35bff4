import type { Size } from "../../image.ts";
import { checkImageSize } from "../../base/limits.ts";
import { cutShort, damaged, unsupported } from "../bytes.ts";
import type { Rectangle } from "../compose.ts";
import { type Directory, TAG } from "./directory.ts";

export const PHOTOMETRIC = {
  whiteIsZero: 0,
  grey: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  ycbcr: 6,
} as const;
export const COMPRESSION = { none: 1, jpeg: 7, deflate: 8 } as const;
export const SAMPLE_FORMAT = { signed: 2, float: 3 } as const;

/** How many samples make the colour, for each photometric interpretation that we read. */
const COLOR_SAMPLES: Record<number, number> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3 };
const MAX_SAMPLES = 16;

/** A strip or a tile. A tile may reach past the right edge. */
export interface Piece extends Rectangle {
  data: Uint8Array;
  /** The first of each pixel's samples that it holds, and how many. */
  firstSample: number;
  samples: number;
}

export interface Page extends Size {
  directory: Directory;
  /** A tag's first number. */
  tag(id: number, fallback?: number): number;
  photometric: number;
  compression: number;
  bits: number;
  sampleFormat: number;
  colorSamples: number;
  alpha?: "straight" | "premultiplied";
  pieces: Piece[];
}

/** Works out how a page's pixels are stored, and refuses the ways that we do not read. */
export function readPage(file: Uint8Array, directory: Directory): Page {
  const tag = (id: number, fallback = 0) => directory.numbers(id)[0] ?? fallback;
  const [width, height] = [tag(TAG.width), tag(TAG.height)];
  if (width * height === 0) throw damaged("TIFF", `its size is ${width}x${height}`);
  checkImageSize(width, height);

  const samples = tag(TAG.samplesPerPixel, 1);
  const bits = tag(TAG.bitsPerSample, 1);
  const photometric = tag(TAG.photometric, samples >= 3 ? 2 : bits === 1 ? 0 : 1);
  const colorSamples = COLOR_SAMPLES[photometric];
  if (!colorSamples) {
    const kind = photometric >= 8 && photometric <= 10
      ? "Lab colour"
      : `colour model ${photometric}`;
    throw unsupported(`a TIFF in ${kind}`);
  }
  if (samples < colorSamples || samples > MAX_SAMPLES) {
    throw damaged("TIFF", `it claims ${samples} samples a pixel`);
  }
  const sampleFormat = tag(TAG.sampleFormat, 1);
  const isKnown = sampleFormat === SAMPLE_FORMAT.float
    ? [16, 32, 64].includes(bits)
    : sampleFormat <= 4 && bits >= 1 && bits <= (photometric === PHOTOMETRIC.palette ? 8 : 32);
  if (!isKnown || directory.numbers(TAG.bitsPerSample).some((each) => each !== bits)) {
    throw unsupported(`a TIFF with this kind of ${bits}-bit samples`);
  }
  const compression = tag(TAG.compression, COMPRESSION.none);
  if (
    photometric === PHOTOMETRIC.ycbcr && compression !== COMPRESSION.jpeg &&
    tag(TAG.ycbcrSubsampling, 2) !== 1
  ) throw unsupported("a TIFF in subsampled YCbCr");

  // An extra sample of kind 0 is not alpha, but for instance a selection saved by Photoshop.
  const extra = samples > colorSamples ? tag(TAG.extraSamples, 2) : 0;
  const alpha = extra === 0 ? undefined : extra === 1 ? "premultiplied" : "straight";
  const page = { directory, tag, width, height };
  const pieces = findPieces(file, page, samples);
  return { ...page, photometric, compression, bits, sampleFormat, colorSamples, alpha, pieces };
}

function findPieces(
  file: Uint8Array,
  { directory, tag, ...size }: Pick<Page, "directory" | "tag" | keyof Size>,
  samples: number,
): Piece[] {
  const width = tag(TAG.tileWidth) || size.width;
  const height = Math.min(tag(TAG.tileHeight) || tag(TAG.rowsPerStrip) || Infinity, size.height);
  const [across, down] = [Math.ceil(size.width / width), Math.ceil(size.height / height)];
  checkImageSize(across * width, size.height);
  const planes = tag(TAG.planarConfiguration) === 2 ? samples : 1;
  const isTiled = tag(TAG.tileOffsets) > 0;
  const starts = directory.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const lengths = directory.numbers(isTiled ? TAG.tileByteCounts : TAG.stripByteCounts);
  if (starts.length < planes * across * down) {
    throw damaged("TIFF", "part of its image data is missing");
  }
  return starts.slice(0, planes * across * down).map((start, i) => {
    const end = lengths[i] ? start + lengths[i] : file.length;
    if (end > file.length) throw cutShort("TIFF");
    const y = Math.floor(i / across) % down * height;
    return {
      x: i % across * width,
      y,
      width,
      height: Math.min(height, size.height - y),
      data: file.subarray(start, end),
      firstSample: Math.floor(i / (across * down)),
      samples: samples / planes,
    };
  });
}
