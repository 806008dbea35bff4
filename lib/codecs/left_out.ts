// What a file holds that decoding it does not give, apart from metadata.
import { equalBytes } from "../base/bytes.ts";
import { counted } from "../base/wording.ts";
import { sameSize } from "../image.ts";
import { readAvif } from "./avif/boxes.ts";
import { readHeader } from "./bmp/header.ts";
import { hasText } from "./bytes.ts";
import { detectFormat } from "./detect.ts";
import type { FormatName } from "./formats.ts";
import { readIcns } from "./icns/decode.ts";
import { readEntries } from "./ico/decode.ts";
import { bestOfEachSize, type IconEntry } from "./icon_entries.ts";
import { openJpeg } from "./jpeg/open.ts";
import { droppedParts, readPng } from "./png/chunks.ts";
import { readPnmHeader } from "./pnm/header.ts";
import { readDirectory, TAG } from "./tiff/directory.ts";
import { PHOTOMETRIC, readPage } from "./tiff/page.ts";
import { countTiffPages, lostPages } from "./tiff/pages.ts";

type Parts = (string | false)[];

const INKS = "its CMYK inks";
const its = (count: number, noun: string) => `its ${count === 1 ? noun : counted(count, noun)}`;
const precision = (bits: number) => bits > 8 && `the precision of its ${bits}-bit channels`;

const PARTS: Record<FormatName, (bytes: Uint8Array) => Parts | Promise<Parts>> = {
  png(bytes) {
    const { depth, chunks } = readPng(bytes);
    const types = chunks.map(({ type }) => type);
    return [
      precision(depth),
      types.includes("acTL") && types.indexOf("fcTL") > types.indexOf("IDAT") &&
      "the still image for viewers that cannot play APNG",
    ];
  },
  jpg: async (bytes) => [(await openJpeg(bytes)).jpeg.components.length === 4 && INKS],
  gif: () => [],
  webp: () => [],
  bmp(bytes) {
    const { masks } = readHeader(bytes.subarray(14), 0);
    return masks.map((mask) => precision((mask >>> 0).toString(2).replaceAll("0", "").length));
  },
  tiff(bytes) {
    const { bits, photometric, colorSamples, alpha, tag, directory } = readPage(
      bytes,
      readDirectory(bytes),
    );
    const pages = countTiffPages(bytes) - 1;
    const channels = tag(TAG.samplesPerPixel, 1) - colorSamples - (alpha ? 1 : 0);
    return [
      pages > 0 && its(pages, "further page"),
      precision(bits),
      photometric === PHOTOMETRIC.cmyk && INKS,
      channels > 0 && its(channels, "extra channel"),
      directory.bytes(TAG.photoshopLayers) !== undefined && "its Photoshop layers",
    ];
  },
  ico: (bytes) => iconParts(readEntries(bytes)),
  cur: async (bytes) => [...await iconParts(readEntries(bytes)), "its hot spot"],
  async icns(bytes) {
    const { entries, unreadSides, hasOtherIcons } = readIcns(bytes);
    return [
      ...await iconParts(entries),
      unreadSides.length > 0 && "its pictures in JPEG 2000",
      hasOtherIcons && "its icons for dark mode or other states",
    ];
  },
  svg: () => ["its shapes, which become pixels"],
  avif(bytes) {
    const { depth, isAnimated } = readAvif(bytes);
    return [precision(depth), isAnimated && "its further frames"];
  },
  xpm: () => [],
  xbm: () => [],
  pnm(file) {
    const { bytes, maximum, colorSamples, end } = readPnmHeader(file);
    return [
      precision(32 - Math.clz32(maximum)),
      colorSamples === 4 && INKS,
      hasText(bytes, end, "P") && "its further pictures",
    ];
  },
};

/**
 * What `decodeVariants` does not give of a file, each as words that can follow "loses".
 *
 * @throws {ImageError} If the file cannot be read.
 */
export async function partsLeftOut(bytes: Uint8Array): Promise<string[]> {
  const parts = await PARTS[detectFormat(bytes)](bytes);
  return [...new Set(parts.filter((part) => part !== false))];
}

async function iconParts(entries: readonly IconEntry[]): Promise<Parts> {
  const best = bestOfEachSize(entries);
  const pixelsOf = async ({ decode }: IconEntry) => new Uint8Array((await decode()).frames[0].data);
  const parts: Parts = best.map(({ depth }) => precision(depth / 4));
  for (const entry of entries.filter((each) => !best.includes(each))) {
    const taken = best.find((each) => sameSize(each, entry))!;
    if (equalBytes(await pixelsOf(entry), await pixelsOf(taken))) continue;
    parts.push(
      entry.depth < taken.depth ? "its versions in fewer colours" : "its second picture of a size",
    );
  }
  return parts;
}

/** Warnings of whole pictures in a file that were not decoded, and of parts that were damaged. */
export function unreadPictures(bytes: Uint8Array, format: FormatName): string[] {
  if (format === "tiff") return lostPages(bytes);
  if (format === "png") return droppedParts(readPng(bytes));
  if (format === "avif" && readAvif(bytes).isAnimated) {
    return ["of an animated AVIF only the first frame is read"];
  }
  const sides = format === "icns" ? readIcns(bytes).unreadSides : [];
  const sizes = sides.map((side) => `${side}x${side}`).join(", ");
  return sizes ? [`JPEG 2000 is not supported, so these sizes were left out: ${sizes}`] : [];
}
