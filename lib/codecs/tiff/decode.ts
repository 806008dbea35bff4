import { type Bitmap, createBitmap, type Image } from "../../image.ts";
import { damaged } from "../bytes.ts";
import { profiledStill } from "../color/embedded.ts";
import { inksToRgb } from "../color/inks.ts";
import { exifOrientation } from "../exif.ts";
import { profileToKeep } from "../icc.ts";
import { upright } from "../orientation.ts";
import { unpremultiply, ycbcrToRgb } from "../pixels.ts";
import { readDirectory, TAG } from "./directory.ts";
import { COMPRESSION, type Page, PHOTOMETRIC, readPage } from "./page.ts";
import { rowReader } from "./samples.ts";
import { strideOf, unpack } from "./unpack.ts";

export async function decode(bytes: Uint8Array): Promise<Image> {
  const page = readPage(bytes, readDirectory(bytes));
  const space = page.colorSamples === 4
    ? "CMYK"
    : page.photometric <= PHOTOMETRIC.grey
    ? "GRAY"
    : "RGB ";
  const profile = profileToKeep(page.directory.bytes(TAG.profile), space);
  const samples = await readSamples(page);
  const bitmap = toColors(page, samples);
  if (space === "CMYK") await inksToRgb(bitmap, profile);
  const kept = samplesKept(page);
  for (let i = 3, at = kept - 1; at < samples.length; i += 4, at += kept) {
    bitmap.data[i] = page.alpha ? samples[at] : 255;
  }
  if (page.alpha === "premultiplied") unpremultiply(bitmap);
  const image = await profiledStill(bitmap, space === "CMYK" ? undefined : profile);
  return upright(image, exifOrientation(bytes));
}

const samplesKept = ({ colorSamples, alpha }: Page) => colorSamples + (alpha ? 1 : 0);

/** The colour and alpha samples of all pixels, at 8 bits each. */
async function readSamples(page: Page): Promise<Uint8Array> {
  const kept = samplesKept(page);
  const all = new Uint8Array(page.width * page.height * kept);
  for (const piece of page.pieces) {
    const { samples, firstSample } = piece;
    if (firstSample >= kept) continue;
    const rows = await unpack(page, piece);
    const stride = strideOf(page, piece);
    const read = rowReader(page, piece);
    const end = samples * Math.min(piece.width, page.width - piece.x);
    for (let y = 0; y < piece.height; y++) {
      const row = read(rows.subarray(y * stride, (y + 1) * stride));
      const start = ((piece.y + y) * page.width + piece.x) * kept + firstSample;
      for (let sample = 0; sample < Math.min(samples, kept); sample++) {
        for (let i = sample, at = start + sample; i < end; i += samples, at += kept) {
          all[at] = row[i];
        }
      }
    }
  }
  return all;
}

/** Red, green and blue, or the four inks. */
function toColors(page: Page, samples: Uint8Array): Bitmap {
  const { photometric, colorSamples } = page;
  const bitmap = createBitmap(page.width, page.height);
  const { data } = bitmap;
  const kept = samplesKept(page);
  const palette = colorSamples === 1 ? paletteOf(page) : undefined;
  const isYcbcr = photometric === PHOTOMETRIC.ycbcr && page.compression !== COMPRESSION.jpeg;
  for (let i = 0, at = 0; i < data.length; i += 4, at += kept) {
    for (let c = 0; c < Math.max(colorSamples, 3); c++) {
      data[i + c] = palette ? palette[256 * c + samples[at]] : samples[at + c];
    }
    if (isYcbcr) ycbcrToRgb(data, i);
  }
  return bitmap;
}

/** What a lone sample stands for: 256 reds, then the greens, then the blues. */
function paletteOf({ photometric, directory, bits }: Page): Uint8ClampedArray {
  const palette = new Uint8ClampedArray(3 * 256);
  if (photometric !== PHOTOMETRIC.palette) {
    return palette.map((_, i) => (photometric === PHOTOMETRIC.whiteIsZero ? ~i : i) & 255);
  }
  const map = directory.numbers(TAG.colorMap);
  const count = map.length / 3;
  if (count < 1 << bits || count % 1) throw damaged("TIFF", "its palette is missing");
  // They should have 16 bits, but old writers gave 8.
  const unit = map.some((value) => value > 255) ? 257 : 1;
  return palette.map((_, i) => map[(i >> 8) * count + (i & 255) % count] / unit);
}
